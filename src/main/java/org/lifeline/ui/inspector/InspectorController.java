package org.lifeline.ui.inspector;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import javafx.beans.value.ObservableValue;
import org.lifeline.figure.Axis;
import org.lifeline.model.config.Setting;
import org.lifeline.model.edit.CellEdits;
import org.lifeline.model.edit.ComponentEdits;
import org.lifeline.model.edit.Edit;
import org.lifeline.model.edit.RenameEdits;
import org.lifeline.model.edit.TypedCost;
import org.lifeline.model.sheet.Column;
import org.lifeline.model.sheet.RowView;
import org.lifeline.model.sheet.Table;
import org.lifeline.model.topology.Topology;
import org.lifeline.model.value.Names;
import org.lifeline.ui.document.ActiveCurve;
import org.lifeline.ui.document.Document;
import org.lifeline.ui.document.Selection;
import org.lifeline.ui.service.Debouncer;
import org.lifeline.ui.service.LatestOnlyWorker;
import org.lifeline.ui.service.Observables;
import org.lifeline.ui.service.Services;

/** Keeps the inspector on the document's selection, and enters what is typed into its fields. */
public final class InspectorController {
    private final Document document;
    private final Services services;
    private final InspectorModel model = new InspectorModel();

    /** The selection that the fields are of, which lags the document's. */
    private Selection shownFor = Selection.NONE;

    /** @param curve while there is one, it is shown in place of the selection */
    public InspectorController(Document document, Services services, ObservableValue<Optional<ActiveCurve>> curve) {
        this.document = document;
        this.services = services;
        LatestOnlyWorker<InspectorDetails.Request, InspectorDetails> finder = new LatestOnlyWorker<>(
                services.background(),
                InspectorDetails::find,
                this::show,
                services.messages().failure("The selection could not be shown"));
        // One key often changes both the study and the selection. The work waits until that key's frame is drawn.
        Debouncer afterKey = new Debouncer(
                services.background(),
                Duration.ofMillis(20),
                () -> finder.submit(new InspectorDetails.Request(
                        document.contents(),
                        document.selectionProperty().get(),
                        curve.getValue(),
                        Axis.of(document.contents().measure().label(), document.intensities()))));
        Observables.follow(
                afterKey::restart,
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

    /** Gives every shown row the value. The rows are found again by their names, since others may have moved them. */
    void enter(Column column, String typed) {
        List<RowView> shown = model.fields().rowsOf(column.sheet());
        Set<String> names = shown.stream().map(RowView::label).collect(Collectors.toSet());
        // Of rows that share a name, only the first is renamed, which is how such a clash is mended.
        List<Integer> indices = document.contents().sheets().table(column.sheet()).entries().stream()
                .filter(row -> names.contains(row.label()))
                .map(RowView::index)
                .limit(column.isKey() ? 1 : Long.MAX_VALUE)
                .toList();
        String text = CellEdits.normalise(typed, Optional.of(column), Locale.getDefault(Locale.Category.FORMAT));
        if (column == Column.COMPONENT_ID && isTaken(Names.tidy(text), names)) {
            services.messages()
                    .inform(
                            "The id was not changed",
                            Names.isNoValue(Names.tidy(text))
                                    ? "A component needs an id."
                                    : "Another component is called " + Names.quote(Names.tidy(text))
                                            + ". Choose another id.");
            return;
        }
        boolean selected = shown.stream().anyMatch(document.selectionProperty().get()::isNamedBy);
        Set<Integer> chosen = Set.copyOf(indices);
        document.apply(ComponentEdits.set(column, row -> chosen.contains(row.index()), text));
        if (selected && column.isKey()) {
            Table edited = document.contents().sheets().table(column.sheet());
            document.selectionProperty()
                    .set(new Selection(Topology.componentsIn(edited, indices), Topology.linksIn(edited, indices)));
            shownFor = document.selectionProperty().get();
        }
        refreshFields();
    }

    void enter(Setting setting, String typed) {
        document.apply(Edit.ofSetting(setting, typed.isBlank() ? List.of() : List.of(Names.tidy(typed))));
        refreshFields();
    }

    /** @param name that of one of the shown costs */
    void enterCost(String name, String typed) {
        model.fields().costs().stream()
                .filter(cost -> cost.name().equals(name))
                .findFirst()
                .map(cost -> new TypedCost(document.contents(), cost.ids(), typed))
                .ifPresent(cost -> cost.refusal()
                        .ifPresentOrElse(
                                reason -> services.messages().inform("The cost was not changed", reason),
                                () -> document.apply(cost.edit())));
        refreshFields();
    }

    private boolean isTaken(String id, Set<String> own) {
        return Names.isNoValue(id)
                || (!own.contains(id)
                        && new RenameEdits.Name(RenameEdits.COMPONENT, id, "")
                                .isDefinedIn(document.contents().sheets()));
    }

    /** Shows what was entered at once. The text and the charts follow from the background. */
    private void refreshFields() {
        InspectorDetails shown = model.details.get();
        model.details.set(new InspectorDetails(
                shown.heading(), shown.summary(), InspectorFields.of(document.contents(), shownFor), shown.curves()));
    }

    private void show(InspectorDetails.Request request, InspectorDetails details) {
        if (request.selection().equals(document.selectionProperty().get())
                && request.contents().equals(document.contents())) {
            shownFor = request.selection();
            model.details.set(details);
        }
    }
}
