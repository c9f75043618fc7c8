package org.lifeline.ui.risk;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.TextField;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.lifeline.analysis.risk.ReliabilityPoint;
import org.lifeline.curve.Point;
import org.lifeline.engine.Progress;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.value.DataTable;
import org.lifeline.model.value.LoadParser;
import org.lifeline.model.value.Names;
import org.lifeline.study.risk.DStability;
import org.lifeline.ui.chart.ResultTable;
import org.lifeline.ui.control.Action;
import org.lifeline.ui.control.Nodes;
import org.lifeline.ui.control.ProgressPanel;
import org.lifeline.ui.service.LiveResult;
import org.lifeline.ui.service.Messages;
import org.lifeline.ui.service.Observables;
import org.lifeline.ui.service.Services;

/** Reads D-Stability's results, writes a file for each water level, and runs the user's console on them. */
final class StixTab extends BorderPane {
    private static final int MOST_PROBLEMS = 6;

    private final Services services;
    private final LiveResult<Task, Found> work;
    private final ResultTable points = new ResultTable("stix-points");
    private final Label remark = Nodes.remark("stix-remark", "warning-text");
    private final TextField base = Nodes.named(new TextField(), "stix-base");
    private final TextField levels = Nodes.named(new TextField(), "stix-levels");
    private final TextField folder = Nodes.named(new TextField(), "stix-folder");
    private final TextField console = Nodes.named(new TextField(), "stix-console");
    private final TextField minutes = Nodes.named(new TextField("60"), "stix-timeout");

    @FunctionalInterface
    private interface Task {
        Found run(Progress progress) throws InputException;
    }

    private record Found(List<ReliabilityPoint> points, String remark) {}

    /** @param use takes points, and the name of their source */
    StixTab(Services services, BiConsumer<List<Point>, String> use) {
        this.services = services;
        work = new LiveResult<>(services, Task::run);
        levels.setPromptText("from : to : step");
        points.getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
        Supplier<Optional<Path>> stix = () ->
                services.choosers().fileToOpen("Choose a D-Stability file", services.lastFolder(), List.of("stix"));
        Supplier<Optional<Path>> anyFolder = () -> services.choosers().folder("Choose a folder", services.lastFolder());
        VBox form = Nodes.styled(
                new VBox(
                        Nodes.label("FILES THAT HAVE BEEN CALCULATED", "section-title"),
                        Nodes.styled(
                                new FlowPane(
                                        new Action(
                                                        "read-stix",
                                                        "Read one file",
                                                        () -> stix.get().ifPresent(this::read))
                                                .formButton("Read a file\u2026"),
                                        new Action(
                                                        "read-stix-folder",
                                                        "Read all the files in a folder",
                                                        () -> anyFolder.get().ifPresent(this::read))
                                                .formButton("Read a folder\u2026")),
                                "states"),
                        Nodes.label("A FILE FOR EACH WATER LEVEL", "section-title"),
                        browsed("Base file", base, stix),
                        Nodes.wide("Levels", levels),
                        browsed("Write into", folder, anyFolder),
                        browsed(
                                "Console",
                                console,
                                () -> services.choosers()
                                        .fileToOpen(
                                                "Choose the D-Stability console", Optional.empty(), List.of("exe"))),
                        Nodes.wide("Minutes each", minutes),
                        Nodes.paragraph(
                                "Each file has the first point of the phreatic line at its level, and no results. With no console, the files are only written.",
                                "muted"),
                        Nodes.styled(
                                new HBox(
                                        Nodes.styled(
                                                new Action(
                                                                "run-stix",
                                                                "Write the files, and run the console on each",
                                                                this::write)
                                                        .disabledWhen(work.busyProperty())
                                                        .formButton("Write and run"),
                                                Styles.ACCENT),
                                        new ProgressPanel("cancel-stix", work, work::stop)),
                                "field")),
                "form",
                "aligned");
        form.setSpacing(6);
        form.setStyle("-fx-pref-width: 27em;");
        Button take = new Action(
                        "use-stix", "Use the selected points, or all unless several are selected", () -> take(use))
                .disabledWhen(Bindings.isEmpty(points.getItems()))
                .formButton("Use as the levee's points");
        setLeft(form);
        setCenter(Nodes.styled(new VBox(Nodes.growing(points), remark, take), "form"));
        Observables.follow(this::show, work.resultProperty(), work.failureProperty());
    }

    private void show() {
        points.show(ReliabilityPoint.table(work.result().map(Found::points).orElse(List.of())));
        remark.setText(
                work.result().map(Found::remark).orElse(work.failureProperty().get()));
    }

    private void take(BiConsumer<List<Point>, String> use) {
        List<List<DataTable.Value>> selected = points.getSelectionModel().getSelectedItems();
        List<Point> chosen = (selected.size() > 1 ? selected : points.getItems())
                .stream()
                        .map(row -> new Point(row.get(0).number(), row.get(1).number()))
                        .toList();
        if (chosen.stream().map(Point::x).distinct().count() < chosen.size()) {
            services.messages()
                    .inform(
                            "These points are not one curve",
                            "Some have the same load. Select one row for each level, with Ctrl and a click.");
        } else {
            use.accept(chosen, "D-Stability");
        }
    }

    private Node browsed(String label, TextField field, Supplier<Optional<Path>> chooser) {
        HBox row = Nodes.wide(label, field);
        row.getChildren()
                .add(new Action(
                                field.getId() + "-browse",
                                "Choose it",
                                () -> chooser.get().ifPresent(path -> field.setText(path.toString())))
                        .formButton("\u2026"));
        return row;
    }

    private void read(Path path) {
        work.ask(Optional.of(progress -> {
            List<Problem> warnings = new ArrayList<>();
            return found(DStability.read(path, warnings), warnings);
        }));
    }

    private void write() {
        Optional<List<Double>> loads = LoadParser.range(levels.getText());
        double patience = Nodes.number(minutes.getText()).orElse(0);
        List<String> paths = Stream.of(base, folder, console)
                .map(field -> field.getText().strip())
                .toList();
        if (loads.isEmpty() || patience <= 0 || paths.subList(0, 2).contains("")) {
            services.messages()
                    .inform(
                            "Nothing was written",
                            "Give a base file, a folder, the levels as from : to : step, and a time above 0.");
            return;
        }
        work.ask(Optional.of(progress -> {
            if (!paths.get(2).isEmpty()) {
                DStability.checkConsole(Path.of(paths.get(2)));
            }
            List<Problem> warnings = new ArrayList<>();
            List<Path> files =
                    DStability.writeVariants(Path.of(paths.get(0)), loads.get(), Path.of(paths.get(1)), warnings);
            return paths.get(2).isEmpty()
                    ? new Found(
                            List.of(),
                            "Wrote " + Names.count(files.size(), "file")
                                    + ". Calculate them in D-Stability, and then read their folder.\n"
                                    + Messages.list(warnings, MOST_PROBLEMS, "\n"))
                    : found(
                            DStability.solve(
                                    Path.of(paths.get(2)),
                                    files,
                                    Duration.ofSeconds((long) Math.ceil(60 * patience)),
                                    progress,
                                    warnings),
                            warnings);
        }));
    }

    private static Found found(List<ReliabilityPoint> points, List<Problem> warnings) {
        return new Found(points, Messages.list(warnings, MOST_PROBLEMS, "\n"));
    }
}
