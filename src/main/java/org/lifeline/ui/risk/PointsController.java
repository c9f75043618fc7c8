package org.lifeline.ui.risk;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.lifeline.curve.Point;
import org.lifeline.model.config.Setting;
import org.lifeline.model.edit.Edit;
import org.lifeline.model.problem.AmbiguousColumnException;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.value.Numbers;
import org.lifeline.model.value.ValueType;
import org.lifeline.study.risk.PointsInput;
import org.lifeline.ui.document.Document;
import org.lifeline.ui.service.Debouncer;
import org.lifeline.ui.service.Services;

/** Edits a setting that holds points as a typed or pasted table. The setting follows the text whenever that is valid. */
final class PointsController {
    private static final Duration PAUSE = Duration.ofMillis(700);

    final PointsModel model = new PointsModel();
    final Setting setting;
    private final Document document;

    /** The warnings of decoding a loaded file, until its text is edited. */
    private List<Problem> decoding = List.of();

    private String headerChosenFor = "";
    private List<String> shown = List.of();
    private boolean typed;

    PointsController(Document document, Services services, Setting setting) {
        this.document = document;
        this.setting = setting;
        Debouncer pause = new Debouncer(services.background(), PAUSE, this::commit);
        model.text.addListener((changed, before, text) -> {
            typed = true;
            decoding = List.of();
            pause.restart();
        });
        document.addEditor(this::commit);
        document.onLeavingStudy(() -> fill(List.of()));
        document.studyProperty().addListener((changed, before, after) -> {
            if (after.isPresent() && !document.contents().texts(setting).equals(shown)) {
                fill(document.contents().texts(setting));
            }
        });
    }

    /** As though they had been typed, so that points which are no curve yet can be mended. */
    void enter(List<Point> points) {
        model.text.set(lines(points));
        commit();
    }

    /** Shows a file's text, and reads it as though it had been pasted. */
    void enter(PointsInput.FileText file) {
        model.text.set(file.text());
        decoding = file.problems();
        readAgain();
    }

    void readAgain() {
        typed = true;
        commit();
    }

    void commit() {
        if (!typed || document.closedProperty().get()) {
            return;
        }
        typed = false;
        // Another header makes the choices of columns void.
        String header = model.text.get().lines().findFirst().orElse("");
        if (!header.equals(headerChosenFor)) {
            model.columns.reset();
            headerChosenFor = header;
        }
        try {
            read(model.text.get());
        } catch (InputException faulty) {
            if (faulty instanceof AmbiguousColumnException question) {
                model.columns.ask(question);
            }
            model.remarks.set("");
            model.fault.set(faulty.problems().get(0).withoutFile()
                    + (shown.isEmpty() ? "" : " Until then the last valid table counts."));
        }
    }

    private void read(String text) throws InputException {
        List<Problem> problems = new ArrayList<>(decoding);
        if (text.isBlank()) {
            shown = List.of();
        } else {
            PointsInput table =
                    PointsInput.parse(setting, text, document.contents().measure(), model.columns.choices());
            problems.addAll(table.problems());
            shown = List.of(ValueType.Points.text(table.points()));
        }
        model.fault.set("");
        model.remarks.set(problems.stream().map(Problem::withoutFile).collect(Collectors.joining("\n")));
        document.apply(Edit.ofSetting(setting, shown));
    }

    private void fill(List<String> texts) {
        shown = texts;
        model.text.set(texts.stream()
                .map(text -> ValueType.Points.parse(text)
                        .map(PointsController::lines)
                        .orElse(text))
                .collect(Collectors.joining()));
        model.fault.set("");
        model.remarks.set("");
        model.columns.reset();
        typed = false;
    }

    private static String lines(List<Point> points) {
        return points.stream()
                .map(point -> String.format(
                        Locale.ROOT, "%-8s %s\n", Numbers.rounded(point.x(), 10), Numbers.rounded(point.y(), 7)))
                .collect(Collectors.joining());
    }
}
