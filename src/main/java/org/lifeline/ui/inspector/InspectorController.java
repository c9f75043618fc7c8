package org.lifeline.ui.inspector;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import org.lifeline.figure.Axis;
import org.lifeline.model.edit.CellEdits;
import org.lifeline.model.sheet.Column;
import org.lifeline.model.sheet.RowView;
import org.lifeline.model.sheet.Table;
import org.lifeline.model.topology.Topology;
import org.lifeline.ui.document.ActiveCurve;
import org.lifeline.ui.document.Document;
import org.lifeline.ui.document.Selection;
import org.lifeline.ui.service.LatestOnlyWorker;
import org.lifeline.ui.service.Observables;
import org.lifeline.ui.service.Services;

/** Keeps the inspector on the document's selection, and enters what is typed into its fields. */
public final class InspectorController {
    private final Document document;
    private final Services services;
    private final InspectorModel model = new InspectorModel();

    /** @param curve while there is one, it is shown in place of the selection */
    public InspectorController(Document document, Services services, ObservableValue<Optional<ActiveCurve>> curve) {
        this.document = document;
        this.services = services;
        LatestOnlyWorker<InspectorDetails.Request, InspectorDetails> finder = new LatestOnlyWorker<>(
                services.background(),
                InspectorDetails::find,
                this::show,
                services.messages().failure("The selection could not be shown"));
        Observables.follow(
                () -> finder.submit(new InspectorDetails.Request(
                        document.contents(),
                        document.selectionProperty().get(),
                        curve.getValue(),
                        Axis.of(document.contents().measure().label(), document.intensities()))),
                curve,
                document.selectionProperty(),
                document.studyProperty(),
                document.reviewProperty());
    }

    InspectorModel model() {
        return model;
    }

    Services services() {
        return services;
    }

    /** Registers the way to make a field hand in its text before a save or a run, and before another row takes its place. */
    void addEditor(Runnable commit) {
        document.addEditor(commit);
        document.selectionProperty().addListener((changed, before, after) -> commit.run());
    }

    /** The row is found again by its name, since others may have moved it since it was shown. */
    void enter(Column column, String typed) {
        Table table = document.contents().sheets().table(column.sheet());
        Optional<String> name = model.rowWith(column).map(RowView::label);
        table.entries().stream()
                .filter(each -> name.equals(Optional.of(each.label())))
                .findFirst()
                .ifPresent(own -> {
                    String text =
                            CellEdits.normalise(typed, Optional.of(column), Locale.getDefault(Locale.Category.FORMAT));
                    boolean selected = document.selectionProperty().get().isNamedBy(own);

                    document.apply(CellEdits.type(
                            "Edit " + column.header(),
                            column.sheet(),
                            List.of(CellEdits.change(table, own.index(), column, text))));
                    Table edited = document.contents().sheets().table(column.sheet());
                    InspectorDetails shown = model.details.get();
                    model.details.set(new InspectorDetails(
                            shown.heading(),
                            shown.summary(),
                            edited.entries().stream()
                                    .filter(each -> each.index() == own.index())
                                    .findFirst(),
                            shown.curves()));
                    if (selected && column.isKey()) {
                        document.selectionProperty()
                                .set(new Selection(
                                        Topology.componentsIn(edited, List.of(own.index())),
                                        Topology.linksIn(edited, List.of(own.index()))));
                    }
                });
    }

    private void show(InspectorDetails.Request request, InspectorDetails details) {
        if (request.selection().equals(document.selectionProperty().get())
                && request.contents().equals(document.contents())) {
            model.details.set(details);
        }
    }
}
