package org.lifeline.ui.results;

import java.util.List;
import java.util.Locale;
import javafx.geometry.HPos;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import org.lifeline.analysis.fragility.StateFit;
import org.lifeline.analysis.fragility.SystemFragility;
import org.lifeline.curve.Lognormal;
import org.lifeline.model.value.Numbers;
import org.lifeline.ui.shared.Nodes;

/** The median and beta of each system damage state. */
final class FitTable extends GridPane {
    FitTable() {
        setId("fits");
        getStyleClass().add("fit-table");
        for (HPos alignment : List.of(HPos.LEFT, HPos.RIGHT, HPos.RIGHT, HPos.LEFT)) {
            ColumnConstraints column = new ColumnConstraints();
            column.setHalignment(alignment);
            getColumnConstraints().add(column);
        }
    }

    void show(SystemFragility fragility, String unit) {
        getChildren().clear();
        addRow(0, cell("State", "muted"), cell("Median (" + unit + ")", "muted"), cell("Beta", "muted"));
        int row = 1;
        for (StateFit fit : fragility.states()) {
            Lognormal curve = fit.curve();
            Label remark = Nodes.label(fit.remark(), "muted");
            remark.setTooltip(fit.remark().isEmpty() ? null : new Tooltip(fit.remark()));
            addRow(
                    row++,
                    cell(fit.state()),
                    cell(curve == null ? "\u2013" : digits(curve.median())),
                    cell(curve == null ? "\u2013" : digits(curve.beta())),
                    remark);
        }
    }

    private static String digits(double value) {
        return value >= 100 ? Numbers.rounded(value, 3) : String.format(Locale.ROOT, "%.3g", value);
    }

    private static Label cell(String text, String... styleClasses) {
        return Nodes.whole(Nodes.label(text, styleClasses));
    }
}
