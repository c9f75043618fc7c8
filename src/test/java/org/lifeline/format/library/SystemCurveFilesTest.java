package org.lifeline.format.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lifeline.analysis.fragility.StateFit;
import org.lifeline.analysis.fragility.SystemFragility;
import org.lifeline.curve.Lognormal;
import org.lifeline.format.file.InputFile;
import org.lifeline.model.FragilityBasis;
import org.lifeline.model.Scenario;
import org.lifeline.model.calibration.CurveLibrary;
import org.lifeline.model.config.Setting;
import org.lifeline.model.problem.InputException;

class SystemCurveFilesTest {
    private static final SystemFragility FIT = new SystemFragility(
            FragilityBasis.LOSS,
            List.of(
                    fitted("DS1 Minor", 0.3, 0.5),
                    fitted("DS2 Extensive", 0.6, 0.4),
                    new StateFit("DS3 Complete", StateFit.Status.NEVER_REACHED, null, Double.NaN, 0, false)));

    private static StateFit fitted(String state, double median, double beta) {
        return new StateFit(state, StateFit.Status.FITTED, new Lognormal(median, beta, 0), 0, 1, false);
    }

    private static Scenario scenario(String name, String measure, String unit) {
        return new Scenario(
                Map.of(
                        Setting.MODEL_NAME,
                        List.of(name),
                        Setting.HAZARD_INTENSITY_MEASURE_PARAM,
                        List.of(measure),
                        Setting.HAZARD_INTENSITY_MEASURE_UNIT,
                        List.of(unit)),
                "days");
    }

    private static String text(Scenario scenario, String file) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        new SystemCurveFiles(FIT, scenario).files().get(file).writeTo(out);
        return out.toString(StandardCharsets.UTF_8);
    }

    @Test
    void nrmlHasTheArithmeticMeanAndDeviation() throws IOException {
        // scipy.stats.lognorm(0.5, scale=0.3) has the mean 0.339944 and the deviation 0.181170.
        assertThat(text(scenario("Plant", "PGA", "g"), SystemCurveFiles.NRML))
                .contains("<limitStates>DS1_Minor DS2_Extensive</limitStates>")
                .containsPattern("ls=\"DS1_Minor\" mean=\"0.339944[0-9]*\" stddev=\"0.181170");
    }

    @ParameterizedTest
    @CsvSource({
        "PGA, m/s2, PGA, 'Peak Ground Acceleration,g'",
        "PGV, m/s, PGV, 'Peak Ground Velocity,cmps'",
        "Sa(T=1s), g, SA(1), 'Spectral Acceleration|1.0,g'",
        "Flood depth, ft, FlowDepth, 'Peak Inundation Height,m'",
        "Gust speed, km/h, Gust speed, 'Peak Gust Wind Speed,mps'",
        "Ash load, kPa, Ash load, 'Ash load,kPa'"
    })
    void bothFilesComeBackAsTheSameCurves(String measure, String unit, String imt, String demand)
            throws IOException, InputException {
        Scenario scenario = scenario("Plant", measure, unit);
        assertThat(text(scenario, SystemCurveFiles.NRML)).contains("imt=\"" + imt + "\"");
        assertThat(text(scenario, SystemCurveFiles.PELICUN)).contains("Plant,0," + demand + ",0,1,lognormal");

        for (String file : List.of(SystemCurveFiles.NRML, SystemCurveFiles.PELICUN)) {
            CurveLibrary.Type type = CurveLibraryReader.read(InputFile.ofText(file, text(scenario, file)))
                    .types()
                    .get(0);
            double factor = type.measure().factorTo(scenario.measure()).orElseThrow();
            assertThat(type.curves()).hasSize(2);
            for (double x = 0; x < 9; x += 0.07) {
                assertThat(type.curves().get(1).times(factor).curve().at(x))
                        .isCloseTo(new Lognormal(0.6, 0.4, 0).at(x), within(1e-8));
            }
        }
    }

    @Test
    void aNameStaysTextAndGivesAnIdThatBothProgramsTake() throws IOException, InputException {
        Scenario scenario = scenario("=66-kV <Z\u00fcrich> & \"co\"", "PGA", "g");

        for (String file : List.of(SystemCurveFiles.NRML, SystemCurveFiles.PELICUN)) {
            assertThat(CurveLibraryReader.read(InputFile.ofText(file, text(scenario, file)))
                            .types())
                    .extracting(CurveLibrary.Type::id)
                    .containsExactly("System_66_kV_Zurich_co");
        }
        assertThat(text(scenario, SystemCurveFiles.NRML)).contains("=66-kV &lt;Z\u00fcrich&gt; &amp; \"co\"");
    }

    @Test
    void whatIsLeftOutOrUnknownIsSaid() {
        assertThat(String.join(" ", new SystemCurveFiles(FIT, scenario("Plant", "Gust", "m/s")).notes()))
                .contains("leave out DS3 Complete", "In system_fragility_nrml.xml, the measure is left as Gust (m/s)");
        SystemFragility none =
                new SystemFragility(FragilityBasis.LOSS, FIT.states().subList(2, 3));
        assertThat(new SystemCurveFiles(none, scenario("Plant", "PGA", "g")).files())
                .isEmpty();
    }
}
