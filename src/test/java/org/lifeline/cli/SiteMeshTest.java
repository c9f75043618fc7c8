package org.lifeline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lifeline.testing.Command;
import org.lifeline.testing.GeneratedEvents;

class SiteMeshTest {
    private static final String MESH =
            "#,,\"generated_by='OpenQuake'\"\ncustom_site_id,lon,lat\nwest,150.1,-35\neast,150.4,-35\nsea,155,-35\n";
    private static final String FIELDS =
            "#,,\"generated_by='OpenQuake'\"\nevent_id,gmv_PGA,custom_site_id\n7,2.0E-01,west\n3,9.0E-01,sea\n7,4.0E-01,east\n";

    @TempDir
    Path folder;

    private Command run(String level, String mesh, String fields) throws IOException {
        GeneratedEvents.project(
                folder,
                "gmf-data_4.csv",
                ", \"INFRASTRUCTURE_LEVEL\": \"" + level + "\", \"COMPONENT_LOCATION_CONF\": \"defined\"");
        Files.writeString(folder.resolve("input/sitemesh_4.csv"), mesh);
        Files.writeString(folder.resolve("input/gmf-data_4.csv"), fields);
        return Command.run("-d", folder, "-s");
    }

    @Test
    void aNetworksComponentsTakeTheNearestSites() throws IOException {
        run("network", MESH, FIELDS).succeeded();
        assertThat(Command.table(folder.resolve("output/system_response.csv")))
                .extracting(
                        row -> row.get("event_id") + " " + Math.round(100 * Command.number(row, "hazard_intensity")))
                .containsExactly("3 0", "7 30");
        assertThat(folder.resolve("output/run.json")).content().contains("sitemesh_4.csv");
    }

    @Test
    void idsThatMatchByChanceGetAWarning() throws IOException {
        assertThat(run(
                                "network",
                                "site_id,lon,lat\n1,150.4,-35\n2,150.1,-35\n",
                                "event_id,site_id,gmv_PGA\n0,1,0.2\n0,2,0.3\n")
                        .succeeded()
                        .err())
                .contains("another site is much nearer");
    }

    @Test
    void theWrongMeshIsNamedWithTheLine() throws IOException {
        run("network", MESH, FIELDS + "8,0.1,north\n")
                .refusedWith("gmf-data_4.csv", "line 6", "north", "not in sitemesh_4.csv");
        run("facility", MESH, FIELDS).refusedWith("sitemesh_4.csv", "site_id");
    }
}
