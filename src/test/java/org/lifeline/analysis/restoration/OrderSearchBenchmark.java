package org.lifeline.analysis.restoration;

import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.lifeline.engine.Progress;
import org.lifeline.model.Facility;
import org.lifeline.model.Scenario;
import org.lifeline.testing.Plant;
import org.lifeline.testing.Sketch;

/** How far the local search ends from the best order, on random plants too large for the product's exact search. */
public final class OrderSearchBenchmark {
    private static final int PLANTS = 30;
    private static final Scenario LEAST = Plant.scenario("RESTORATION_ORDER", "least_downtime");

    private OrderSearchBenchmark() {}

    public static void run() {
        System.out.println(
                "repairs streams | % above the optimum, mean and worst, and % at it: priority | sampled | stated");
        for (int[] size : new int[][] {{12, 1}, {14, 1}, {12, 2}, {12, 3}}) {
            gaps(size[0], size[1]);
        }
        for (int streams = 1; streams <= 4; streams++) {
            timeChain(streams);
        }
    }

    /** The exact search's hard case: ten in series, so that many orders are nearly as good. */
    private static void timeChain(int streams) {
        String[] ids = IntStream.range(0, 10).mapToObj(index -> "n" + index).toArray(String[]::new);
        Sketch chain = Sketch.of("in " + String.join(" ", ids) + " out").line("out", 1);
        SplittableRandom random = new SplittableRandom(streams);
        Arrays.stream(ids).forEach(id -> chain.failed(id, random.nextDouble(10, 20)));
        Facility facility = chain.facility();
        long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        new RepairPlanning(facility, LEAST, 1).plan(RepairOrderTest.allFailed(facility), streams, Progress.NONE);
        System.out.printf(
                Locale.ROOT,
                "Exact search of ten in series on %d streams: %.0f ms of processor time%n",
                streams,
                (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1e6);
    }

    /** Half the plants share capacity, and a third have spares. */
    private static void gaps(int repairs, int streams) {
        double[][] gaps = new double[3][PLANTS];
        for (int seed = 0; seed < PLANTS; seed++) {
            RandomOutage outage = new RandomOutage(seed, repairs, seed % 2 == 0, seed % 3 == 0);
            RepairPlanning planning = new RepairPlanning(outage.facility, LEAST, 1);
            RepairPlanner planner = planning.planner(() -> {});
            RepairOrder order = planner.byPriority(outage.damage);
            double least = planner.plan(order, streams, new SearchEffort(repairs, 0))
                    .curve()
                    .downtime();
            List<SearchEffort> efforts = List.of(
                    SearchEffort.NONE,
                    new SearchEffort(0, planning.budget().searchEffort(false).trials()),
                    new SearchEffort(0, planning.budget().searchEffort(true).trials()));
            for (int index = 0; index < efforts.size(); index++) {
                double found =
                        planner.plan(order, streams, efforts.get(index)).curve().downtime();
                gaps[index][seed] = found == least ? 0 : 100 * (found / least - 1);
            }
        }
        System.out.printf(Locale.ROOT, "%7d %7d", repairs, streams);
        for (double[] own : gaps) {
            DoubleSummaryStatistics all = Arrays.stream(own).summaryStatistics();
            System.out.printf(
                    Locale.ROOT,
                    " | %6.2f %6.2f %4d",
                    all.getAverage(),
                    all.getMax(),
                    100 * Arrays.stream(own).filter(gap -> gap < 1e-6).count() / PLANTS);
        }
        System.out.println();
    }
}
