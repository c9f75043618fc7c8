package org.lifeline.model.edit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.lifeline.model.config.Config;
import org.lifeline.model.sheet.Column;
import org.lifeline.model.sheet.SheetCell;
import org.lifeline.model.sheet.SheetName;
import org.lifeline.model.sheet.Worksheets;
import org.lifeline.model.topology.Topology;
import org.lifeline.testing.Plant;

class TopologyEditsTest {
    @Test
    void aDuplicatedBayKeepsItsInnerLinksAndGetsItsOwnLineAndCluster() {
        Worksheets sheets = Plant.set(Plant.waterworks(), Column.NODE_CLUSTER, 7, "hill");
        Edit duplicate =
                TopologyEdits.duplicate(TopologyEdits.freshNames(List.of("tank", "town"), Set.of("tank", "town")));
        Worksheets copied = duplicate
                .change()
                .apply(new DocumentContents(sheets, Config.EMPTY))
                .sheets();
        assertThat(Topology.of(copied).links()).hasSize(7).endsWith(new Topology.Link("tank_2", "town_2"));
        assertThat(Topology.of(copied).vertices())
                .extracting(Topology.Vertex::cluster)
                .endsWith("hill", "hill_2", "hill_2");
        assertThat(copied.table(SheetName.OUTPUT_SETUP).rows().get(1).cells())
                .extracting(SheetCell::text)
                .startsWith("town_2", "tank_2", "40");
    }

    @Test
    void freshNamesCountUpTogetherAndNeverClash() {
        assertThat(TopologyEdits.freshNames(List.of("CB_09", "DS_1"), Set.of("CB_09", "DS_1", "DS_2"))
                        .values())
                .containsExactly("CB_11", "DS_3");
        assertThat(TopologyEdits.freshNames(List.of("a", "a_1"), Set.of("a", "a_1"))
                        .values())
                .containsExactly("a_2", "a_1_2");
    }
}
