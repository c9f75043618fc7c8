package org.lifeline.figure.chart;

import java.util.List;
import java.util.stream.IntStream;
import org.lifeline.analysis.Results;
import org.lifeline.engine.EventResult;
import org.lifeline.figure.Axis;
import org.lifeline.figure.Figure;
import org.lifeline.figure.Ink;
import org.lifeline.figure.Series;
import org.lifeline.model.value.Names;

/** How loss and output are spread over a set of events. Each event counts once, by its mean. */
public final class EventFigures {
    private static final int MOST_MARKS = 5000;
    private static final int MOST_NAMED = 12;

    private EventFigures() {}

    /** The distribution of the loss, that of the output, and the one against the other. */
    public static List<Figure> of(Results results) {
        List<EventResult> events = results.events();
        String subject =
                SystemFigures.subject(results.scenario()) + " Means of " + Names.count(events.size(), "event") + ".";
        int stride = (events.size() + MOST_MARKS - 1) / MOST_MARKS;
        Series marks = new Series(
                "",
                "",
                Series.Form.MARKS,
                Ink.ACCENT,
                IntStream.range(0, events.size())
                        .filter(index -> index % stride == 0)
                        .mapToObj(events::get)
                        .map(event -> Series.Datum.of(
                                        100 * event.loss().mean(),
                                        100 * event.output().mean())
                                .labelled(events.size() <= MOST_NAMED ? event.id() : ""))
                        .toList());
        double[] losses = events.stream()
                .mapToDouble(event -> event.loss().mean())
                .sorted()
                .toArray();
        return List.of(
                Histograms.of(
                        "event_loss_distribution",
                        "Loss over the events",
                        subject,
                        "Loss (% of value)",
                        "Events",
                        losses),
                Histograms.of(
                        "event_output_distribution",
                        "Output over the events",
                        subject,
                        "Output (% of nominal)",
                        "Events",
                        events.stream()
                                .mapToDouble(event -> event.output().mean())
                                .sorted()
                                .toArray()),
                new Figure(
                        "event_output_against_loss",
                        "Output against loss",
                        subject + (stride > 1 ? " One in " + stride + " is drawn." : ""),
                        Axis.upTo("Loss (% of value)", 100 * losses[losses.length - 1]),
                        Axis.upTo("Output (% of nominal)", Math.max(100, marks.top())),
                        List.of(marks),
                        List.of()));
    }
}
