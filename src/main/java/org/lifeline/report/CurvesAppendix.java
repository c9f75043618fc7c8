package org.lifeline.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lifeline.curve.CurveFunction;
import org.lifeline.model.Component;
import org.lifeline.model.calibration.CurveParameter;
import org.lifeline.model.calibration.RecoveryCurveParameters;
import org.lifeline.model.check.TypeDraft;
import org.lifeline.model.sheet.Column;
import org.lifeline.model.sheet.RowGroups;
import org.lifeline.model.sheet.RowView;
import org.lifeline.model.value.DataTable;
import org.lifeline.model.value.Numbers;
import org.lifeline.model.value.Precision;

/** Each type's damage curves, consequences and sources. */
final class CurvesAppendix extends Chapter {
    /** The types that come first by value are drawn; the table has all. */
    private static final int MOST_DRAWN = 6;

    private static final String NOT_GIVEN = "Not given";

    CurvesAppendix(ReportContent content, ReportOutline outline) {
        super(content, outline);
    }

    @Override
    void write() {
        List<TypeDraft> types = content.types.stream()
                .filter(type -> !content.placeholders().contains(type.name()))
                .toList();
        if (types.isEmpty()) {
            return;
        }
        List<String> sources = types.stream()
                .flatMap(type -> type.states().stream())
                .map(CurvesAppendix::source)
                .distinct()
                .toList();
        outline.text(introduction()
                + (sources.size() > 1
                        ? ""
                        : sources.get(0).equals(NOT_GIVEN)
                                ? " No source is given for the curves."
                                : " The source of all the curves is given as \u201c"
                                        + sources.get(0).replaceFirst("\\.$", "") + "\u201d."));
        DataTable.Builder table = DataTable.headed(
                "Component type", "State", "Damage curve", "Damage ratio", "Function left", "Mean repair", "Source");
        for (TypeDraft type : types) {
            List<List<DataTable.Value>> states = table(type).rows();
            for (int state = 0; state < states.size(); state++) {
                List<Object> cells = new ArrayList<>(row(
                        state == 0
                                ? type.name()
                                        + type.ownMeasure()
                                                .map(own -> ", in " + own.label())
                                                .orElse("")
                                : "",
                        states.get(state).stream()));
                cells.set(
                        cells.size() - 1,
                        sources.size() > 1
                                ? Integer.toString(
                                        1 + sources.indexOf(source(type.states().get(state))))
                                : "");
                table.rowOf(cells);
            }
        }
        outline.table("The curves of each type.", table.build().withoutBlankColumns());
        if (sources.size() > 1) {
            outline.bullets(IntStream.range(0, sources.size())
                    .mapToObj(index -> "Source " + (index + 1) + ": " + sources.get(index))
                    .toList());
        }
        Map<String, List<Component>> members = new ModelChapter(content, outline).membersByType();
        types.stream()
                .sorted(Comparator.comparingDouble(
                        type -> -ModelChapter.valueOf(members.getOrDefault(type.name(), List.of()))))
                .limit(MOST_DRAWN)
                .forEach(type -> picture(Objects.requireNonNull(content.pictures.types.get(type.name()))));
    }

    String introduction() {
        long all = results.facility().components().stream()
                .filter(Component::isDamageable)
                .map(component -> component.type().name())
                .distinct()
                .count();
        return "The intensity is " + words.measureAndUnit()
                + (content.types.stream().anyMatch(type -> type.ownMeasure().isPresent())
                        ? " unless a type names its own"
                        : "")
                + ", and repair times are in " + scenario.modelTimeUnit()
                + ". The damage ratio is the cost of repair as a share of the component's value."
                + (all > content.types.size()
                        ? " Only the first " + content.types.size() + " of the " + all + " types are shown."
                        : "");
    }

    static DataTable table(TypeDraft type) {
        DataTable.Builder table =
                DataTable.headed("State", "Damage curve", "Damage ratio", "Function left", "Mean repair", "Source");
        for (TypeDraft.State state : type.states()) {
            Function<Column, Object> shared = column -> DataTable.Value.exact(
                    RowGroups.firstWith(column, state.rows()).number(column).orElse(Double.NaN));
            table.row(
                    state.name(),
                    state.curveRows().stream().map(CurvesAppendix::describe).collect(Collectors.joining("; then ")),
                    shared.apply(Column.DAMAGE_RATIO),
                    shared.apply(Column.FUNCTIONALITY),
                    Precision.cell(
                            RecoveryCurveParameters.of(state).stream()
                                    .mapToDouble(CurveParameter::value)
                                    .findFirst()
                                    .orElse(Double.NaN),
                            Precision.EXACT),
                    source(state));
        }
        return table.build();
    }

    private static String source(TypeDraft.State state) {
        return state.rows().stream()
                .flatMap(row -> row.text(Column.DATA_SOURCE).stream())
                .distinct()
                .reduce((one, other) -> one + "; " + other)
                .orElse(NOT_GIVEN);
    }

    private static String describe(RowView row) {
        String function = row.choice(Column.DAMAGE_FUNCTION).orElse("");
        Stream<Column> shaping =
                CurveFunction.named(function).filter(CurveFunction::hasPoints).isPresent()
                        ? Stream.of(Column.POINTS, Column.MINIMUM)
                        : Stream.of(Column.MEDIAN, Column.BETA, Column.LOCATION, Column.MINIMUM);
        return Stream.concat(
                        shaping,
                        RowGroups.isPiece(row) || TypeDraft.isLimited(row)
                                ? Stream.of(Column.LOWER_LIMIT, Column.UPPER_LIMIT, Column.BEYOND_LIMITS)
                                : Stream.empty())
                .filter(column -> row.text(column).isPresent()
                        && (column == Column.MEDIAN || row.number(column).orElse(1) != 0))
                .map(column -> ", " + column.header() + " "
                        + row.number(column).stream()
                                .mapToObj(value -> Numbers.rounded(value, 6))
                                .findFirst()
                                .orElse(row.typed(column)))
                .collect(Collectors.joining("", function, ""));
    }
}
