package org.lifeline.study.risk;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.lifeline.curve.Point;
import org.lifeline.format.file.InputFile;
import org.lifeline.format.risk.PointTable;
import org.lifeline.format.text.TextDecoding;
import org.lifeline.model.FileNames;
import org.lifeline.model.IntensityMeasure;
import org.lifeline.model.config.Setting;
import org.lifeline.model.problem.ColumnChoices;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.problem.Problem;

/**
 * A levee's (load, β) points or a site's return periods, as read from a file or from typed text.
 *
 * @param measure that of the loads or intensities
 * @param problems the warnings and notes of reading them
 */
public record PointsInput(List<Point> points, IntensityMeasure measure, List<Problem> problems) {
    private static final int LONGEST_TEXT = 1_000_000;

    /** A file's text, to be shown and edited, with the warnings of decoding it. */
    public record FileText(String name, String text, List<Problem> problems) {}

    /** True if the name is that of a table of points, and not of a project. */
    public static boolean isTable(Path path) {
        return Set.of("csv", "txt", "tsv").contains(FileNames.extensionOf(path));
    }

    public static PointsInput readLevee(Path file, ColumnChoices choices) throws InputException {
        return read(PointTable.RELIABILITY, InputFile.read(file), IntensityMeasure.UNSTATED, choices);
    }

    /** @param setting what the text is for: LEVEE_POINTS or RISK_RETURN_PERIODS */
    public static PointsInput parse(Setting setting, String text, IntensityMeasure model, ColumnChoices choices)
            throws InputException {
        PointTable table = switch (setting) {
            case LEVEE_POINTS -> PointTable.RELIABILITY;
            case RISK_RETURN_PERIODS -> PointTable.RETURN_PERIODS;
            default -> throw new IllegalArgumentException(setting + " holds no points");
        };
        return read(table, InputFile.ofText("the table", tabbed(text)), model, choices);
    }

    public static FileText readText(Path path) throws InputException {
        InputFile file = InputFile.read(path);
        if (file.bytes().length > LONGEST_TEXT) {
            throw InputException.pastLimit(file.name(), "The file's size", LONGEST_TEXT, "bytes");
        }
        List<Problem> problems = new ArrayList<>();
        return new FileText(file.name(), TextDecoding.text(file, problems).replaceAll("\r\n?", "\n"), problems);
    }

    private static PointsInput read(PointTable table, InputFile file, IntensityMeasure model, ColumnChoices choices)
            throws InputException {
        List<Problem> problems = new ArrayList<>();
        PointTable.Loaded loaded = table.read(file, model, choices, problems);
        return new PointsInput(loaded.points(), loaded.measure(), problems);
    }

    /** Typed rows may be parted by spaces or colons. A table that has a separator of its own is left as it is. */
    private static String tabbed(String text) {
        boolean hasHeader = !text.strip().matches("(?s)[-+\u2212.,0-9].*") || text.startsWith(",");
        if (hasHeader && text.lines().findFirst().orElse("").matches(".*[,;\t|].*")) {
            return text;
        }
        return text.lines()
                .map(line -> line.strip().matches("[-+\u2212.,0-9].*")
                        ? line.strip().replaceAll(",? *[ ;:\t]+ *", "\t")
                        : line.contains("\t")
                                ? line
                                : line.strip().replaceAll(line.strip().contains("  ") ? " {2,}" : " +(?![(\\[])", "\t"))
                .collect(Collectors.joining("\n"));
    }
}
