package org.lifeline.ui.curves;

import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.lifeline.model.calibration.TypeOverlay;
import org.lifeline.ui.service.OptionList;

/** What the chosen type's chart is compared with, and what else it could be. */
final class OverlayModel {
    final ObjectProperty<List<Kept>> kept = new SimpleObjectProperty<>(List.of());
    final ObjectProperty<OptionList<TypeOverlay>> choices = new SimpleObjectProperty<>(OptionList.empty());

    /** @param fault why it is not drawn, such as {@code deleted}; empty if it is */
    record Kept(TypeOverlay overlay, String fault) {}
}
