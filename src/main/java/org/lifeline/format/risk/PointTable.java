package org.lifeline.format.risk;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.lifeline.curve.Point;
import org.lifeline.format.file.InputFile;
import org.lifeline.format.text.CsvInput;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.problem.Problem;

/** The small tables of two columns that are typed, pasted or loaded. */
public enum PointTable {
    /** Also the CSV that the GEOLib tutorial writes, which starts with an unnamed column of row numbers. */
    RELIABILITY(
            List.of("load", "h", "waterlevel", "level", "depth", "intensity"),
            List.of("beta", "\u03b2", "reliabilityindex")),
    RETURN_PERIODS(
            List.of("returnperiod", "rp", "ari", "years", "t"),
            List.of("intensity", "load", "waterlevel", "level", "depth", "pga", "im"));

    private final List<String> firstNames;
    private final List<String> secondNames;

    PointTable(List<String> firstNames, List<String> secondNames) {
        this.firstNames = firstNames;
        this.secondNames = secondNames;
    }

    /** The rows, by their first value, of which there are two or more and none twice. */
    public List<Point> read(InputFile file, List<Problem> warnings) throws InputException {
        List<String> usual = List.of(this == RELIABILITY ? "load" : "return_period", secondNames.get(0));
        return CsvInput.read(
                file,
                header -> columns(header).isPresent(),
                width -> width == 2 ? usual : List.of(),
                "Give two columns, " + String.join(" and ", usual) + ".",
                warnings,
                csv -> {
                    List<Integer> columns = columns(csv.header()).orElseThrow();
                    Map<Double, Point> points = new TreeMap<>();
                    while (csv.next()) {
                        if (this == RETURN_PERIODS
                                && csv.field(columns.get(0)).matches("[1-9][0-9]{0,2}[.,][0-9]{3}")) {
                            throw csv.fault(
                                    columns.get(0),
                                    "This could be thousands of years, or a decimal.",
                                    "Write the years with no separator, such as 2475.");
                        }
                        Point point = new Point(csv.number(columns.get(0)), csv.number(columns.get(1)));
                        if (points.put(point.x(), point) != null) {
                            throw csv.fault(columns.get(0), "This value stands twice.", "Keep one of its rows.");
                        }
                    }
                    if (points.size() < 2) {
                        throw new InputException(file.name(), "A curve needs two or more rows.", "Add some.");
                    }
                    return List.copyOf(points.values());
                });
    }

    /** The column that tells this kind of table must have its name; the other may be the first that is left. */
    private Optional<List<Integer>> columns(List<String> header) {
        List<String> bare = header.stream()
                .map(name -> name.replaceFirst("\\s*[(\\[].*", ""))
                .toList();
        int first = CsvInput.column(bare, firstNames.toArray(String[]::new));
        int second = CsvInput.column(bare, secondNames.toArray(String[]::new));
        int telling = this == RELIABILITY ? second : first;
        int other = IntStream.concat(
                        IntStream.of(this == RELIABILITY ? first : second),
                        IntStream.range(0, header.size())
                                .filter(column -> !header.get(column).matches("|(?i)unnamed.*|index")))
                .filter(column -> column >= 0 && column != telling)
                .findFirst()
                .orElse(-1);
        return telling < 0 || other < 0
                ? Optional.empty()
                : Optional.of(this == RELIABILITY ? List.of(other, telling) : List.of(telling, other));
    }
}
