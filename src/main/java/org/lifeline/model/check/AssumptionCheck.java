package org.lifeline.model.check;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.lifeline.model.Assumptions;
import org.lifeline.model.Correlation;
import org.lifeline.model.NodeType;
import org.lifeline.model.config.Setting;
import org.lifeline.model.edit.Edit;
import org.lifeline.model.problem.Fix;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.sheet.Column;
import org.lifeline.model.sheet.RowView;
import org.lifeline.model.sheet.SheetName;
import org.lifeline.model.sheet.Table;
import org.lifeline.model.sheet.Worksheets;
import org.lifeline.model.topology.Topology.Link;
import org.lifeline.model.value.Names;
import org.lifeline.model.value.Numbers;

/** Checks the ratings and the correlation groups, which count only under some of the config's assumptions. */
public final class AssumptionCheck {
    static final List<Column> RATINGS = List.of(Column.RATING, Column.LINK_RATING);

    /** How far a line's share may be from its part of the nominal output, as shares typed to two decimals are. */
    private static final double ROUNDING = 0.0051;

    private final IndexedRows entries;
    private final ProblemCollector findings;

    private AssumptionCheck(Worksheets sheets, String file) {
        entries = new IndexedRows(sheets);
        findings = new ProblemCollector(file);
    }

    /** For a model that has passed {@link ModelCheck}. */
    public static List<Problem> check(Worksheets sheets, String file, Assumptions assumptions) {
        AssumptionCheck check = new AssumptionCheck(sheets, file);
        List<Column> rated = RATINGS.stream()
                .filter(column -> !check.filled(column).isEmpty())
                .toList();
        if (assumptions.sharedCapacity()) {
            RATINGS.forEach(check::ratings);
            check.links();
            if (!rated.isEmpty()) {
                check.lineShares();
            }
        } else {
            rated.stream().limit(1).forEach(check::unusedRatings);
        }
        check.groups(assumptions.correlation());
        return check.findings.problems();
    }

    private List<RowView> filled(Column column) {
        return entries.rows(column.sheet()).stream()
                .filter(row -> row.text(column).isPresent())
                .toList();
    }

    private void unusedRatings(Column column) {
        findings.at(filled(column).get(0), column)
                .fix(rows -> new Fix(
                        new Edit(
                                "Use the shared rule",
                                Edit.ofSetting(Setting.OUTPUT_RULE, List.of("shared"))
                                        .change()),
                        false))
                .warning(
                        "Ratings have no effect, since OUTPUT_RULE is per_line, under which each line has the network to itself.",
                        "Set OUTPUT_RULE to shared.");
    }

    private void ratings(Column column) {
        for (RowView row : filled(column)) {
            CellCheck.objection(column, row.typed(column))
                    .ifPresent(objection -> findings.at(row, column)
                            .error(
                                    objection.what(),
                                    objection.remedy() + " Its unit is that of output_node_capacity."));
            if (row.typed(column).endsWith("%")) {
                findings.at(row, column)
                        .error("A rating is an amount, not a share.", "Give it in the unit of output_node_capacity.");
            }
            if (entries.nodeType(row.typed(column == Column.RATING ? Column.COMPONENT_ID : Column.ORIGIN))
                    .equals(Optional.of(NodeType.DEPENDENCY))) {
                findings.at(row, column)
                        .warning(
                                "A dependency caps others by its level alone, so this rating does not limit them.",
                                "Rate the components that carry the flow.");
            }
        }
        Table table = entries.table(column.sheet());
        IntStream.range(0, table.headers().size())
                .filter(position -> filled(column).isEmpty()
                        && table.columnAt(position).isEmpty()
                        && looksLikeRating(table.headers().get(position)))
                .limit(1)
                .forEach(position -> findings.inColumn(column)
                        .fix(table.position(column) < 0 ? rows -> Fixes.renameHeader(position, column) : null)
                        .warning(
                                "No rating is given, and the column headed "
                                        + Names.quote(table.headers().get(position)) + " is not read.",
                                "If it is meant, rename it to rating."));
    }

    /** Such as rating_mva or Rated MW. {@link HeaderCheck} finds misspellings, and units in brackets. */
    private static boolean looksLikeRating(String header) {
        return header.matches("(?i)(.*[ _-])?(rating|rated)([ _-][^(\\[]*)?");
    }

    private void links() {
        Map<Link, RowView> links = new LinkedHashMap<>();
        for (RowView row : entries.rows(SheetName.COMPONENT_CONNECTIONS)) {
            RowView earlier = links.putIfAbsent(Link.of(row), row);
            if (earlier != null && (isRated(row) || isRated(earlier))) {
                findings.at(row, Column.LINK_RATING)
                        .detail("It first stands in row " + earlier.number() + ".")
                        .error(
                                "A rated link is given twice, and only one row can count.",
                                "For parallel circuits, add their ratings in one row, or put a component in each.");
            }
        }
        links.forEach((ends, row) -> {
            RowView back = links.get(ends.reversed());
            if (back != null && isRated(back) && !isRated(row)) {
                findings.at(row, Column.LINK_RATING)
                        .fix(rows -> Fixes.set(
                                "Rate both ways",
                                false,
                                rows,
                                Column.LINK_RATING,
                                each -> Objects.requireNonNull(
                                                links.get(Link.of(each).reversed()))
                                        .typed(Column.LINK_RATING)))
                        .warning(
                                "The link is rated in the other direction only, so link_capacity applies in this one.",
                                "Give this row a rating too.");
            }
        });
    }

    private static boolean isRated(RowView link) {
        return link.text(Column.LINK_RATING).isPresent();
    }

    /** A line draws its share of the nominal output, so that must be its own size for ratings to mean what they say. */
    private void lineShares() {
        List<RowView> lines = entries.rows(SheetName.OUTPUT_SETUP);
        double nominal = lines.stream()
                .mapToDouble(line -> line.number(Column.OUTPUT_CAPACITY).orElseThrow())
                .sum();
        ToDoubleFunction<RowView> bySize =
                line -> line.number(Column.OUTPUT_CAPACITY).orElseThrow() / nominal;
        for (RowView line : lines) {
            double share = line.number(Column.OUTPUT_FRACTION).orElseThrow();
            if (Math.abs(share - bySize.applyAsDouble(line)) > ROUNDING) {
                findings.at(line, Column.OUTPUT_FRACTION)
                        .detail("It draws " + Numbers.rounded(share * nominal, 4) + ", not "
                                + line.typed(Column.OUTPUT_CAPACITY) + ".")
                        .fix(rows -> Fixes.set(
                                "Share by size",
                                false,
                                lines,
                                Column.OUTPUT_FRACTION,
                                each -> Numbers.rounded(bySize.applyAsDouble(each), 12)))
                        .warning(
                                "Against the ratings, a line draws this share of the nominal output, which is not its output_node_capacity.",
                                "Make the two columns agree.");
            }
        }
    }

    private void groups(Correlation correlation) {
        Column column = Column.CORRELATION_GROUP;
        List<RowView> grouped = filled(column);
        if (!grouped.isEmpty() && correlation.group() == correlation.all()) {
            findings.at(grouped.get(0), column)
                    .warning(
                            "Groups have no effect, since their members are no more correlated than any other components.",
                            "Set DAMAGE_CORRELATION_GROUP above DAMAGE_CORRELATION_ALL.");
            return;
        }
        Map<String, String> spellings = new HashMap<>();
        entries.typesInUse().forEach(type -> spellings.put(Names.key(type), type));
        for (RowView row : grouped) {
            String name = row.typed(column);
            if (name.matches("0?[.,]\\d+|\\d+ ?%")) {
                findings.at(row, column)
                        .warning(
                                "This looks like a correlation, but it is taken as the name of a group.",
                                "Name the group here, and give the correlation in DAMAGE_CORRELATION_GROUP.");
            }
            String twin = spellings.computeIfAbsent(Names.key(name), key -> name);
            if (!twin.equals(name) && !entries.typesInUse().contains(name)) {
                findings.at(row, column)
                        .fix(Fixes.take(List.of(twin), column))
                        .warning(
                                "This differs from " + Names.quote(twin)
                                        + " only in case or spacing, and counts as another group.",
                                "Spell the two alike, or clearly apart.");
            }
        }
    }
}
