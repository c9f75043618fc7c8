package org.lifeline.study.risk;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.lifeline.analysis.risk.ReliabilityPoint;
import org.lifeline.engine.Progress;
import org.lifeline.format.file.FileFailures;
import org.lifeline.format.file.InputFile;
import org.lifeline.format.file.OutputCheck;
import org.lifeline.format.file.StagedFolder;
import org.lifeline.format.stix.StixFile;
import org.lifeline.model.FileNames;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.value.Names;
import org.lifeline.model.value.Numbers;

/** Gathers a levee's (load, β) points from D-Stability files, and has the user's console compute them. */
public final class DStability {
    private static final long POLL_MILLISECONDS = 50;
    private static final int LOG_SHOWN = 300;

    @FunctionalInterface
    private interface PointSource {
        List<ReliabilityPoint> of(Path file, List<Problem> problems) throws InputException;
    }

    /**
     * A copy of a base file for each water level.
     *
     * @param console empty if the files are only to be written
     * @param timeout the console's time for each file
     */
    public record Sweep(Path base, List<Double> levels, Path folder, Optional<Path> console, Duration timeout) {}

    private DStability() {}

    /**
     * Writes the sweep's files, and has the console compute them. With no console there are no points.
     *
     * @param written is told the number of files, before the console starts
     * @param problems gets the warnings, and an error for each file that did not come back with a result
     */
    public static List<ReliabilityPoint> run(
            Sweep sweep, IntConsumer written, Progress progress, List<Problem> problems) throws InputException {
        if (sweep.console().isPresent()) {
            checkConsole(sweep.console().get());
        }
        List<Path> files = writeVariants(sweep.base(), sweep.levels(), sweep.folder(), problems);
        written.accept(files.size());
        return sweep.console().isEmpty()
                ? List.of()
                : solve(sweep.console().get(), files, sweep.timeout(), progress, problems);
    }

    /**
     * From a computed file, or all of those in a folder; by rising load.
     *
     * @param problems gets the warnings, and an error for each file that is left out
     */
    public static List<ReliabilityPoint> read(Path path, List<Problem> problems) throws InputException {
        if (!Files.isDirectory(path)) {
            List<Problem> found = new ArrayList<>();
            return curve(pointsOf(path, found), found, path, problems);
        }
        List<Path> files;
        try (Stream<Path> all = Files.list(path)) {
            // macOS keeps a file's attributes beside it, under its name with ._ before it.
            files = all.filter(file -> FileNames.extensionOf(file).equals("stix")
                            && !FileNames.nameOf(file).startsWith("._"))
                    .sorted(Comparator.comparing(FileNames::nameOf, Names.NATURAL_ORDER))
                    .toList();
        } catch (IOException failure) {
            throw FileFailures.reading(path, failure);
        }
        return gather(files, DStability::pointsOf, path, problems);
    }

    /** Writes a copy of the base file for each water level, and returns them. */
    static List<Path> writeVariants(Path base, List<Double> levels, Path folder, List<Problem> warnings)
            throws InputException {
        OutputCheck.folder(folder);
        StixFile file = new StixFile(InputFile.read(base));
        file.checkWaterSide(warnings);
        try (StagedFolder staged = new StagedFolder(folder)) {
            for (double level : levels) {
                staged.write(FileNames.stemOf(base) + "_" + Numbers.exact(level) + ".stix", file.atLevel(level));
            }
            staged.commit();
            return staged.names().stream().map(folder::resolve).toList();
        } catch (IOException failure) {
            throw FileFailures.writing(folder, failure);
        }
    }

    private static void checkConsole(Path console) throws InputException {
        // Windows runs a batch file through its shell, whoever starts it.
        if (!Files.isRegularFile(console) || Set.of("bat", "cmd").contains(FileNames.extensionOf(console))) {
            throw new InputException(
                    console.toString(), "This is not a program.", "Give the path of the D-Stability console itself.");
        }
    }

    /** Runs the console on each file in turn, and reads what it wrote into them. */
    static List<ReliabilityPoint> solve(
            Path console, List<Path> files, Duration timeout, Progress progress, List<Problem> problems)
            throws InputException {
        return gather(
                files,
                (file, found) -> {
                    runConsole(
                            console, file, timeout, () -> progress.report((double) files.indexOf(file) / files.size()));
                    List<ReliabilityPoint> points = pointsOf(file, found);
                    if (points.isEmpty()) {
                        throw new InputException(
                                file.toString(), "The solver gave no reliability index.", "See " + logOf(file) + ".");
                    }
                    return points;
                },
                console,
                problems);
    }

    private static List<ReliabilityPoint> pointsOf(Path file, List<Problem> warnings) throws InputException {
        return new StixFile(InputFile.read(file)).points(warnings);
    }

    /** A file that fails does not hide the others. */
    private static List<ReliabilityPoint> gather(
            List<Path> files, PointSource each, Path source, List<Problem> problems) throws InputException {
        List<ReliabilityPoint> points = new ArrayList<>();
        List<Problem> found = new ArrayList<>();
        List<String> leftOut = new ArrayList<>();
        for (Path file : files) {
            try {
                points.addAll(each.of(file, found));
            } catch (InputException unusable) {
                found.addAll(unusable.problems());
                leftOut.add(FileNames.nameOf(file));
            }
        }
        if (!leftOut.isEmpty() && !points.isEmpty()) {
            found.add(
                    0,
                    Problem.inFile(
                            source.toString(),
                            "The points are incomplete. They leave out " + leftOut.size() + " of " + files.size()
                                    + " files: " + String.join(", ", leftOut) + ".",
                            "Mend or remove those files before you rely on the curve."));
        }
        return curve(points, found.stream().distinct().toList(), source, problems);
    }

    private static List<ReliabilityPoint> curve(
            List<ReliabilityPoint> points, List<Problem> found, Path source, List<Problem> warnings)
            throws InputException {
        if (points.isEmpty()) {
            throw new InputException(Stream.concat(
                            Stream.of(Problem.inFile(
                                    source.toString(),
                                    "There is no computed reliability index here.",
                                    "Choose .stix files that D-Stability has calculated.")),
                            found.stream())
                    .toList());
        }
        warnings.addAll(found);
        if (ReliabilityPoint.repeatLoads(points)) {
            warnings.add(Problem.inFile(
                            source.toString(),
                            "Several calculations have the same water level, so they are not one curve.",
                            "Keep one for each level, or give each the value that does differ as its load.")
                    .asWarning());
        }
        return points.stream()
                .sorted(Comparator.comparingDouble(ReliabilityPoint::load))
                .toList();
    }

    private static Path logOf(Path file) {
        return file.resolveSibling(FileNames.stemOf(file) + ".log");
    }

    /** No shell is involved, so nothing in a name is interpreted. */
    private static void runConsole(Path console, Path file, Duration timeout, Runnable waiting) throws InputException {
        waiting.run();
        Path log = logOf(file);
        try {
            Process process = new ProcessBuilder(
                            console.toAbsolutePath().toString(),
                            file.toAbsolutePath().toString())
                    .redirectErrorStream(true)
                    .redirectOutput(log.toFile())
                    .start();
            try {
                process.getOutputStream().close();
                long start = System.nanoTime();
                while (!process.waitFor(POLL_MILLISECONDS, TimeUnit.MILLISECONDS)) {
                    waiting.run();
                    if (System.nanoTime() - start > timeout.toNanos()) {
                        throw new InputException(
                                file.toString(),
                                "The solver was stopped after " + Names.count(timeout.toSeconds(), "second") + ".",
                                "Allow it more time, or check the file in D-Stability.");
                    }
                }
            } finally {
                process.descendants().forEach(ProcessHandle::destroyForcibly);
                process.destroyForcibly();
            }
            if (process.exitValue() != 0) {
                try (InputStream said = Files.newInputStream(log)) {
                    throw new InputException(
                            file.toString(),
                            "The solver failed with status " + process.exitValue() + ": "
                                    + Names.oneLine(new String(said.readNBytes(LOG_SHOWN), Charset.defaultCharset()))
                                            .strip(),
                            "See " + log + ".");
                }
            }
        } catch (IOException failure) {
            throw new InputException(
                    console.toString(),
                    "The solver could not be run: " + failure.getMessage() + ".",
                    "Check that it is a program for this system.",
                    failure);
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }
}
