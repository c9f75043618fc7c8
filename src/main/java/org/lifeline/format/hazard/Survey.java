package org.lifeline.format.hazard;

import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.MurmurHash3;
import org.lifeline.curve.Interval;
import org.lifeline.model.Hazard;
import org.lifeline.model.Scenario;
import org.lifeline.model.config.Setting;
import org.lifeline.model.problem.InputException;

/**
 * What one pass over a set learns: its size, its ranges, and the events to hold in memory. Those are all of a small set;
 * of a large one, a random choice, the strongest and the focal ones. Surveys merge, in any order.
 */
public final class Survey implements Serializable {
    private static final int MOST_HELD = 5000;
    private static final int FEWEST_HELD = 50;

    /** Events times components, whose tallies take some tens of megabytes. */
    private static final int HELD_WORK = 1_000_000;

    private final int[] siteOfComponent;
    private final int limit;
    private final Set<String> focalIds;
    private final double[] least;
    private final double[] most;
    private final TreeSet<Ranked> chosen = new TreeSet<>();
    private final TreeSet<Ranked> strongest = new TreeSet<>();
    private final List<Ranked> focal = new ArrayList<>();
    private long events;
    private long fingerprint;

    private record Ranked(double rank, long place, Footprint footprint) implements Comparable<Ranked>, Serializable {
        @Override
        public int compareTo(Ranked other) {
            return rank == other.rank
                    ? footprint.event().compareTo(other.footprint.event())
                    : Double.compare(rank, other.rank);
        }
    }

    public Survey(int[] siteOfComponent, Scenario scenario) {
        this.siteOfComponent = siteOfComponent;
        limit = limitFor(siteOfComponent.length);
        focalIds = Stream.concat(
                        scenario.focalScenarios().stream().map(Scenario.Focal::intensityOrEvent),
                        scenario.text(Setting.TOP_EVENT_INTENSITY).stream())
                .collect(Collectors.toUnmodifiableSet());
        least = new double[Arrays.stream(siteOfComponent).max().orElse(-1) + 1];
        most = new double[least.length];
        Arrays.fill(least, Double.POSITIVE_INFINITY);
        Arrays.fill(most, Double.NEGATIVE_INFINITY);
    }

    private static int limitFor(int components) {
        return Math.max(FEWEST_HELD, Math.min(MOST_HELD, HELD_WORK / (components + 100)));
    }

    /** @param place the event's place in the order of the results */
    public Survey add(Footprint event, long place) {
        double[] intensities = event.atAll(least.length);
        for (int site = 0; site < intensities.length; site++) {
            least[site] = Math.min(least[site], intensities[site]);
            most[site] = Math.max(most[site], intensities[site]);
        }
        long hash = MurmurHash3.hash128x64(event.event().getBytes(StandardCharsets.UTF_8))[0];
        events++;
        fingerprint += (hash | 1) * Arrays.hashCode(intensities);
        keep(chosen, new Ranked((double) hash, place, event), limit);
        keep(strongest, new Ranked(-Arrays.stream(intensities).average().orElse(0), place, event), limit / 10);
        if (focalIds.contains(event.event())) {
            focal.add(new Ranked(0, place, event));
        }
        return this;
    }

    /** Adds the other's events to these. */
    public Survey merge(Survey other) {
        Arrays.setAll(least, site -> Math.min(least[site], other.least[site]));
        Arrays.setAll(most, site -> Math.max(most[site], other.most[site]));
        events += other.events;
        fingerprint += other.fingerprint;
        other.chosen.forEach(event -> keep(chosen, event, limit));
        other.strongest.forEach(event -> keep(strongest, event, limit / 10));
        focal.addAll(other.focal);
        return this;
    }

    public Hazard.EventSet held(String file) throws InputException {
        if (events == 0) {
            throw HazardFileReader.noEvents(file);
        }
        SortedMap<Long, Footprint> held = new TreeMap<>();
        Stream.of(chosen, strongest, focal)
                .flatMap(Collection::stream)
                .forEach(event -> held.put(event.place(), event.footprint()));
        Hazard.Extent extent = new Hazard.Extent(
                events,
                IntStream.range(0, least.length)
                        .mapToObj(site -> new Interval(least[site], most[site]))
                        .toList(),
                fingerprint);
        return Footprint.asPartOf(
                new Hazard.EventSet(List.of(), new double[0][], siteOfComponent, extent), List.copyOf(held.values()));
    }

    private static void keep(NavigableSet<Ranked> best, Ranked event, int size) {
        if ((best.size() < size || event.compareTo(best.last()) < 0) && best.add(event) && best.size() > size) {
            best.pollLast();
        }
    }
}
