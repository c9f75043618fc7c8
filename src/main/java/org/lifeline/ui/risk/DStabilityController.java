package org.lifeline.ui.risk;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.lifeline.analysis.risk.ReliabilityPoint;
import org.lifeline.curve.Point;
import org.lifeline.engine.Progress;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.value.DataTable;
import org.lifeline.model.value.LoadParser;
import org.lifeline.model.value.Names;
import org.lifeline.study.risk.DStability;
import org.lifeline.ui.service.LiveResult;
import org.lifeline.ui.service.Messages;
import org.lifeline.ui.service.Observables;
import org.lifeline.ui.service.Services;
import org.lifeline.ui.service.TypedNumbers;

/** Reads D-Stability's results, writes a file for each water level, and runs the user's console on them. */
final class DStabilityController {
    private static final int MOST_PROBLEMS = 6;

    final DStabilityModel model = new DStabilityModel();
    private final Services services;
    private final Consumer<List<Point>> levee;
    private final LiveResult<Task, Found> work;

    @FunctionalInterface
    private interface Task {
        Found run(Progress progress) throws InputException;
    }

    private record Found(DataTable points, String remark) {
        static Found of(List<ReliabilityPoint> points, String lead, List<Problem> problems) {
            return new Found(ReliabilityPoint.table(points), lead + Messages.list(problems, MOST_PROBLEMS, "\n"));
        }
    }

    /** @param levee takes the points that the user wants to use */
    DStabilityController(Services services, Consumer<List<Point>> levee) {
        this.services = services;
        this.levee = levee;
        work = new LiveResult<>(services, Task::run);
        model.busy.bind(work.busyProperty());
        model.progress.bind(work.progressProperty());
        Observables.follow(
                () -> {
                    Found found = work.result()
                            .orElseGet(() ->
                                    Found.of(List.of(), work.failureProperty().get(), List.of()));
                    model.points.set(found.points());
                    model.remark.set(found.remark());
                },
                work.resultProperty(),
                work.failureProperty());
    }

    void readFile() {
        askForFile().ifPresent(this::read);
    }

    void readFolder() {
        askForFolder().ifPresent(this::read);
    }

    void chooseBase() {
        askForFile().map(Path::toString).ifPresent(model.base::set);
    }

    void chooseFolder() {
        askForFolder().map(Path::toString).ifPresent(model.folder::set);
    }

    void chooseConsole() {
        services.choosers()
                .fileToOpen("Choose the D-Stability console", Optional.empty(), List.of("exe"))
                .map(Path::toString)
                .ifPresent(model.console::set);
    }

    void writeAndRun() {
        Optional<List<Double>> levels = LoadParser.range(model.levels.get());
        double minutes = TypedNumbers.parse(model.minutes.get()).orElse(0);
        String base = model.base.get().strip();
        String folder = model.folder.get().strip();
        Optional<String> console = Optional.of(model.console.get().strip()).filter(text -> !text.isEmpty());
        if (levels.isEmpty() || minutes <= 0 || base.isEmpty() || folder.isEmpty()) {
            services.messages()
                    .inform(
                            "Nothing was written",
                            "Give a base file, a folder, the levels as from : to : step, and a time above 0.");
            return;
        }
        Duration timeout = Duration.ofSeconds((long) Math.ceil(60 * minutes));
        work.ask(Optional.of(progress -> sweep(
                new DStability.Sweep(Path.of(base), levels.get(), Path.of(folder), console.map(Path::of), timeout),
                progress)));
    }

    void cancel() {
        work.stop();
    }

    /** Hands the selected rows to the levee if there are several, and otherwise all. */
    void use(List<List<DataTable.Value>> selected) {
        List<Point> chosen = (selected.size() > 1
                        ? selected
                        : model.points.get().rows())
                .stream()
                        .map(row -> new Point(row.get(0).number(), row.get(1).number()))
                        .toList();
        if (chosen.stream().map(Point::x).distinct().count() < chosen.size()) {
            services.messages()
                    .inform(
                            "These points are not one curve",
                            "Some have the same load. Select one row for each level, with Ctrl and a click.");
        } else {
            levee.accept(chosen);
        }
    }

    private Optional<Path> askForFile() {
        return services.choosers().fileToOpen("Choose a D-Stability file", services.lastFolder(), List.of("stix"));
    }

    private Optional<Path> askForFolder() {
        return services.choosers().folder("Choose a folder", services.lastFolder());
    }

    private void read(Path path) {
        work.ask(Optional.of(progress -> {
            List<Problem> problems = new ArrayList<>();
            return Found.of(DStability.read(path, problems), "", problems);
        }));
    }

    private static Found sweep(DStability.Sweep sweep, Progress progress) throws InputException {
        List<Problem> problems = new ArrayList<>();
        AtomicInteger files = new AtomicInteger();
        List<ReliabilityPoint> points = DStability.run(sweep, files::set, progress, problems);
        String written = "Wrote " + Names.count(files.get(), "file")
                + ". Calculate them in D-Stability, and then read their folder.\n";
        return Found.of(points, sweep.console().isEmpty() ? written : "", problems);
    }
}
