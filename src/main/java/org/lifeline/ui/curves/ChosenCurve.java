package org.lifeline.ui.curves;

import java.util.List;
import java.util.Optional;
import org.lifeline.model.calibration.StateCells;
import org.lifeline.model.check.TypeDraft;

/**
 * The type, the state and the piece that the page is at.
 *
 * @param type with the values of the drag, while there is one
 */
record ChosenCurve(TypeDraft type, int stateIndex, int pieceIndex, boolean dragging) {
    static final ChosenCurve NONE = new ChosenCurve(emptyType(""), 0, 0, false);

    static TypeDraft emptyType(String name) {
        return new TypeDraft(name, List.of(), Optional.empty(), List.of());
    }

    List<String> stateNames() {
        return type.states().stream().map(TypeDraft.State::name).toList();
    }

    /** Empty for a type that has no states. */
    Optional<StateCells> cells() {
        return type.states().stream()
                .skip(stateIndex)
                .findFirst()
                .map(state -> new StateCells(type, state, state.curveRows().get(pieceIndex)));
    }
}
