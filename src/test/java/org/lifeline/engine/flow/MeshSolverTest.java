package org.lifeline.engine.flow;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class MeshSolverTest {
    private static final int NODES = 12;
    private static final int ARCS = 60;
    private static final int SAMPLES = OutputEvaluator.MOST_UNRELATED;

    @Property(seed = "1", tries = 100)
    void unrelatedSamplesGetToTheBitWhatASearchOfEachGives(@ForAll long seed, @ForAll boolean narrow) {
        Random random = new Random(seed);
        double[] most = random.doubles(ARCS, narrow ? 0.05 : 0.7, 1).toArray();
        List<Mesh.Link> links = new ArrayList<>();
        for (int arc = 0; arc < ARCS; arc += 2) {
            int from = random.nextInt(NODES - 1);
            links.add(new Mesh.Link(from, random.nextInt(from + 1, NODES), arc, arc + 1, most[arc], most[arc + 1]));
        }
        Mesh mesh = new Mesh(NODES, links, narrow ? 2 * random.nextDouble() : 0.4);
        double damage = Math.pow(random.nextDouble(), 3);
        StepFunctions together = new StepFunctions(ARCS + 1, SAMPLES);
        for (int arc = 0; arc < ARCS; arc++) {
            together.begin(arc);
            for (int sample = 0; sample < SAMPLES; sample++) {
                double left = random.nextInt(20) == 0 ? random.nextDouble() : 0;
                together.extend(sample + 1, most[arc] * (random.nextDouble() < damage ? left : 1));
            }
        }
        new MeshSolver(mesh, SAMPLES).solveEachLevel(ARCS, together);

        MeshSolver plain = new MeshSolver(mesh, 1);
        for (int sample = 0; sample < SAMPLES; sample++) {
            StepFunctions alone = new StepFunctions(ARCS + 1, 1);
            for (int arc = 0; arc < ARCS; arc++) {
                alone.constant(arc, valueAt(together, arc, sample));
            }
            plain.solve(ARCS, alone, false);
            assertThat(valueAt(together, ARCS, sample)).isEqualTo(valueAt(alone, ARCS, 0));
        }
    }

    private static double valueAt(StepFunctions steps, int function, int level) {
        int step = steps.first(function);
        while (steps.end(step) <= level) {
            step++;
        }
        return steps.value(step);
    }
}
