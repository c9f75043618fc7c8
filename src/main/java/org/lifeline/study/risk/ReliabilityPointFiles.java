package org.lifeline.study.risk;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.lifeline.analysis.risk.ReliabilityPoint;
import org.lifeline.format.file.AtomicFileWriter;
import org.lifeline.format.file.OutputCheck;
import org.lifeline.format.risk.RiskJson;
import org.lifeline.format.text.CsvOutput;
import org.lifeline.model.problem.InputException;
import org.lifeline.study.project.Project;

/** Writes computed (load, β) points as CSV, which the risk command reads, or as JSON. */
public final class ReliabilityPointFiles {
    private ReliabilityPointFiles() {}

    /**
     * Refuses a file that cannot be written, or would replace an input. Call it before the points are computed.
     *
     * @param created a folder that will have been created by the time that the points are written
     */
    public static void checkCsv(Path file, List<Path> inputs, Optional<Path> created) throws InputException {
        for (Path input : inputs) {
            if (Files.isRegularFile(input) && Project.isSameFile(input, file)) {
                throw new InputException(
                        file.toString(), "This is an input, which the points must not replace.", "Give another name.");
            }
        }
        Path parent = file.toAbsolutePath().resolveSibling(".").normalize();
        if (created.filter(folder -> folder.toAbsolutePath().normalize().startsWith(parent))
                .isPresent()) {
            OutputCheck.fileAndFolder(file);
        } else {
            OutputCheck.file(file);
        }
    }

    public static void writeCsv(List<ReliabilityPoint> points, Path file) throws InputException {
        AtomicFileWriter.write(file, CsvOutput.of(ReliabilityPoint.table(points)));
    }

    public static void writeJson(List<ReliabilityPoint> points, OutputStream out) throws IOException {
        RiskJson.of(points).writeTo(out);
    }
}
