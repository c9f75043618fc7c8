package org.lifeline.format.hazard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lifeline.engine.Progress;
import org.lifeline.model.Facility;
import org.lifeline.model.Hazard;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.sheet.Column;
import org.lifeline.model.sheet.Worksheets;
import org.lifeline.testing.Plant;

class HazardFileReaderTest {
    private static final int PUMP = 1;
    private static final int TANK = 3;

    private final List<Problem> warnings = new ArrayList<>();
    private Facility facility = Plant.facility(Plant.waterworks());

    @TempDir
    Path folder;

    private Hazard read(String text, String... settings) throws IOException, InputException {
        return HazardFileReader.read(
                        Files.writeString(folder.resolve("hazard.csv"), text),
                        Optional.empty(),
                        facility,
                        Plant.scenario(settings),
                        warnings,
                        Progress.NONE)
                .events();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "event_id,site_id,PGA\ne2,1,0.125\ne2,2,0.25\ne10,1,0.5\ne10,3,9\n",
                "site_id,gmv_PGA,event_id\n3,9,e10\n1,0.5,e10\n2,0.25,e2\n1,0.125,e2",
                "\ufeffsep=;\r\nShaking, by event\r\n\r\n Event_ID ; Site ID ;pga\r\ne2;1;0,125\r\n;;\r\ne2;2;0,25\r\n\"e10\";1;5E-1\r\n",
                "# a comment\nevent_id\tsite_id\tPGA\tnote\ne2\t1\t0.125\tweak\ne2\t2\t0.25\ne10\t1\t0.5\n"
            })
    void theLongFormReadsAlikeHoweverItWasSaved(String text) throws Exception {
        Hazard hazard = read(text, "HAZARD_SCALING_FACTOR", "2");
        assertThat(hazard.eventIds()).containsExactly("e2", "e10");
        assertThat(List.of(
                        hazard.intensity(0, PUMP),
                        hazard.intensity(0, TANK),
                        hazard.intensity(1, PUMP),
                        hazard.intensity(1, TANK)))
                .containsExactly(0.25, 0.5, 1.0, 0.0);
    }

    @Test
    void theWideFormIsMatchedByGreatCircle() throws Exception {
        // From the tank at 35 degrees south, 0.11 degrees east is nearer than 0.1 degrees north.
        Hazard hazard = read("pos_x,pos_y,small,large\n150.4,-34.9,7,8\n150.51,-35,0.3,0.6\n150.1,-35,0.1,0.2\n");
        assertThat(hazard.eventIds()).containsExactly("small", "large");
        assertThat(List.of(hazard.intensity(1, PUMP), hazard.intensity(1, TANK)))
                .containsExactly(0.2, 0.6);
        assertThat(warnings).isEmpty();
        read("pos_x,pos_y,small\n10,50,0.1\n11,50,0.1\n");
        assertThat(warnings)
                .singleElement()
                .extracting(Problem::message)
                .asString()
                .contains("more than 50 km");
    }

    @Test
    void aModelWithNoSitesStandsAtTheFilesOnlyOne() throws Exception {
        Worksheets unsited = Plant.waterworks();
        for (int row = 2; row <= 7; row++) {
            unsited = Plant.set(unsited, Column.SITE_ID, row, "");
        }
        facility = Plant.facility(unsited);
        assertThat(read("event_id,site_id,PGA\na,17,0.4\n").intensity(0, TANK)).isEqualTo(0.4);
        assertThatThrownBy(() -> read("event_id,site_id,PGA\na,17,0.4\na,18,0.5\n"))
                .hasMessageContaining("has no site_id");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "event_id,site_id,PGA/a,1,0.1|never mentions the site \"2\", where the component \"tank\"",
                "event_id,site_id,PGA/a,1,0.1//a,2,strong|line 4, PGA: \"strong\"",
                "event_id,site_id,PGA/a,1,0.1/a,2,|line 3, PGA: The value is missing",
                "event_id,site_id,PGA/a,1,0.1/a,2,-9999|below 0",
                "event_id,site_id,PGA/a,1,0.1/a,2,0.1/a,1,0.2|already has another intensity",
                "event_id,site_id,PGA/a,1,0,1|more values than the header",
                "event_id,site_id,PGV/a,1,0.1|Set HAZARD_INPUT_HEADER",
                "event_id,site_id,PGA|no events",
                "pos_x,pos_y,a/-35,150,0.1|not a longitude or a latitude",
                "name,value/a,1|No header"
            })
    void aFaultyFileIsRefusedWithItsCause(String lines, String words) {
        assertThatThrownBy(() -> read(lines.replace('/', '\n')))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("hazard.csv")
                .hasMessageContaining(words);
    }

    @Test
    void aFloodLevelMayBeNegative() throws Exception {
        assertThat(read("event_id,site_id,PGA\na,1,-2\na,2,1\n", "HAZARD_TYPE", "flood")
                        .intensity(0, PUMP))
                .isEqualTo(-2);
    }
}
