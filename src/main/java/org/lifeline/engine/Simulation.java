package org.lifeline.engine;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lifeline.engine.flow.OutputEvaluator;
import org.lifeline.model.Facility;
import org.lifeline.model.Hazard;

/** Runs a facility through a hazard on several threads. The result is the same, to the bit, on any number of them. */
public final class Simulation {
    /** Roughly a millisecond of work: the components that a thread samples between two looks at its progress. */
    private static final int COMPONENTS_PER_BLOCK = 65_536;

    /** With fewer samples to a block, a large model's tables are fetched from memory for every sample. */
    private static final int SMALLEST_BLOCK = 48;

    /**
     * How to sample.
     *
     * @param stateBounds the rising bounds of the system's damage states
     * @param keepSamples whether to keep each sample's loss and output, which takes memory in proportion
     */
    public record Settings(
            int samples, long seed, int threads, List<Double> stateBounds, boolean keepSamples, DrawScheme draws) {
        public Settings(int samples, long seed, int threads, List<Double> stateBounds, boolean keepSamples) {
            this(samples, seed, threads, stateBounds, keepSamples, DrawScheme.INDEPENDENT);
        }
    }

    /** Wants to see a run's results before it ends: first after so long, and then at growing intervals. */
    public record Watcher(Duration firstLook, Consumer<SimulationResult> look) {}

    /** Levels that share their draws: a whole sweep, or one event of a set. */
    private static final class Batch {
        private final int firstEvent;
        private @Nullable Tally tally;

        Batch(int firstEvent) {
            this.firstEvent = firstEvent;
        }

        synchronized void merge(Tally part) {
            if (tally == null) {
                tally = part;
            } else {
                tally.merge(part);
            }
        }
    }

    private final CompiledFacility model;
    private final ComponentDraws componentDraws;
    private final Hazard hazard;
    private final Settings settings;
    private final Progress progress;
    private final int levels;
    private final List<Batch> batches;
    private final int blockSize;
    private final int blocksPerBatch;
    private final long blocks;
    private final double[][] losses;
    private final double[][] outputs;
    private final AtomicLong nextBlock = new AtomicLong();
    private final List<EventResult> finished = new ArrayList<>();
    private final LossCounts lossCounts = new LossCounts();
    private final int firstSample;
    private long blocksDone;
    private long deadline;

    private Simulation(Facility facility, Hazard hazard, Settings settings, int firstSample, Progress progress) {
        this(new CompiledFacility(facility, settings.stateBounds()), hazard, settings, firstSample, progress);
    }

    private Simulation(CompiledFacility model, Hazard hazard, Settings settings, int firstSample, Progress progress) {
        Facility facility = model.facility;
        requireLevels(facility, hazard);
        this.firstSample = firstSample;
        this.model = model;
        componentDraws = new ComponentDraws(facility, settings.draws());
        this.hazard = hazard;
        this.settings = settings;
        this.progress = progress;
        int events = hazard.eventIds().size();
        levels = hazard instanceof Hazard.Sweep ? events : 1;
        batches = IntStream.range(0, events / levels).mapToObj(Batch::new).toList();
        blockSize = Math.min(
                settings.samples(),
                hazard instanceof Hazard.EventSet
                        ? OutputEvaluator.MOST_UNRELATED
                        : Math.max(
                                SMALLEST_BLOCK,
                                COMPONENTS_PER_BLOCK / (facility.components().size() + levels)));
        blocksPerBatch = (settings.samples() - 1) / blockSize + 1;
        blocks = (long) blocksPerBatch * batches.size();
        losses = new double[settings.keepSamples() ? settings.samples() : 0][events];
        outputs = new double[losses.length][events];
    }

    /** Use cases refuse this in the user's words. This stops one that forgets from reading a PGA as a PGV. */
    private static void requireLevels(Facility facility, Hazard hazard) {
        if (hazard instanceof Hazard.Sweep) {
            facility.objectionToLevels().ifPresent(objection -> {
                throw new IllegalArgumentException(objection.what() + " " + objection.remedy());
            });
        }
    }

    /** @throws java.util.concurrent.CancellationException if {@code progress} throws it; no thread is left running */
    public static SimulationResult run(Facility facility, Hazard hazard, Settings settings, Progress progress) {
        return run(facility, hazard, settings, progress, Optional.empty());
    }

    /** The same, showing what has been found so far as it goes. */
    public static SimulationResult run(
            Facility facility, Hazard hazard, Settings settings, Progress progress, Optional<Watcher> watcher) {
        progress.report(0);
        Simulation simulation = new Simulation(facility, hazard, settings, 0, progress);
        long round = watcher.map(own -> own.firstLook().toNanos()).orElse(Long.MAX_VALUE / 2);
        while (!simulation.advance(round)) {
            Optional.of(simulation.soFar())
                    .filter(result -> !result.events().isEmpty())
                    .ifPresent(result -> watcher.orElseThrow().look().accept(result));
            // Each look costs as much as the events that it shows, so they grow rarer.
            round += round / 4;
        }
        return simulation.soFar();
    }

    /** One of many runs of a facility, which was compiled with the settings' bounds. */
    public static SimulationResult run(CompiledFacility model, Hazard hazard, Settings settings, Progress progress) {
        Simulation simulation = new Simulation(model, hazard, settings, 0, progress);
        simulation.advance(Long.MAX_VALUE / 2);
        return simulation.soFar();
    }

    /** The settings' number of samples, from the given one on. They are those that a whole run has under these numbers. */
    public static SimulationResult part(
            Facility facility, Hazard hazard, Settings settings, int firstSample, Progress progress) {
        Simulation simulation = new Simulation(facility, hazard, settings, firstSample, progress);
        simulation.advance(Long.MAX_VALUE / 2);
        return simulation.soFar();
    }

    /** Tallies the settings' number of samples of a sweep, from the given one on. */
    static Tally tally(Facility facility, Hazard.Sweep sweep, Settings settings, int firstSample) {
        Simulation simulation = new Simulation(facility, sweep, settings, firstSample, Progress.NONE);
        simulation.advance(Long.MAX_VALUE / 2);
        return Objects.requireNonNull(simulation.batches.get(0).tally);
    }

    /** The result of a sweep whose samples were tallied in parts. */
    static SimulationResult resultOf(Facility facility, Hazard.Sweep sweep, Settings settings, Tally all) {
        Simulation simulation = new Simulation(facility, sweep, settings, 0, Progress.NONE);
        return simulation.result(simulation.events(simulation.batches.get(0), all, settings.samples()));
    }

    /** Samples for about so long. Blocks are taken in order, so those that are done have no gaps. Returns true once all are. */
    private boolean advance(long nanoseconds) {
        deadline = System.nanoTime() + nanoseconds;
        Workers.onThreads((int) Math.min(settings.threads(), blocks), this::work, () -> nextBlock.set(blocks));
        return nextBlock.get() >= blocks;
    }

    /** The events that are done and, of a sweep, the samples that are. */
    private SimulationResult soFar() {
        long done = Math.min(blocks, nextBlock.get());
        while (finished.size() / levels < done / blocksPerBatch) {
            Batch batch = batches.get(finished.size() / levels);
            finished.addAll(events(batch, Objects.requireNonNull(batch.tally), settings.samples()));
        }
        if (finished.isEmpty() && batches.size() == 1) {
            Tally copy = new Tally(model, levels);
            copy.merge(Objects.requireNonNull(batches.get(0).tally));
            return result(events(batches.get(0), copy, (int) done * blockSize));
        }
        return result(List.copyOf(finished));
    }

    private SimulationResult result(List<EventResult> events) {
        return new SimulationResult(events, model.undamagedOutput, losses, outputs, new LossCounts().merge(lossCounts));
    }

    private List<EventResult> events(Batch batch, Tally tally, int samples) {
        tally.accumulate();
        return IntStream.range(0, levels)
                .mapToObj(level ->
                        new EventResult(hazard, batch.firstEvent + level, model, tally, level, levels, samples))
                .toList();
    }

    /** The next block, or one beyond all if it is time for a look. */
    private long take() {
        return System.nanoTime() - deadline > 0 ? Long.MAX_VALUE : nextBlock.getAndIncrement();
    }

    private void work() {
        ComponentDraws.Block draws = componentDraws.new Block(blockSize);
        if (hazard instanceof Hazard.EventSet events) {
            sampleEvents(new EventSampler(model, events, blockSize), draws);
        } else {
            sampleSweep(new Sampler(model, (Hazard.Sweep) hazard, blockSize), draws);
        }
    }

    private void sampleSweep(Sampler sampler, ComponentDraws.Block draws) {
        for (long block = nextBlock.getAndIncrement(); block < blocks; block = take()) {
            int from = begin(draws, 0, block);
            sampler.draw(draws);
            for (int sample = 0; sample < draws.size(); sample++) {
                sampler.sample(sample);
                if (settings.keepSamples()) {
                    sampler.copyTotals(losses[from + sample], outputs[from + sample]);
                }
            }
            blockDone();
        }
        batches.get(0).merge(sampler.finish());
    }

    private void sampleEvents(EventSampler sampler, ComponentDraws.Block draws) {
        LossCounts counts = new LossCounts();
        long block = nextBlock.getAndIncrement();
        while (block < blocks) {
            int event = (int) (block / blocksPerBatch);
            long eventKey = Draws.key(hazard.eventIds().get(event));
            sampler.beginEvent(event);
            Tally tally = new Tally(model, 1);
            for (; block / blocksPerBatch == event; block = take()) {
                int from = begin(draws, eventKey, block);
                sampler.sample(draws, tally, counts);
                if (settings.keepSamples()) {
                    sampler.copyTotals(losses, outputs, from, from + draws.size(), event);
                }
                blockDone();
            }
            batches.get(event).merge(tally);
        }
        synchronized (this) {
            lossCounts.merge(counts);
        }
    }

    /** Starts on a block's draws, and returns its first sample. */
    private int begin(ComponentDraws.Block draws, long eventKey, long block) {
        int from = (int) (block % blocksPerBatch) * blockSize;
        draws.begin(settings.seed(), eventKey, firstSample + from, Math.min(blockSize, settings.samples() - from));
        return from;
    }

    private synchronized void blockDone() {
        progress.report((double) ++blocksDone / blocks);
    }
}
