package org.lifeline.analysis.restoration;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.lifeline.engine.flow.OutputProbe;
import org.lifeline.engine.flow.OutputRule;
import org.lifeline.model.Assumptions;
import org.lifeline.model.Component;
import org.lifeline.model.ComponentType;
import org.lifeline.model.Correlation;
import org.lifeline.model.Facility;
import org.lifeline.testing.Sketch;

/** A random plant in which some components have surely failed, and its repairs tried in every order. */
final class RandomOutage {
    final Facility facility;
    final DamageToRepair damage;
    private final int[] damaged;

    /** By set of finished repairs, straight from the output rule. */
    private final double[] losses;

    RandomOutage(long seed, int repairs, boolean shared, boolean withSpares) {
        SplittableRandom random = new SplittableRandom(seed);
        List<String> lines = List.of("east", "west", "north");
        Sketch sketch = Sketch.of();
        int next = 0;
        for (int route = 0; route < 3 || next < repairs; route++) {
            Set<String> nodes = new LinkedHashSet<>();
            for (int step = 1 + random.nextInt(3); step >= 0; step--) {
                nodes.add(
                        "n" + (next == 0 || (next < repairs && random.nextInt(3) > 0) ? next++ : random.nextInt(next)));
            }
            sketch.route("in " + String.join(" ", nodes) + " " + lines.get(route % 3), 1);
        }
        for (int node = 0; node < repairs; node++) {
            double days = random.nextInt(12) == 0 ? 0 : 1 + random.nextInt(random.nextBoolean() ? 6 : 40);
            sketch.damaged("n" + node, 1, random.nextInt(3) == 0 ? random.nextInt(1, 5) / 8.0 : 0, days);
        }
        if (withSpares) {
            sketch.spares("Stocked", 1 + random.nextInt(2), 3, "n0", "n1", "n2", "n3");
        }
        facility = sketch.line("east", 0.2)
                .line("west", 0.5)
                .line("north", 0.3)
                .facility()
                .assuming(new Assumptions(shared, new Correlation(0, 0)));
        damaged = IntStream.range(0, facility.components().size())
                .filter(index -> facility.components().get(index).isDamageable())
                .toArray();
        int[] states = facility.components().stream()
                .mapToInt(component -> component.isDamageable() ? 1 : 0)
                .toArray();
        damage = DamageToRepair.of(
                facility,
                states,
                index -> Math.rint(facility.components()
                                .get(index)
                                .type()
                                .states()
                                .get(0)
                                .recovery()
                                .reaching(0.5))
                        + 0.0);
        OutputProbe probe = OutputRule.of(facility, Component::isDamageable).probe();
        double[] outputs = IntStream.range(0, 1 << repairs)
                .mapToDouble(set -> {
                    double[] working = damage.functionality().clone();
                    IntStream.range(0, repairs)
                            .filter(bit -> (set >> bit & 1) == 1)
                            .forEach(bit -> working[damaged[bit]] = 1);
                    return probe.output(working);
                })
                .toArray();
        losses = Arrays.stream(outputs)
                .map(output -> 1 - output / outputs[outputs.length - 1])
                .toArray();
    }

    /** The area above the capacity curve of these repairs. */
    double downtimeOf(List<RepairPlan.Repair> repairs) {
        double[] ends = new double[damaged.length];
        repairs.forEach(repair -> ends[Arrays.binarySearch(damaged, repair.component())] = repair.end());
        return area(ends);
    }

    /** The least downtime of every order, with every allowed use of the spares. Repairs start at time 1. */
    double leastOfEveryOrder(int streams) {
        double least = Double.POSITIVE_INFINITY;
        for (int replaced = 0; replaced < 1 << damaged.length; replaced++) {
            double[] durations = new double[damaged.length];
            boolean allowed = true;
            for (int bit = 0; bit < damaged.length; bit++) {
                ComponentType.Spares spares =
                        facility.components().get(damaged[bit]).type().spares();
                boolean spare = (replaced >> bit & 1) == 1;
                allowed &= !spare || Integer.bitCount(replaced) <= spares.count();
                durations[bit] = spare ? spares.time() : damage.durations()[damaged[bit]];
            }
            if (allowed) {
                double[] free = new double[streams];
                Arrays.fill(free, 1);
                least = Math.min(least, least(0, free, new double[damaged.length], durations));
            }
        }
        return least;
    }

    private double least(int started, double[] free, double[] ends, double[] durations) {
        if (Integer.bitCount(started) == ends.length) {
            return area(ends);
        }
        int stream = 0;
        for (int other = 1; other < free.length; other++) {
            stream = free[other] < free[stream] ? other : stream;
        }
        double start = free[stream];
        double least = Double.POSITIVE_INFINITY;
        for (int bit = 0; bit < ends.length; bit++) {
            if ((started >> bit & 1) == 0) {
                ends[bit] = start + durations[bit];
                free[stream] = ends[bit];
                least = Math.min(least, least(started | 1 << bit, free, ends, durations));
            }
        }
        free[stream] = start;
        return least;
    }

    private double area(double[] ends) {
        double area = 0;
        double time = 0;
        for (int done = 0; Integer.bitCount(done) < ends.length; ) {
            int first = -1;
            for (int bit = 0; bit < ends.length; bit++) {
                first = (done >> bit & 1) == 0 && (first < 0 || ends[bit] < ends[first]) ? bit : first;
            }
            area += losses[done] * (ends[first] - time);
            time = ends[first];
            done |= 1 << first;
        }
        return area;
    }
}
