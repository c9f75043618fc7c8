package org.lifeline.ui.chart;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.lifeline.curve.Interval;
import org.lifeline.figure.Axis;
import org.lifeline.figure.Drawing;
import org.lifeline.figure.ExportSize;
import org.lifeline.figure.Figure;
import org.lifeline.model.value.Names;
import org.lifeline.model.value.Numbers;
import org.lifeline.study.export.FigureFiles;
import org.lifeline.ui.service.LatestOnlyWorker;
import org.lifeline.ui.service.Observables;
import org.lifeline.ui.service.Services;
import org.lifeline.ui.service.TypedNumbers;

/** Checks the titles, ranges and size that are typed for a chart's export, and writes its files. */
final class ExportController {
    private final Services services;
    private final Figure figure;
    private final ExportModel model = new ExportModel();

    ExportController(Services services, Figure figure) {
        this.services = services;
        this.figure = figure;
        model.field("title").set(Names.oneLine(figure.title()));
        model.field("subtitle").set(Names.oneLine(figure.subtitle()));
        fill("x", figure.across());
        fill("y", figure.up());
        use(ExportSize.PAGE);
        model.fields.values().forEach(field -> field.addListener((changed, before, text) -> check()));
        check();
    }

    ExportModel model() {
        return model;
    }

    void use(ExportSize preset) {
        ExportSize size = preset.fitting(figure);
        model.field("width").set(Numbers.exact(size.width()));
        model.field("height").set(Numbers.exact(size.height()));
        model.field("font").set(Numbers.exact(size.fontSize()));
        model.field("dpi").set(Numbers.exact(size.dotsPerInch()));
    }

    /** Paints the drawing in the background, now and whenever it changes. */
    <T> void preview(Function<Drawing, T> paint, Consumer<T> show) {
        LatestOnlyWorker<Drawing, T> painter = new LatestOnlyWorker<>(
                services.background(),
                paint,
                (drawing, image) -> show.accept(image),
                services.messages().failure("The chart could not be drawn"));
        Observables.follow(() -> model.drawing.get().ifPresent(painter::submit), model.drawing);
    }

    /** @param extension one of {@link FigureFiles#EXTENSIONS} */
    void save(String extension) {
        Figure chosen = chosen();
        model.drawing
                .get()
                .ifPresent(drawing -> services.saveWithWarnings(
                        "Export the chart",
                        figure.name(),
                        List.of(extension),
                        file -> FigureFiles.write(file, extension, chosen, drawing)));
    }

    private void fill(String prefix, Axis axis) {
        model.field(prefix + "-from")
                .set(axis.hasRows() ? "" : Numbers.rounded(axis.range().from(), 5));
        model.field(prefix + "-to")
                .set(axis.hasRows() ? "" : Numbers.rounded(axis.range().to(), 5));
    }

    private void check() {
        ExportSize size = new ExportSize(number("width"), number("height"), number("font"), (int) number("dpi"));
        Figure chosen = chosen();
        Drawing drawing = size.drawing(chosen);
        boolean rangesFit = chosen.across().range().equals(range("x"))
                && (chosen.up().hasRows() || chosen.up().range().equals(range("y")));
        Optional<String> fault = size.fault()
                .or(() -> rangesFit
                        ? Optional.empty()
                        : Optional.of("Give each axis two rising numbers, above 0 if it is logarithmic."));
        model.remark.set(fault.orElse("A PNG has " + drawing.pixels().width + " \u00d7 " + drawing.pixels().height
                + " pixels. SVG and PDF are vector drawings, and CSV holds the chart's data."));
        model.drawing.set(fault.isEmpty() ? Optional.of(drawing) : Optional.empty());
    }

    private Figure chosen() {
        return figure.titled(model.field("title").get(), model.field("subtitle").get())
                .over(range("x"), range("y"));
    }

    private Interval range(String prefix) {
        return new Interval(number(prefix + "-from"), number(prefix + "-to"));
    }

    private double number(String name) {
        return TypedNumbers.parse(model.field(name).get()).orElse(Double.NaN);
    }
}
