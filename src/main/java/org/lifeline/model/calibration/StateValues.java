package org.lifeline.model.calibration;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.lifeline.curve.CurveFunction;
import org.lifeline.model.check.TypeDraft;
import org.lifeline.model.sheet.Column;
import org.lifeline.model.sheet.CurveSource;
import org.lifeline.model.sheet.RowGroups;
import org.lifeline.model.sheet.RowView;
import org.lifeline.model.value.Numbers;

/** Reads one state's rows, and puts their values in words for data_source and the minutes. */
record StateValues(List<RowView> rows) {
    private static final int DIGITS = 6;
    private static final List<Column> SHAPING = List.of(
            Column.MEDIAN,
            Column.BETA,
            Column.LOCATION,
            Column.POINTS,
            Column.MINIMUM,
            Column.LOWER_LIMIT,
            Column.UPPER_LIMIT,
            Column.BEYOND_LIMITS);

    String name() {
        return rows.get(0).typed(Column.CURVE_STATE);
    }

    CurveSource source() {
        return CurveSource.of(RowGroups.firstWith(Column.DATA_SOURCE, rows));
    }

    /** For example {@code median 0.4, beta 0.2}; empty if the part has no value. */
    String describe(CurveSource.Part part) {
        return switch (part) {
            case CURVE ->
                new TypeDraft.State(rows, Optional.empty(), Optional.empty())
                        .curveRows().stream().map(StateValues::curve).collect(Collectors.joining("; then "));
            case DAMAGE_RATIO -> value(RowGroups.firstWith(Column.DAMAGE_RATIO, rows), Column.DAMAGE_RATIO);
            case FUNCTIONALITY -> value(RowGroups.firstWith(Column.FUNCTIONALITY, rows), Column.FUNCTIONALITY);
            case RECOVERY -> repair().map(Consequences.Repair::label).orElse("");
        };
    }

    /** In the model's time unit. */
    Optional<Consequences.Repair> repair() {
        RowView row = RowGroups.recoveryRow(rows);
        OptionalDouble first = row.number(Column.RECOVERY_PARAM1);
        return row.choice(Column.RECOVERY_FUNCTION)
                .flatMap(CurveFunction::named)
                .filter(function -> first.isPresent())
                .map(function -> new Consequences.Repair(
                        function,
                        first.getAsDouble(),
                        row.number(Column.RECOVERY_PARAM2)
                                .orElseGet(() -> CurveFunction.deviationFrom95th(
                                        first.getAsDouble(),
                                        row.number(Column.RECOVERY_95TH).orElse(first.getAsDouble())))));
    }

    private static String curve(RowView row) {
        List<String> words = new ArrayList<>();
        row.choice(Column.DAMAGE_FUNCTION)
                .filter(function -> !function.equals(CurveFunction.LOGNORMAL.label()))
                .ifPresent(words::add);
        for (Column column : SHAPING) {
            String value = value(row, column);
            if (!value.isEmpty() && !column.defaultValue().orElse("").equals(value)) {
                words.add(column.header() + " " + value);
            }
        }
        return String.join(", ", words);
    }

    private static String value(RowView row, Column column) {
        return column.isNumeric() && row.number(column).isPresent()
                ? Numbers.rounded(row.number(column).getAsDouble(), DIGITS)
                : row.text(column).orElse("");
    }
}
