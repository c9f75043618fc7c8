package org.lifeline.engine.flow;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lifeline.curve.Lognormal;
import org.lifeline.engine.RandomNetworks;
import org.lifeline.model.Component;
import org.lifeline.model.ComponentType;
import org.lifeline.model.DamageState;
import org.lifeline.model.Facility;

class DropProgramTest {
    private static final int LEVELS = 12;
    private static final int SAMPLES = 10;

    /** Meshes are compiled only where their links carry all or nothing, so half of the networks are made like that. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void givesTheEvaluatorsLinesToTheBit(boolean allOrNothing) {
        int compiled = 0;
        for (int seed = 0; seed < 150; seed++) {
            Facility facility = RandomNetworks.make(seed, 1 + seed % 22, true);
            compiled += agree(allOrNothing ? allOrNothing(facility) : facility, new Random(seed)) ? 1 : 0;
        }
        assertThat(compiled).isGreaterThan(50);
    }

    /** Returns false if there is no program to compare. */
    private static boolean agree(Facility facility, Random random) {
        int[][][] reachedAt = facility.components().stream()
                .map(component -> risingRows(component.type().states().size(), random))
                .toArray(int[][][]::new);
        int[] never = new int[SAMPLES];
        Arrays.fill(never, LEVELS);
        OutputRule rule = OutputRule.of(facility, Component::isDamageable);
        Optional<DropProgram> program = rule.dropProgram(reachedAt, never);
        if (program.isEmpty()) {
            return false;
        }
        program.get().evaluate();
        OutputEvaluator plain = rule.evaluator(LEVELS);
        OutputEvaluator fast = rule.evaluator(LEVELS);
        for (int sample = 0; sample < SAMPLES; sample++) {
            for (int component = 0; component < reachedAt.length; component++) {
                if (plain.input(component) >= 0) {
                    plain.steps().begin(plain.input(component));
                    ComponentType type = facility.components().get(component).type();
                    for (int level = 0; level < LEVELS; level++) {
                        plain.steps().extend(level + 1, type.functionality(state(reachedAt[component], sample, level)));
                    }
                }
            }
            plain.evaluate(false);
            program.get().writeLines(sample, fast);
            for (int line = 0; line < facility.lines().size(); line++) {
                assertThat(byLevel(fast, line)).isEqualTo(byLevel(plain, line));
            }
        }
        return true;
    }

    private static int[][] risingRows(int states, Random random) {
        int[][] rows = new int[states][SAMPLES];
        for (int rank = 0; rank < states; rank++) {
            for (int sample = 0; sample < SAMPLES; sample++) {
                int before = rank == 0 ? 0 : rows[rank - 1][sample];
                rows[rank][sample] = Math.min(LEVELS, before + random.nextInt(LEVELS));
            }
        }
        return rows;
    }

    private static int state(int[][] rows, int sample, int level) {
        return (int) Arrays.stream(rows).filter(row -> row[sample] <= level).count();
    }

    private static double[] byLevel(OutputEvaluator evaluator, int line) {
        double[] values = new double[LEVELS];
        int step = evaluator.steps().first(evaluator.output(line));
        for (int level = 0; level < LEVELS; level++) {
            step += evaluator.steps().end(step) == level ? 1 : 0;
            values[level] = evaluator.steps().value(step);
        }
        return values;
    }

    private static Facility allOrNothing(Facility facility) {
        ComponentType type =
                new ComponentType("Any", List.of(new DamageState("Failed", new Lognormal(1, 1, 0), 1, 0, null)));
        return new Facility(
                facility.components().stream()
                        .map(own -> new Component(own.id(), type, "Any", 0, own.nodeType(), 1, null, null))
                        .toList(),
                facility.connections().stream()
                        .map(link -> new Facility.Connection(link.origin(), link.destination(), 1, 1))
                        .toList(),
                facility.supplies(),
                facility.lines());
    }
}
