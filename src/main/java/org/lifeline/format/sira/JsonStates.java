package org.lifeline.format.sira;

import static org.lifeline.format.sira.JsonModelWriter.field;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.lifeline.curve.CurveFunction;
import org.lifeline.curve.Point;
import org.lifeline.model.sheet.Column;
import org.lifeline.model.sheet.RowGroups;
import org.lifeline.model.sheet.RowView;
import org.lifeline.model.sheet.SheetName;
import org.lifeline.model.sheet.TypeValues;
import org.lifeline.model.sheet.Worksheets;
import org.lifeline.model.value.ValueType;

/** Writes a type's damage states in the form that SIRA repeats in each component. */
final class JsonStates {
    /** SIRA's name for each function that it has, and its keys for median, beta and location. */
    private static final Map<CurveFunction, List<String>> SIRA_NAMES = Map.of(
            CurveFunction.LOGNORMAL, List.of("Lognormal", "median", "beta", "location"),
            CurveFunction.NORMAL, List.of("Normal", "mean", "stddev", "location"),
            CurveFunction.RAYLEIGH, List.of("Rayleigh", "scale", "beta", "loc"),
            CurveFunction.CONSTANT, List.of("ConstantFunction", "amplitude", "beta", "location"),
            CurveFunction.STEP, List.of("StepFunc", "median", "beta", "location"));

    private static final Map<CurveFunction, List<String>> RECOVERY_KEYS = Map.of(
            CurveFunction.LOGNORMAL, List.of("median", "beta"),
            CurveFunction.NORMAL, List.of("mean", "stddev"),
            CurveFunction.RAYLEIGH, List.of("loc", "scale"));

    private final Map<String, List<List<RowView>>> types = new HashMap<>();
    private final Map<List<String>, String> definitions = new HashMap<>();

    private final String lastId;
    private final int mostStates;

    JsonStates(Worksheets sheets) {
        RowGroups.by(
                        Column.CURVE_TYPE,
                        sheets.table(SheetName.COMP_TYPE_DMG_ALGO).entries())
                .forEach((type, rows) -> types.put(type, RowGroups.states(rows)));
        sheets.table(SheetName.DAMAGE_STATE_DEF)
                .entries()
                .forEach(row -> definitions.putIfAbsent(
                        List.of(row.typed(Column.DEFINED_TYPE), row.typed(Column.DEFINED_STATE)),
                        row.typed(Column.DEFINITION)));
        List<RowView> components = sheets.table(SheetName.COMPONENT_LIST).entries();
        lastId = components.stream()
                .map(row -> row.typed(Column.COMPONENT_ID))
                .max(Comparator.naturalOrder())
                .orElse("");
        mostStates =
                components.stream().mapToInt(row -> statesOf(row).size()).max().orElse(0);
    }

    static boolean isKnownToSira(CurveFunction function) {
        return SIRA_NAMES.containsKey(function);
    }

    /** How many never-reached states a component gets. SIRA fails unless the last id has as many states as any other. */
    int padding(RowView component) {
        return component.typed(Column.COMPONENT_ID).equals(lastId)
                ? mostStates - statesOf(component).size()
                : 0;
    }

    /** Writes the values of the component's type, and then its states. */
    void write(JsonGenerator json, RowView component) throws IOException {
        List<RowView> ofType = statesOf(component).stream()
                .flatMap(List::stream)
                .sorted(Comparator.comparingInt(RowView::index))
                .toList();
        for (Column column : ofType.isEmpty() ? List.<Column>of() : TypeValues.COLUMNS) {
            ifGiven(json, column.header(), RowGroups.firstWith(column, ofType), column);
        }
        json.writeObjectFieldStart(JsonModelReader.STATES);
        harmless(json, 0, "DS0 None");
        int number = 1;
        for (List<RowView> rows : statesOf(component)) {
            json.writeObjectFieldStart(Integer.toString(number++));
            state(json, component.typed(Column.COMPONENT_TYPE), rows);
            json.writeEndObject();
        }
        for (int extra = 0; extra < padding(component); extra++) {
            harmless(json, number++, JsonCurves.PADDING);
        }
        json.writeEndObject();
    }

    private List<List<RowView>> statesOf(RowView component) {
        return types.getOrDefault(component.typed(Column.COMPONENT_TYPE), List.of());
    }

    private static void harmless(JsonGenerator json, int number, String name) throws IOException {
        json.writeObjectFieldStart(Integer.toString(number));
        json.writeStringField("damage_state_name", name);
        json.writeNumberField("functionality", 1.0);
        json.writeNumberField("damage_ratio", 0.0);
        noResponse(json, JsonCurves.DAMAGE);
        noResponse(json, JsonCurves.RECOVERY);
        json.writeEndObject();
    }

    private static void noResponse(JsonGenerator json, String key) throws IOException {
        json.writeObjectFieldStart(key);
        json.writeStringField(JsonCurves.FUNCTION, JsonCurves.NO_DAMAGE);
        json.writeEndObject();
    }

    private void state(JsonGenerator json, String type, List<RowView> rows) throws IOException {
        String name = rows.get(0).typed(Column.CURVE_STATE);
        json.writeStringField("damage_state_name", name);
        field(json, "functionality", RowGroups.firstWith(Column.FUNCTIONALITY, rows), Column.FUNCTIONALITY);
        field(json, "damage_ratio", RowGroups.firstWith(Column.DAMAGE_RATIO, rows), Column.DAMAGE_RATIO);
        json.writeObjectFieldStart(JsonCurves.DAMAGE);
        if (rows.stream().anyMatch(RowGroups::isPiece)) {
            json.writeStringField(JsonCurves.FUNCTION, "PiecewiseFunction");
            json.writeArrayFieldStart(JsonCurves.PIECES);
            for (RowView piece : rows) {
                json.writeStartObject();
                damage(json, piece);
                json.writeEndObject();
            }
            json.writeEndArray();
        } else {
            damage(json, rows.get(rows.size() - 1));
        }
        json.writeStringField("damage_state_definition", definitions.getOrDefault(List.of(type, name), "Unavailable"));
        json.writeEndObject();
        recovery(json, RowGroups.recoveryRow(rows));
    }

    private static void damage(JsonGenerator json, RowView row) throws IOException {
        Optional<CurveFunction> function = row.choice(Column.DAMAGE_FUNCTION).flatMap(CurveFunction::named);
        List<String> names = function.map(SIRA_NAMES::get)
                .orElse(List.of(row.typed(Column.DAMAGE_FUNCTION), "median", "beta", "location"));
        boolean deviationInLocation = function.orElse(null) == CurveFunction.NORMAL
                && !row.isFaulty(Column.BETA)
                && row.number(Column.BETA).orElse(0) == 0;
        json.writeStringField(JsonCurves.FUNCTION, names.get(0));
        ifGiven(json, names.get(1), row, Column.MEDIAN);
        ifGiven(json, names.get(2), row, deviationInLocation ? Column.LOCATION : Column.BETA);
        if (!deviationInLocation) {
            field(json, names.get(3), row, Column.LOCATION);
        }
        Optional<List<Point>> points = row.text(Column.POINTS).flatMap(ValueType.Points::parse);
        if (points.isPresent()) {
            json.writeArrayFieldStart("xys");
            for (Point point : points.get()) {
                json.writeArray(new double[] {point.x(), point.y()}, 0, 2);
            }
            json.writeEndArray();
        } else {
            ifGiven(json, "points", row, Column.POINTS);
        }
        ifGiven(json, "minimum", row, Column.MINIMUM);
        ifGiven(json, Column.BEYOND_LIMITS.header(), row, Column.BEYOND_LIMITS);
        for (Column column : List.of(Column.DATA_SOURCE, Column.LOWER_LIMIT, Column.UPPER_LIMIT)) {
            field(json, column.header(), row, column);
        }
    }

    private static void recovery(JsonGenerator json, RowView row) throws IOException {
        if (row.text(Column.RECOVERY_FUNCTION).isEmpty()
                && row.text(Column.RECOVERY_PARAM1).isEmpty()) {
            noResponse(json, JsonCurves.RECOVERY);
            return;
        }
        Optional<CurveFunction> function = row.choice(Column.RECOVERY_FUNCTION).flatMap(CurveFunction::named);
        List<String> keys = function.map(RECOVERY_KEYS::get)
                .orElse(List.of(Column.RECOVERY_PARAM1.header(), Column.RECOVERY_PARAM2.header()));
        json.writeObjectFieldStart(JsonCurves.RECOVERY);
        json.writeStringField(
                JsonCurves.FUNCTION,
                function.map(SIRA_NAMES::get).map(names -> names.get(0)).orElse(row.typed(Column.RECOVERY_FUNCTION)));
        field(json, keys.get(0), row, Column.RECOVERY_PARAM1);
        OptionalDouble mean = row.number(Column.RECOVERY_PARAM1);
        OptionalDouble late = row.number(Column.RECOVERY_95TH);
        if (function.orElse(null) == CurveFunction.NORMAL
                && row.text(Column.RECOVERY_PARAM2).isEmpty()
                && mean.isPresent()
                && late.isPresent()) {
            json.writeNumberField(keys.get(1), CurveFunction.deviationFrom95th(mean.getAsDouble(), late.getAsDouble()));
        } else {
            field(json, keys.get(1), row, Column.RECOVERY_PARAM2);
        }
        ifGiven(json, Column.RECOVERY_95TH.header(), row, Column.RECOVERY_95TH);
        json.writeEndObject();
    }

    private static void ifGiven(JsonGenerator json, String key, RowView row, Column column) throws IOException {
        if (row.text(column).isPresent()) {
            field(json, key, row, column);
        }
    }
}
