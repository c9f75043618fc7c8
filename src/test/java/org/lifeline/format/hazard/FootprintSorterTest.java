package org.lifeline.format.hazard;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FootprintSorterTest {
    @Test
    void idsOfEveryShapeKeepTheirNaturalOrder() throws IOException {
        List<String> ordered =
                List.of("007", "7", "10", "123456789012345678901", "a", "a2", "a2b", "a2b1", "a10", "b1");
        try (FootprintSorter sorter = new FootprintSorter(600)) {
            for (int place = 0; place < ordered.size(); place++) {
                sorter.add(
                        new Footprint(ordered.get(place * 7 % ordered.size()), new int[0], new double[0], new int[0]));
            }
            sorter.finish();
            for (String id : ordered) {
                assertThat(sorter.nextEvent()).extracting(Footprint::event).containsExactly(id);
            }
        }
    }

    @Test
    void manyRunsOnDiskMergeInNaturalOrder() throws IOException {
        List<Integer> rows = new ArrayList<>(IntStream.range(0, 200_000).boxed().toList());
        Collections.shuffle(rows, new Random(1));
        try (FootprintSorter sorter = new FootprintSorter(100_000)) {
            for (int row : rows) {
                sorter.add(new Footprint("e" + row / 4, new int[] {row % 4}, new double[] {row}, new int[1]));
            }
            sorter.finish();
            for (int event = 0; event < 50_000; event++) {
                assertThat(sorter.nextEvent().stream()
                                .mapToDouble(part -> part.intensities()[0])
                                .sorted()
                                .toArray())
                        .containsExactly(4 * event, 4 * event + 1, 4 * event + 2, 4 * event + 3);
            }
            assertThat(sorter.nextEvent()).isEmpty();
        }
    }
}
