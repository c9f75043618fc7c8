package org.lifeline.format.damage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lifeline.format.file.InputFile;
import org.lifeline.model.Facility;
import org.lifeline.model.damage.KnownDamage;
import org.lifeline.model.problem.InputException;
import org.lifeline.testing.Plant;

class DamageListFileTest {
    private static final Facility PLANT = Plant.facility(Plant.waterworks());
    private static final KnownDamage EXPECTED = new KnownDamage(
            List.of(
                    new KnownDamage.Entry("board", "Switchboard", "Failure", OptionalDouble.empty()),
                    new KnownDamage.Entry("tank", "Tank", "DS2 Complete", OptionalDouble.of(10.5))),
            "days");

    private static KnownDamage read(String text) throws InputException {
        return DamageListFile.read(
                InputFile.ofText("list.csv", text.replace('/', '\n')), PLANT, Plant.scenario(), new ArrayList<>());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "component_id,damage_state,duration/tank,DS2 Complete,10.5/board,Failure,",
                "Inspection of 3 May/Duration;Component;State;Notes/10,5;tank;complete;leaks/;board;1;/;pump_1;None;",
                "component_id,damage_state,duration (weeks)/tank,ds2,1.5/board,DS1/pump_2,0/town,DS0",
                "component_id\tdamage_state\tduration_hours/tank\t2\t252/board\tFAILURE\tNA"
            })
    void aListIsReadAsPeopleWriteIt(String text) throws InputException {
        assertThat(read(text)).isEqualTo(EXPECTED);
    }

    @Test
    void allTheFaultyRowsAreNamedAtOnce() {
        assertThatThrownBy(() -> read("component_id,damage_state,duration/tnak,1,/board,1,/pump_1,bent,/pump_2,1,-2"))
                .hasMessageContainingAll("line 2", "line 4", "line 5")
                .hasMessageNotContaining("line 3");
    }

    @Test
    void whatIsSavedReadsBack() throws InputException {
        assertThat(read(new String(DamageListFile.content(EXPECTED).bytes(), StandardCharsets.UTF_8)))
                .isEqualTo(EXPECTED);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        duration|tnak,DS1,|no such component
        duration|tank,DS3,|"DS1 Slight", "DS2 Complete" or None
        duration|tank,,4|state is missing
        duration|town,DS1,|cannot be damaged
        duration|tank,DS1,/tank,DS2,|stands twice
        duration|tank,DS1,-2|not the length of a repair
        duration|tank,None,3|undamaged component has no repair
        duration (shifts)|tank,DS1,3|not a known unit
        """)
    void aFaultIsNamedWithItsPlace(String header, String rows, String words) {
        assertThatThrownBy(() -> read("component_id,damage_state," + header + "/" + rows))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("list.csv", "line", words);
    }
}
