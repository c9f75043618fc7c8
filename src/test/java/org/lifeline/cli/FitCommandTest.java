package org.lifeline.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lifeline.testing.Command;
import org.lifeline.testing.Reference;

class FitCommandTest {
    private static final double BETA = Math.log(0.45 / 0.2) / 1.2815515655;

    @TempDir
    Path folder;

    private Command fit(String text) throws IOException {
        return Command.run("fit", Files.writeString(folder.resolve("seen.csv"), text.replace('/', '\n')), "--json");
    }

    @Test
    @Reference.Needed
    void thePublishedStripesGiveThePublishedFit() throws IOException {
        JsonNode curve = Command.run("fit", Reference.path("observations/collapse-stripes.csv"), "--json")
                .json()
                .at("/curves/0");
        assertThat(curve.get("median").asDouble()).isCloseTo(1.2194, within(5e-5));
        assertThat(curve.get("beta").asDouble()).isCloseTo(0.3101, within(5e-5));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "intensity,trials,exceedances/0.2,10,1/0.45,10,5",
                "Shake table/Failures;PGA (g);N;Notes/5;0,45;10;x/1;0,2;10;/0;0;10;",
                "0.2\t10\t1/0.45\t10\t5",
                "0,2;10;1/0,45;10;5",
                "Stripe,AvgSA,n,collapses/1,0.2,10,1/2,0.45,10,5",
                "Failure rate,Failures,Depth error (m),Flow depth (m),Tests/0.1,1,0.3,0.2,10/0.5,5,0.6,0.45,10",
                "Site,Class,Gust (mph),Damage State(DS),count/1,3,0.2,0,9/2,3,0.2,1,1/3,3,0.45,0,5/4,3,0.45,1,5/5,3,-9999,1,4",
                "im,failed,survived/0.2,1,9/0.45,5,5",
                "Sa(T1) [g],Collapses,Non-collapses/0.2,1,9/0.45,5,5",
                "PGA,damage_state,Qty/0.2,0,9/0.2,1,1/0.45,0,5/0.45,1,5",
                "im,damage_state,count/0.2,none,9/0.2,Complete,1/0.45,None,5/0.45,complete,5",
                "im,damage_state,n,k/0.2,Leak,10,1/0.45,Leak,10,5",
                "pga,failed/0.2,yes/0.2,no/0.2,no/0.2,no/0.2,no/0.2,no/0.2,no/0.2,no/0.2,no/0.2,no/0.45,yes/0.45,no"
            })
    void everyFormOfOneSurveyGivesOneCurve(String text) throws IOException {
        JsonNode curve = fit(text).json().at("/curves/0");
        assertThat(curve.get("median").asDouble()).isCloseTo(0.45, within(1e-6));
        assertThat(curve.get("beta").asDouble()).isCloseTo(BETA, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Stoss;Anlagen;Ausgefallen/0,2;10;1/0,45;10;5 | intensity=1 trials=2 exceedances=3",
                "Survey, north/A,B,C/0.2,10,1/0.45,10,5 | intensity=A trials=B exceedances=C",
                "Shake,Result,Many/0.2,no,9/0.2,failed,1/0.45,no,5/0.45,failed,5 | intensity=Shake damage_state=Result trials=Many"
            })
    void columnsWithUnknownNamesCanBeChosen(String text, String choices) throws IOException {
        Object[] arguments = Stream.concat(
                        Stream.of(
                                "fit",
                                Files.writeString(folder.resolve("seen.csv"), text.replace('/', '\n'))
                                        .toString(),
                                "--json"),
                        Stream.of(choices.split(" ")).map(choice -> "--column=" + choice))
                .toArray();
        JsonNode curve = Command.run(arguments).json().at("/curves/0");
        assertThat(curve.get("median").asDouble()).isCloseTo(0.45, within(1e-6));
        assertThat(curve.get("beta").asDouble()).isCloseTo(BETA, within(1e-6));
    }

    /** The shares 0.5 and 0.1 at 0.2, and 0.9 and 0.5 at 0.45, lie exactly on two curves with one beta. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "im,n,complete,slight/0.2,10,1,5/0.45,10,5,9",
                "PGA,DS0,DS1,DS2/0.2,5,4,1/0.45,1,4,5",
                "PGA,total,None,Slight damage,Complete damage/0.2,10,5,4,1/0.45,10,1,4,5/Total,20,6,8,6",
                "PGA,n_D2,n_D1,n_D0/0.2,1,4,5/0.45,5,4,1",
                "PGA,0,1,2/0.2,5,4,1/0.45,1,4,5",
                "PGA,None,Washed away,Severe/0.2,5,1,4/0.45,1,5,4",
                "PGA,total,DS1,DS2/0.2,10,4,1/0.45,10,4,5",
                "PGA,total,DS0,DS1,DS2/0.2,10,10,5,1/0.45,10,10,9,5",
                "PGA,total,DS0,DS1,DS2/0.2,10,5,5,1/0.45,10,1,9,5",
                "PGA,n,Leak,Burst/0.2,10,5,1/0.45,10,9,5",
                "im,state,n/0.2,0,5/0.2,1,4/0.2,2,1/0.45,0,1/0.45,1,4/0.45,2,5",
                "im,ds,n,k/0.2,DS1,10,5/0.2,DS2,20,2/0.45,DS1,10,9/0.45,DS2,4,2"
            })
    void severalStatesShareABeta(String text) throws IOException {
        JsonNode curves = fit(text).json().get("curves");
        assertThat(curves.get(0).get("median").asDouble()).isCloseTo(0.2, within(1e-6));
        assertThat(curves.get(1).get("median").asDouble()).isCloseTo(0.45, within(1e-6));
        assertThat(curves.findValues("beta"))
                .allSatisfy(beta -> assertThat(beta.asDouble()).isCloseTo(BETA, within(1e-6)));
    }

    @Test
    void theColumnsThatWereUsedAreNamedAndAFlagChoosesThem() throws IOException {
        Path file = Files.writeString(folder.resolve("two.csv"), "PGA,PGV,n,k\n0.2,20,10,1\n0.45,45,10,5\n");

        Command command = Command.run("fit", file, "--json", "--column", "intensity=pgv");
        assertThat(command.json().at("/curves/0/median").asDouble()).isCloseTo(45, within(1e-4));
        assertThat(command.err()).contains("\"PGV\" as intensity", "Not used: \"PGA\"");
        assertThat(Command.run("fit", file, "--json", "--column", "intensity=1")
                        .json()
                        .at("/curves/0/median")
                        .asDouble())
                .isCloseTo(0.45, within(1e-6));
        Command.run("fit", file, "--column", "intensity=PGD").refusedWith("no column \"PGD\"");
        Command.run("fit", file, "--column", "intensity=1", "--column", "colour=2")
                .refusedWith("does not need");
    }

    @Test
    void countsThatCouldBeOfEitherKindGetAWarning() throws IOException {
        assertThat(fit("im,n,DS1,DS2/0.2,20,5,1/0.45,20,9,5").succeeded().err())
                .contains("warning", "or a worse one", "would also fit a damage matrix");
    }

    @Test
    void anItemWithNoIntensityIsNamedAndLeftOut() throws IOException {
        assertThat(fit("im,n,k/0.2,10,1/,10,9/0.45,10,5/NaN,3,3").succeeded().err())
                .contains("line 3, im", "left out", "line 5");
    }

    @Test
    void aStateThatIsNeverReachedIsNamedAndTheOthersAreFitted() throws IOException {
        Command command = fit("im,n,slight,complete/0.2,10,1,0/0.45,10,5,0");
        assertThat(command.json().get("curves")).hasSize(1);
        assertThat(command.err()).contains("No item is in the state complete");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "im,n,k/0.2,10,11|line 2, k: \"11\": There are more exceedances",
                "im,n,k/0.2,10,0.3|not a count",
                "im,n,k/0,10,1|no damage at an intensity of 0",
                "im,n,k/low,10,1|not a number",
                "im,n,k|no observations",
                "a,b,c/d,e,f|No header",
                "im,state/0.2,bent|cannot be told",
                "im,n,slight,complete/0.2,10,5,6|More items reach",
                "im,n,DS0,DS1,DS2/0.2,10,5,3,1|line 2, n: \"10\": The states' counts sum to 9",
                "im,DS1,DS2/0.2,5,3|how many items were undamaged",
                "im,None,Slight,Wrecked/0.2,5,3,2|\"Wrecked\": This column may count the items in a state",
                "im,n,Failures (%)/0.2,200,10|not percentages",
                "im,DS0 (%),DS1 (%)/0.2,90,10|not percentages",
                "Gust,Poles,Failed/30,100,0/40,100,7|--column trials=HEADER",
                "im,unit,n,k/0.2,g,10,1/4,m/s2,10,5|line 3, unit",
                "im,n,slight,Slight/0.2,10,5,3|count the same state",
                "Stripe,n,k/1,10,1|No header names the intensity",
                "ln(PGA),n,k/1,10,1|No header names the intensity",
                "PGA,PGV,n,k/0.2,20,10,1|could be the intensity: \"PGA\", \"PGV\". Choose one with --column intensity=HEADER",
                "im,n,k,k/0.2,10,1,2|\"k\" (column 3), \"k\" (column 4)",
                "im\tn\tk/0.2\t1,000\t1|could be thousands",
                "im;n;k/0,2;1.000;1|could be thousands",
                "im,n,k/0.1,5,0/0.2,5,5|perfectly separated"
            })
    void faultyDataAreRefused(String text, String words) throws IOException {
        Command command = fit(text);
        command.refusedWith("seen.csv", words);
        assertThat(command.out()).isEmpty();
    }
}
