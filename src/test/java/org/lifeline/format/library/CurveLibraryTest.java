package org.lifeline.format.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lifeline.curve.Curve;
import org.lifeline.format.file.InputFile;
import org.lifeline.model.IntensityMeasure;
import org.lifeline.model.calibration.CurveLibrary;
import org.lifeline.model.problem.InputException;
import org.lifeline.testing.Command;
import org.lifeline.testing.Reference;

class CurveLibraryTest {
    private static CurveLibrary read(String text) throws InputException {
        return CurveLibraryReader.read(InputFile.ofText("library", text));
    }

    private static Curve only(String nrml) throws InputException {
        return read("<nrml><fragilityModel><limitStates>slight</limitStates>" + nrml + "</fragilityModel></nrml>")
                .types()
                .get(0)
                .curves()
                .get(0)
                .curve();
    }

    @Test
    @Reference.Needed
    void thePublishedLibrariesGiveTheirValues() throws IOException {
        JsonNode power = Command.run("curves", Reference.path("curve-libraries/hazus_power_fragility.csv"), "--json")
                .json()
                .at("/types/0");
        assertThat(power.get("id").asText()).isEqualTo("EP.S.L.A");
        assertThat(power.findValues("median")).extracting(JsonNode::asDouble).containsExactly(0.15, 0.29, 0.45, 0.90);
        JsonNode water = Command.run("curves", Reference.path("curve-libraries/hazus_water_fragility.csv"), "--json")
                .json()
                .at("/types/0");
        assertThat(water.at("/curves/0/function").asText()).isEqualTo("tabulated");
        assertThat(water.get("intensity_measure").asText()).isEqualTo("Peak Ground Velocity");
        JsonNode slight = Command.run("curves", Reference.path("openquake/fragility_model_continuous.xml"), "--json")
                .json()
                .at("/types/0/curves/0");
        assertThat(slight.get("median").asDouble()).isCloseTo(0.134151, within(1e-6));
        assertThat(slight.get("beta").asDouble()).isCloseTo(0.593646, within(1e-6));
        assertThat(Command.run("curves", Reference.path("openquake/fragility_model_discrete.xml"), "--json")
                        .json()
                        .at("/types/0/curves/0/points/1/y")
                        .asDouble())
                .isEqualTo(0.771);
    }

    @Test
    void incompleteRowsAreListedAndTheRestAreRead() throws InputException {
        CurveLibrary library = read("""
                ID,Incomplete,Demand-Type,Demand-Unit,LS1-Family,LS1-Theta_0,LS1-Theta_1,LS2-Family,LS2-Theta_0,LS2-Theta_1
                marked,1,Peak Ground Acceleration,g,lognormal,0.2,0.4
                pump,0,Peak Ground Acceleration,g,lognormal,0.2,0.4,normal,0.5,0.2
                blank,0,Peak Ground Acceleration,g,lognormal,0.2,
                zero,0,Peak Ground Acceleration,g,lognormal,0.2,0
                pipe,0,Peak Ground Velocity,cmps,multilinear_CDF,"1,3|0,1"
                """);
        assertThat(library.types()).extracting(CurveLibrary.Type::id).containsExactly("pump", "pipe");
        assertThat(library.incomplete())
                .extracting(problem -> problem.row().getAsInt())
                .containsExactly(2, 4, 5);
        assertThat(library.types().get(0).curves().get(1).curve().at(0.6)).isCloseTo(0.841345, within(1e-6));
        assertThat(library.types().get(1).curves().get(0).curve().at(1.5)).isEqualTo(0.25);
        assertThat(library.search("VELOCITY pi")).hasSize(1);
    }

    /** A mean of 1.25 with a deviation of 0.9375 is a median of 1. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "<fragilityFunction id='a' format='continuous' shape='logncdf'><imls imt='PGA' noDamageLimit='0.5'/><params ls='slight' mean='1.25' stddev='0.9375'/></fragilityFunction>",
                "<ffs noDamageLimit='0.5' type='lognormal'><taxonomy>a</taxonomy><IML IMT='PGA' imlUnit='g'/><ffc ls='slight'><params mean='1.25' stddev='0.9375'/></ffc></ffs>"
            })
    void aContinuousCurveGivesNoDamageAtItsNoDamageLimit(String nrml) throws InputException {
        assertThat(only(nrml).at(1)).isCloseTo(0.5, within(1e-12));
        assertThat(only(nrml).at(0.5)).isZero();
        assertThat(only(nrml).at(0.500001)).isGreaterThan(0.1);
    }

    @Test
    void aDiscreteCurveGivesNoDamageWithoutShaking() throws InputException {
        Curve curve = only(
                "<fragilityFunction id='a'><imls imt='PGA'>0.2 1</imls><poes ls='slight'>0.4 1</poes></fragilityFunction>");
        assertThat(curve.at(0)).isZero();
        assertThat(curve.at(0.1)).isEqualTo(0.2);
    }

    @Test
    void unusableFilesAreRefused() {
        assertThatThrownBy(() -> read("<!DOCTYPE a [<!ENTITY e SYSTEM 'other.txt'>]><a>&e;</a>"))
                .hasMessageContaining("DOCTYPE");
        assertThatThrownBy(() -> read("<a>".repeat(200) + "</a>".repeat(200))).hasMessageContaining("limit of 100");
        assertThatThrownBy(() -> read("<nrml>\n<fragilityModel>"))
                .hasMessageContaining("line 2")
                .hasMessageContaining("truncated");
        assertThatThrownBy(() -> read("<nrml/>")).hasMessageContaining("no fragilityModel");
        assertThatThrownBy(() -> read("a,b")).hasMessageContaining("LS1-Theta_0");
    }

    @Test
    void unitsAreConvertedAndMeasuresAreNot() {
        IntensityMeasure velocity = new IntensityMeasure("Peak Ground Velocity", "inps");
        assertThat(velocity.factorTo(new IntensityMeasure("PGV", "cm/s")).getAsDouble())
                .isCloseTo(2.54, within(1e-12));
        assertThat(velocity.factorTo(new IntensityMeasure("PGA", "g"))).isEmpty();
        assertThat(velocity.differenceFrom(new IntensityMeasure("PGA", "g")))
                .contains("Peak Ground Velocity (inps)", "PGA (g)");
    }
}
