package org.lifeline.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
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
                "im,damage_state,count/0.2,none,9/0.2,Complete,1/0.45,None,5/0.45,complete,5",
                "im,damage_state,n,k/0.2,Leak,10,1/0.45,Leak,10,5",
                "pga,failed/0.2,yes/0.2,no/0.2,no/0.2,no/0.2,no/0.2,no/0.2,no/0.2,no/0.2,no/0.2,no/0.45,yes/0.45,no"
            })
    void everyFormOfOneSurveyGivesOneCurve(String text) throws IOException {
        JsonNode curve = fit(text).json().at("/curves/0");
        assertThat(curve.get("median").asDouble()).isCloseTo(0.45, within(1e-6));
        assertThat(curve.get("beta").asDouble()).isCloseTo(BETA, within(1e-6));
    }

    /** The shares 0.5 and 0.1 at 0.2, and 0.9 and 0.5 at 0.45, lie exactly on two curves with one beta. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "im,n,complete,slight/0.2,10,1,5/0.45,10,5,9",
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
                "im,n,slight,complete/0.2,10,1,2|More items reach",
                "im,n,k/0.1,5,0/0.2,5,5|perfectly separated"
            })
    void faultyDataAreRefused(String text, String words) throws IOException {
        Command command = fit(text);
        command.refusedWith("seen.csv", words);
        assertThat(command.out()).isEmpty();
    }
}
