package org.lifeline.analysis.events;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.lifeline.engine.LossCounts;

/** Running totals over any number of events, in bounded memory. Two tallies merge exactly, in any order. */
public final class EventTally implements Serializable {
    private final List<RunningMoments> moments = Arrays.stream(EventSummary.Quantity.values())
            .map(any -> new RunningMoments())
            .toList();
    private final RunningMoments lossErrors = new RunningMoments();
    private final ValueCounts losses = new ValueCounts();
    private final ValueCounts outputs = new ValueCounts();
    private final IntensityBins bins = new IntensityBins();
    private final LossCounts lossCounts = new LossCounts();
    private long events;

    public void add(EventSummary event) {
        events++;
        for (EventSummary.Quantity quantity : EventSummary.Quantity.values()) {
            of(quantity).add(quantity.of(event));
        }
        lossErrors.add(event.lossError());
        losses.add(event.loss());
        outputs.add(event.output());
        bins.add(event);
    }

    /** Adds some events, and the losses in their samples. */
    public EventTally add(List<EventSummary> some, LossCounts sampled) {
        some.forEach(this::add);
        lossCounts.merge(sampled);
        return this;
    }

    /** Adds the other's events to these. */
    public EventTally merge(EventTally other) {
        events += other.events;
        IntStream.range(0, moments.size()).forEach(index -> moments.get(index).merge(other.moments.get(index)));
        lossErrors.merge(other.lossErrors);
        losses.merge(other.losses);
        outputs.merge(other.outputs);
        bins.merge(other.bins);
        lossCounts.merge(other.lossCounts);
        return this;
    }

    public long events() {
        return events;
    }

    public RunningMoments of(EventSummary.Quantity quantity) {
        return moments.get(quantity.ordinal());
    }

    public ValueCounts losses() {
        return losses;
    }

    public ValueCounts outputs() {
        return outputs;
    }

    public IntensityBins bins() {
        return bins;
    }

    public LossCounts lossCounts() {
        return lossCounts;
    }

    RunningMoments lossErrors() {
        return lossErrors;
    }
}
