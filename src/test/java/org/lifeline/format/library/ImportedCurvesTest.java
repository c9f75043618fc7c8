package org.lifeline.format.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.lifeline.curve.Interval;
import org.lifeline.format.file.InputFile;
import org.lifeline.format.sira.JsonModelReader;
import org.lifeline.format.sira.JsonModelWriter;
import org.lifeline.model.calibration.CandidateCurve;
import org.lifeline.model.calibration.CurveLibrary;
import org.lifeline.model.calibration.TypeEdits;
import org.lifeline.model.check.ModelCheck;
import org.lifeline.model.check.TypeDraft;
import org.lifeline.model.config.Config;
import org.lifeline.model.edit.DocumentContents;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.sheet.SheetName;
import org.lifeline.model.sheet.Worksheets;
import org.lifeline.testing.Command;
import org.lifeline.testing.Plant;

/** A library's curve, applied to a model and saved as JSON, gives its own tool's probabilities. Those are from SciPy. */
class ImportedCurvesTest {
    private static final String HEADER =
            "LS1-TruncateUpper,LS1-TruncateLower,LS1-Theta_1,LS1-Theta_0,LS1-Family,Demand-Unit,Demand-Type,ID\n";
    private static final String MEDIAN_HALF = "<params ls='a' mean='0.5665742265' stddev='0.3019502666'/>";

    private static CurveLibrary read(String text) throws InputException {
        return CurveLibraryReader.read(InputFile.ofText("library", text));
    }

    private static String nrml(String states, String function) {
        return "<nrml><fragilityModel><limitStates>" + states + "</limitStates><fragilityFunction id='t'>" + function
                + "</fragilityFunction></fragilityModel></nrml>";
    }

    private static DocumentContents applied(String library) throws InputException {
        CandidateCurve curve = read(library).types().get(0).curves().get(0);
        return TypeEdits.setCurve("Switchboard", "Failure", curve, "")
                .change()
                .apply(new DocumentContents(Plant.waterworks(), Config.EMPTY));
    }

    private static TypeDraft.State board(Worksheets sheets) {
        return TypeDraft.of(sheets.table(SheetName.COMP_TYPE_DMG_ALGO), "Switchboard")
                .states()
                .get(0);
    }

    private static void assertGives(String library, double x, double expected) throws InputException, IOException {
        DocumentContents contents = applied(library);
        ByteArrayOutputStream json = new ByteArrayOutputStream();
        JsonModelWriter.of(contents.sheets()).writeTo(json);
        Worksheets reopened =
                JsonModelReader.read(new InputFile(Path.of("model.json"), json.toByteArray()), new ArrayList<>());
        TypeDraft.State state = board(contents.sheets());
        Worksheets split = TypeEdits.split(state, state.rows().get(0), new Interval(0, 1))
                .change()
                .apply(contents)
                .sheets();

        assertThat(List.of(contents.sheets(), reopened, split)).allSatisfy(sheets -> {
            assertThat(ModelCheck.check(sheets, "model").problems()).isEmpty();
            assertThat(board(sheets).fragility().orElseThrow().at(x)).isCloseTo(expected, within(2e-6));
        });
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0.9,0.4,0.5,0.5,lognormal,g|0.3|0",
                "0.9,0.4,0.5,0.5,lognormal,g|0.5|0.311908",
                "0.9,0.4,0.5,0.5,lognormal,g|0.9|1",
                "90,40,0.5,50,lognormal,0.01 g|0.5|0.311908",
                "inf,0.4,0.2,0.5,normal,g|0.55|0.633280",
                "NaN,0.4,0.1,0.5,normal_std,g|0.55|0.633280",
                ",,4,50,weibull,mps|30|0.121553",
                "60,,4,50,weibull,mps|50|0.723029",
                "2,1,1.5,0,uniform,g|1.25|0.25",
                ",,,0.3,,g|0.3|0",
                ",,,0.3,,g|0.30001|1"
            })
    void pelicun(String row, double x, double expected) throws InputException, IOException {
        assertGives(HEADER + row + ",PGA,t", x, expected);
    }

    @ParameterizedTest
    @CsvSource({
        "0.3, 0.6, '', 0.1, 0.153473",
        "0.3, 0.6, '', 0.4, 0.327695",
        "0.3, 0.6, '', 1.2, 0.642311",
        "0.3, 0.6, 0.2, 0.1, 0.153473",
        "0.3, 0.6, 0.3, 0.3, 0",
        "0, 0.6, 0.45, 0.4, 0"
    })
    void continuousNrml(String lowest, String highest, String limit, double x, double expected)
            throws InputException, IOException {
        String levels =
                "<imls imt='PGA' minIML='%s' maxIML='%s' noDamageLimit='%s'/>".formatted(lowest, highest, limit);
        assertGives(nrml("a", levels + MEDIAN_HALF), x, expected);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0.1 0.4 0.8|0.0,0.6,0.9|0.6|0.75",
                "0.1,0.4,0.8|0, 0.6 ,0.9,|2|0.9",
                "0,1 0,4 0,8|0,0 0,6 0,9|0.6|0.75",
                "0.1 0.4 0.8|0,1 1|0.6|1",
                "0.1 0.4 0.8|0 0.6 0.9|0.2|0.2",
                "0.1 0.4 0.8|0 0.6 0.9|0.199|0",
                "0.4 0.8|0.6 0.9|0.3|0.3"
            })
    void discreteNrml(String levels, String probabilities, double x, double expected)
            throws InputException, IOException {
        assertGives(
                nrml(
                        "a",
                        "<imls imt='PGA' noDamageLimit='0.2'>" + levels + "</imls><poes ls='a'>" + probabilities
                                + "</poes>"),
                x,
                expected);
    }

    @Test
    void limitStatesAreFoundPastAGapAndBetweenCommas() throws InputException {
        assertThat(
                        read("ID,Demand-Type,Demand-Unit,LS4-Theta_0,LS1-Theta_0,LS3-Family,LS3-Theta_0\nt,PGA,g,0.9,0.2,lognormal,")
                                .types()
                                .get(0)
                                .curves())
                .extracting(CandidateCurve::state)
                .containsExactly("LS1", "LS4");
        assertThat(read(nrml("a,b", "<imls imt='PGA'/>" + MEDIAN_HALF + MEDIAN_HALF.replace("'a'", "'b'")))
                        .types()
                        .get(0)
                        .curves())
                .extracting(CandidateCurve::state)
                .containsExactly("a", "b");
    }

    static Stream<Arguments> unusableEntries() {
        return Stream.of(
                Arguments.of(HEADER + "0.4,0.9,0.5,0.5,lognormal,g,PGA,t", "limits are reversed"),
                Arguments.of(HEADER + "0.9,,,0.5,,g,PGA,t", "pelicun refuses"),
                Arguments.of(HEADER + ",,0.5,\"1,250\",lognormal,gal,PGA,t", "decimals or thousands"),
                Arguments.of(HEADER + ",,1,1,empirical,g,PGA,t", "cannot be used here"),
                Arguments.of("ID,Demand-Type,Demand-Unit,Demand-Expression,LS1-Theta_0\nt,PGA,g,X1*2,1", "formula"),
                Arguments.of(nrml("a", "<imls imt='PGA'/>" + MEDIAN_HALF + MEDIAN_HALF), "2 curves for"),
                Arguments.of(
                        nrml("a", "<imls imt='PGA'/>" + MEDIAN_HALF + MEDIAN_HALF.replace("'a'", "'b'")),
                        "limitStates names 1"));
    }

    @ParameterizedTest
    @MethodSource("unusableEntries")
    void anEntryThatCannotGiveItsToolsValuesIsLeftOutWithTheReason(String library, String reason)
            throws InputException {
        assertThat(read(library).types()).isEmpty();
        assertThat(read(library).incomplete().get(0).message()).contains(reason);
    }

    @Test
    void aRepeatedOrMissingColumnIsRefused() {
        assertThatThrownBy(() -> read("ID,LS1-Theta_0,LS1-Theta_0\nt,1,2")).hasMessageContaining("Two columns");
        assertThatThrownBy(() -> read("Demand-Type,LS1-Theta_0\nPGA,1")).hasMessageContaining("ID");
    }

    @Test
    void theListingShowsLimitsAndAWeibullsTrueMedian(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("wind.csv"), HEADER + "60,,4,50,weibull,mps,Peak Gust Wind Speed,door");
        JsonNode curve = Command.run("curves", file, "--json").json().at("/types/0/curves/0");

        assertThat(curve.get("median").asDouble()).isCloseTo(45.6222, within(1e-4));
        assertThat(Stream.of("scale", "shape", "lower_limit", "upper_limit", "beyond_limits")
                        .map(name -> curve.get(name).asText()))
                .containsExactly("50.0", "4.0", "null", "60.0", "truncate");
        assertThat(Command.run("curves", file).succeeded().out()).containsPattern("45.6222 +50 +4 +60 +truncate");
    }
}
