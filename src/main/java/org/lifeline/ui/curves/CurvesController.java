package org.lifeline.ui.curves;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.value.ObservableValue;
import org.lifeline.model.calibration.CrossingFix;
import org.lifeline.model.calibration.StateCells;
import org.lifeline.model.calibration.TypeEdits;
import org.lifeline.model.edit.Edit;
import org.lifeline.ui.document.ActiveCurve;
import org.lifeline.ui.document.Document;
import org.lifeline.ui.service.Services;

/** The Curves page's commands on whole types and states. It also puts together the controllers of the page's parts. */
public final class CurvesController {
    final TypeController type;
    final TypeChartsController charts;
    final StateController state;
    final FacilityController facility;
    final DataController data;
    final JudgementController judgement;
    final LibraryController library;
    final OverlayController overlays;
    final RecordController record;

    /** For the views to pass on to shared controls. */
    final Services services;

    private final Document document;
    private Runnable onOpening = () -> {};

    /** @param activeCurve the worksheets' row, whose type the page opens at */
    public CurvesController(Document document, Services services, ObservableValue<Optional<ActiveCurve>> activeCurve) {
        this.document = document;
        this.services = services;
        type = new TypeController(document, services.messages());
        type.model.dark.bind(services.preferences().darkProperty());
        type.model.zoom.bind(services.preferences().zoomProperty());
        // It hears of a drag first, so that the simulation is under way while the type's charts are made.
        facility = new FacilityController(document, services, type);
        charts = new TypeChartsController(document, type.model);
        state = new StateController(document, services.messages(), type);
        Supplier<OfferController> offer = () -> new OfferController(document, services.messages(), type, charts);
        data = new DataController(document, services, type.model, offer.get());
        judgement = new JudgementController(document, type.model, offer.get());
        library = new LibraryController(document, services, type, offer.get());
        overlays = new OverlayController(document, services, type.model, charts, library.model);
        record = new RecordController(document, services, type);
        followOtherPages(activeCurve);
    }

    CurvesModel model() {
        return type.model;
    }

    /** Goes so many places on in the list of types, and from its end to its start. */
    void turn(int by) {
        List<String> types = model().usage.get().types();
        if (!types.isEmpty()) {
            type.choose(types.get(Math.floorMod(types.indexOf(type.typeName()) + by, types.size())));
        }
    }

    void newType() {
        type.askNewType("", name -> TypeEdits.addState(ChosenCurve.emptyType(name), charts.intensities()));
    }

    void addState() {
        type.applyAfterTyping(() -> TypeEdits.addState(
                type.typeName().isEmpty()
                        ? ChosenCurve.emptyType("New type")
                        : type.chosen().type(),
                charts.intensities()));
        type.choose(type.chosen().type().states().size() - 1, 0);
    }

    void splitCurve() {
        editState(cells -> TypeEdits.split(cells.state(), cells.row(), charts.intensities()));
    }

    void deleteStateOrPiece() {
        editState(cells -> TypeEdits.remove(cells.state(), cells.row()));
    }

    void fixCrossing() {
        CrossingFix.of(type.chosen().type())
                .ifPresentOrElse(
                        fix -> type.apply(fix.edit()),
                        () -> services.messages().status("No curves of this type cross"));
    }

    void selectUsers() {
        document.selectType(type.typeName(), services.messages());
    }

    private void editState(Function<StateCells, Edit> edit) {
        type.applyAfterTyping(() -> edit.apply(type.chosen().cells().orElseThrow()));
    }

    /** The page opens at whichever was picked last elsewhere: a component's type, or a row of the curves. */
    private void followOtherPages(ObservableValue<Optional<ActiveCurve>> activeCurve) {
        document.selectionProperty()
                .addListener((changed, before, selection) -> selection.components().stream()
                        .findFirst()
                        .ifPresent(component -> openAt(() ->
                                model().usage.get().definedTypeOf(component).ifPresent(type::choose))));
        activeCurve.addListener((changed, before, after) ->
                after.ifPresent(curve -> openAt(() -> curve.type().ifPresent(own -> {
                    type.choose(own.name());
                    type.chooseRow(curve.index());
                }))));
        document.onLeavingStudy(() -> onOpening = () -> {});
        model().showing.addListener((changed, before, showing) -> {
            if (showing) {
                onOpening.run();
                onOpening = () -> {};
            }
        });
    }

    private void openAt(Runnable choice) {
        if (!model().showing.get()) {
            onOpening = choice;
        }
    }
}
