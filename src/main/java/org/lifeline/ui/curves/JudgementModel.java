package org.lifeline.ui.curves;

import java.util.List;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;

/** The Judge tab's two judgements as typed, and what follows from them. */
final class JudgementModel {
    final List<StringProperty> shares = List.of(new SimpleStringProperty("1 in 10"), new SimpleStringProperty("50%"));
    final List<StringProperty> intensities = List.of(new SimpleStringProperty(""), new SimpleStringProperty(""));

    /** The curve's parameters, or why there is no curve; empty until all is typed. */
    final StringProperty result = new SimpleStringProperty("");
}
