package org.lifeline.format.hazard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.parquet.conf.PlainParquetConfiguration;
import org.apache.parquet.example.data.simple.SimpleGroupFactory;
import org.apache.parquet.hadoop.example.ExampleParquetWriter;
import org.apache.parquet.io.LocalInputFile;
import org.apache.parquet.io.LocalOutputFile;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.MessageTypeParser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lifeline.curve.Interval;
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
        assertThat(warnings).singleElement().matches(Problem::isNote);
        warnings.clear();
        read("pos_x,pos_y,small\n10,50,0.1\n11,50,0.1\n");
        assertThat(warnings)
                .filteredOn(problem -> !problem.isNote())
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
                "event_id,site_id,PGA/a,1,0.1/a,2,-0.2|below 0",
                "event_id,site_id,PGA/a,1,0.1/a,2,-9999|line 3, PGA: \"-9999\": This is a NoData mark",
                "pos_x,pos_y,a/150.1,-35,9.96921e+36|line 2, a: \"9.96921e+36\": This is a NoData mark",
                "event_id,site_id,PGA/7,1,0.1/7.0,2,0.1|one event that is spelled in two ways",
                "event_id,site_id,PGA,PGA/a,1,0.1,0.2|Several columns could be the intensity",
                "event_id,site_id,PGA (cm)/a,1,0.1|the two units measure different things",
                "event_id,site_id,PGA (gee)/a,1,0.1|The unit \"gee\" is not known",
                "event_id,site_id,gmv_PGV/a,1,0.1|\"PGV (cm/s)\": This is another intensity measure than the model's, PGA (g)",
                "lon,lat,PGV_1,PGV_2/150,-35,1,2|another intensity measure",
                "event_id,site_id,IMT,value/a,1,SA(1.0),1|another intensity measure",
                "event_id,site_id,IMT,value/a,1,PGA,1/a,2,PGV,1|line 3, IMT",
                "event_id,lon,lat,PGA/1,150,-35,1|each needs a site_id",
                "event_id,site_id,PGA/a,1,0.1/a,2,0.1/a,1,0.2|already has another intensity",
                "event_id,site_id,PGA/a,1,0,1|more values than the header",
                "event_id,site_id,shaking/a,1,0.1|Set HAZARD_INPUT_HEADER",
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

    private String messages() {
        return warnings.stream()
                .map(problem -> problem.severity().label() + ": " + problem.message())
                .collect(Collectors.joining("\n"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "event_id,site_id,gmv_PGA\na,1,0.5\na,2,0.5\n",
                "#,,generated_by='OpenQuake engine'\nevent_id,site_id,PGA\na,1,0.5\na,2,0.5\n",
                "event_id,site_id,PGV (cm/s),pga_%g\na,1,9,50\na,2,9,50\n",
                "event_id,site_id,intensity [gal]\na,1,490.3325\na,2,490.3325\n",
                "event_id,site_id,IMT,value,unit\na,1,PGA,50,%g\na,2,PGA,50,%g\n",
                "lon,lat,T100_gal\n150.2,-35,490.3325\n",
                "lon,lat,a (g)\n150.2,-35,0.5\n"
            })
    void aStatedUnitIsConvertedWithANote(String text) throws Exception {
        assertThat(read(text, "INTENSITY_MEASURE_UNIT", "m/s2").intensity(0, PUMP))
                .isCloseTo(4.903325, within(1e-12));
        assertThat(messages()).contains("note: hazard.csv: Converted from").doesNotContain("warning");
    }

    @Test
    void aScalingFactorReplacesTheConversion() throws Exception {
        assertThat(read(
                                "event_id,site_id,gmv_PGA\na,1,0.5\na,2,0.5\n",
                                "INTENSITY_MEASURE_UNIT",
                                "m/s2",
                                "HAZARD_SCALING_FACTOR",
                                "10")
                        .intensity(0, PUMP))
                .isEqualTo(5);
        assertThat(messages()).contains("warning", "HAZARD_SCALING_FACTOR, 10,", "9.80665");
    }

    @Test
    void aSpectralAccelerationIsFoundByItsPeriod() throws Exception {
        assertThat(read(
                                "event_id,site_id,gmv_SA(1.0),gmv_SA(0.3)\na,1,1,3\na,2,1,3\n",
                                "INTENSITY_MEASURE_PARAM",
                                "Sa 0.30s")
                        .intensity(0, PUMP))
                .isEqualTo(3);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a,2,",
                "a,2,dry",
                "a,2,NaN",
                "a,2,-9999",
                "a,2,-3.4028235e+38",
                "a,2,9.96921e+36",
                "a,2,-32768",
                ""
            })
    void aFloodsSiteWithNoValueIsDry(String row) throws Exception {
        Hazard hazard = read(
                "event_id,site_id,Level\na,1,-2\n" + row + "\nb,1,\nb,2,-1\nc,1,\n",
                "HAZARD_TYPE",
                "flood",
                "INTENSITY_MEASURE_PARAM",
                "Level",
                "INTENSITY_MEASURE_UNIT",
                "m");

        assertThat(hazard.intensity(0, TANK)).isEqualTo(Hazard.DRY);
        assertThat(hazard.intensity(0)).isEqualTo(-2);
        assertThat(hazard.intensity(2)).isNaN();
        assertThat(hazard.range(TANK)).isEqualTo(new Interval(-1, -1));
        assertThat(messages().contains("line 3, Level")).as(messages()).isEqualTo(row.matches(".*[0-9]{2}"));
    }

    @Test
    void noDataFarFromTheModelDoesNotMatter() throws Exception {
        assertThat(read("lon,lat,a\n150.2,-35,0.3\n160,-35,-9999\n").intensity(0, TANK))
                .isEqualTo(0.3);
        assertThat(read("event_id,site_id,PGA\na,1,0.1\na,2,0.2\na,3,-9999\n").intensity(0, TANK))
                .isEqualTo(0.2);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "event_id,site_id,PGA/a,1,9/a,2,50|which nature does not reach",
                "event_id,site_id,PGA,annual_rate/a,1,0.1,0.01/a,2,0.1,0.01|every event counts once",
                "event_id,site_id,PGA/a,1,0.1/a,2,0.1/b,S1,0.2|line 4, site_id: \"S1\"",
                "Shaking in %g/event_id,site_id,PGA/a,1,1/a,2,1|The title mentions %g",
                "lon,lat,PGA_100,vel_100/150.2,-35,0.1,2|not those of events in PGA: \"vel_100\""
            })
    void whatIsDoubtfulGetsAWarning(String lines, String words) throws Exception {
        read(lines.replace('/', '\n'));
        assertThat(messages().lines()).anyMatch(line -> line.startsWith("warning") && line.contains(words));
    }

    @Test
    void anEarthquakesMissingRowsAreCounted() throws Exception {
        read("event_id,site_id,PGA\na,1,0.1\na,2,0.2\nb,1,0.3\n");
        assertThat(messages()).contains("warning", "1 of the 4 pairs", "\"b\"", "counts as 0");
    }

    @ParameterizedTest
    @ValueSource(strings = {"2.0", "002", "+2", "2e+00", "\"2,00\""})
    void aRespelledSiteIsTheSameSite(String site) throws Exception {
        assertThat(read("event_id,site_id,PGA\na,1,0.1\na,2,0.2\nb,1,0.3\nb," + site + ",0.4\nb,2.1,9\nb,20,9\n")
                        .intensity(1, TANK))
                .isEqualTo(0.4);
        assertThat(messages()).contains("line 5, site_id", "another spelling");
    }

    @Test
    void onlyAWideFilesEventsAreRun() throws Exception {
        assertThat(
                        read("fid,lon,lat,Ground elevation (m),vs30,SA(0.3)_1,PGA_1,PGA_2,name\n7,150.2,-35,11,400,0.9,0.1,0.2,x\n")
                                .eventIds())
                .containsExactly("PGA_1", "PGA_2");
        assertThat(messages())
                .contains("warning", "\"fid\", \"Ground elevation (m)\", \"vs30\", \"SA(0.3)_1\", \"name\"");

        String unclear = "lon,lat,liquefiable,quake_a,quake_b\n150.2,-35,1,0.1,0.2\n";
        read(unclear);
        assertThat(messages()).contains("not named like the others: \"liquefiable\"");
        warnings.clear();
        assertThat(read(unclear, "HAZARD_EVENT_COLUMNS", "Quake_*").eventIds()).containsExactly("quake_a", "quake_b");
        assertThat(warnings).allMatch(Problem::isNote);
    }

    @Test
    void unsignedIdsInParquetKeepTheirValues() throws Exception {
        MessageType schema = MessageTypeParser.parseMessageType(
                "message m { required int64 event_id (INTEGER(64,false)); required int32 site_id (INTEGER(32,false)); required int32 PGA (INTEGER(8,false)); }");
        Path file = folder.resolve("events.parquet");
        try (var writer = ExampleParquetWriter.builder(new LocalOutputFile(file))
                .withConf(new PlainParquetConfiguration())
                .withType(schema)
                .build()) {
            writer.write(new SimpleGroupFactory(schema)
                    .newGroup()
                    .append("event_id", -1L)
                    .append("site_id", (int) 3_000_000_000L)
                    .append("PGA", 200));
        }

        try (ParquetRows rows = ParquetRows.open("events.parquet", new LocalInputFile(file))) {
            rows.next();
            assertThat(List.of(rows.field(0), rows.field(1), rows.field(2)))
                    .containsExactly("18446744073709551615", "3000000000", "200");
        }
    }

    @Test
    void aFloodLevelMayBeNegative() throws Exception {
        assertThat(read("event_id,site_id,PGA\na,1,-2\na,2,1\n", "HAZARD_TYPE", "flood")
                        .intensity(0, PUMP))
                .isEqualTo(-2);
    }
}
