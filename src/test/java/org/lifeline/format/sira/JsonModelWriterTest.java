package org.lifeline.format.sira;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.lifeline.format.file.InputFile;
import org.lifeline.model.check.ModelCheck;
import org.lifeline.model.config.Config;
import org.lifeline.model.edit.DocumentContents;
import org.lifeline.model.edit.RenameEdits;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.sheet.Column;
import org.lifeline.model.sheet.SheetName;
import org.lifeline.model.sheet.Worksheets;
import org.lifeline.testing.Plant;

class JsonModelWriterTest {
    private static final List<String> CURVES = List.of(
            "no|lognormal|0.5|0.4|0.1|1|0|0.2|||lognormal|5|0.5",
            "no|Normal|0.5||0.1|1|0||2|0|normal|5||9",
            "no|normal_cdf|0.5|0.2|0|1|0||||rayleigh|0|3",
            "no|rayleigh|0.5||0.1|1|0||||uniform|1|3",
            "no|triangular|0.5||0.1|1|0||||triangular|1|3",
            "no|constant|0.25|||1|0",
            "no|step||||1|0||||normal|5|1|||0.2:0; 0.6:0.5",
            "no|reliability||||1|0||||normal|5|1|||0:3; 1:-1",
            "yes|lognormal|0.5|0.4|0|1|0||0.7|0.1|normal|5|1");

    private static Worksheets reopened(Worksheets sheets) throws InputException {
        return JsonModelReader.read(
                new InputFile(Path.of("model.json"), JsonModelWriter.of(sheets).bytes()), new ArrayList<>());
    }

    @Property(seed = "1", tries = 60)
    void savingAndOpeningGivesBackTheSameFacility(@ForAll long seed) throws InputException {
        Random random = new Random(seed);
        Worksheets sheets = new RenameEdits.Name(RenameEdits.COMPONENT, "tank", "")
                .renameTo(List.of("007", "7", "=1+1", "\"\u6c34\\").get(random.nextInt(4)))
                .change()
                .apply(new DocumentContents(Plant.waterworks(), Config.EMPTY))
                .sheets();
        for (int state = 3; state < 6; state++) {
            sheets = Plant.add(
                    sheets,
                    SheetName.COMP_TYPE_DMG_ALGO,
                    "|" + (random.nextBoolean() ? "Pump" : "Tank") + "|DS" + state + "|"
                            + CURVES.get(random.nextInt(CURVES.size())));
        }
        assertThat(Plant.facility(reopened(sheets))).isEqualTo(Plant.facility(sheets));
        assertThat(JsonModelWriter.of(reopened(reopened(sheets))).bytes())
                .isEqualTo(JsonModelWriter.of(reopened(sheets)).bytes());
    }

    @Test
    void mistakesAndOwnColumnsAreKept() throws InputException {
        Worksheets faulty = Plant.set(
                        Plant.set(Plant.waterworks(), Column.BETA, 2, "wide"), Column.COMPONENT_ID, 4, "pump_1")
                .with(Plant.table(
                        SheetName.SUPPLY_SETUP,
                        "input_node|capacity_fraction|commodity_type|Owner\nwell|1|water|City"));
        assertThat(ModelCheck.check(reopened(faulty), "").problems())
                .extracting(Problem::explanation)
                .isEqualTo(ModelCheck.check(faulty, "").problems().stream()
                        .map(Problem::explanation)
                        .toList());
        assertThat(reopened(faulty).table(SheetName.SUPPLY_SETUP).cell(0, 4).text())
                .isEqualTo("City");
    }

    @Test
    void usesSirasKeysAndSpellsOutDefaults() throws IOException {
        JsonNode json = new ObjectMapper()
                .readTree(JsonModelWriter.of(Plant.set(Plant.waterworks(), Column.LINK_CAPACITY, 2, ""))
                        .bytes());
        assertThat(json.at("/node_conn_df/0/link_capacity").asInt()).isEqualTo(1);
        JsonNode state = json.at("/component_list/pump_1/damages_states_constructor/2");
        assertThat(state.at("/response_function_constructor/median").asDouble()).isEqualTo(0.6);
        assertThat(state.at("/recovery_function_constructor").toString())
                .isEqualTo("{\"function_name\":\"Normal\",\"mean\":20,\"stddev\":5}");
    }

    @Test
    void theLastIdGetsAsManyStatesAsAnyOtherSinceSiraFailsOtherwise() throws IOException {
        JsonNode components = new ObjectMapper()
                .readTree(JsonModelWriter.of(Plant.waterworks()).bytes())
                .get("component_list");
        assertThat(Stream.of("well", "town", "tank")
                        .map(id -> components
                                .get(id)
                                .get("damages_states_constructor")
                                .size()))
                .containsExactly(3, 1, 3);
    }

    @Test
    void saysWhatItCannotHold() {
        assertThat(JsonExportWarnings.of(Plant.waterworks(), false)).isEmpty();
        Worksheets sheets = Plant.add(
                        Plant.set(Plant.waterworks(), Column.RECOVERY_FUNCTION, 2, "uniform"),
                        SheetName.COMP_TYPE_DMG_ALGO,
                        "6|Chimney|Failure")
                .with(Plant.table(SheetName.DAMAGE_STATE_DEF, "component_type|damage_state|photo\nPump|Worn|p.jpg"));
        assertThat(String.join("\n", JsonExportWarnings.of(sheets, true)))
                .contains(
                        "other sheets",
                        "\"Chimney\"",
                        "damage_state_def row 2",
                        "\"photo\"",
                        "SIRA cannot run them: uniform");
    }
}
