package org.lifeline.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lifeline.testing.Command;
import org.lifeline.testing.Plant;
import org.lifeline.testing.Workbooks;

/** The waterworks' tank is in series with all else, and alone costs over 40% of the value: DS3 Extensive by loss. */
class CalibrateCommandTest {
    @TempDir
    static Path folder;

    private static Path project;

    @BeforeAll
    static void writeProject() throws IOException {
        project = Workbooks.project(folder.resolve("plant"), Plant.waterworks(), "{}");
    }

    private static Command calibrate(String table, String... more) throws IOException {
        Path file = Files.writeString(Files.createTempFile(folder, "record", ".csv"), table);
        return Command.run(Stream.concat(Stream.of("calibrate", project, "--observed", file), Stream.of(more))
                .toArray());
    }

    private static double factor(Command command) throws IOException {
        return command.json().get("types").get(0).get("median_factor").asDouble();
    }

    @Test
    void everyFormOfOneRecordGivesOneFactor() throws IOException {
        String[] options = {"--type", "Tank", "--state", "complete", "--json"};
        Command counts = calibrate("intensity,trials,exceedances\n0.6,4,1\n0.9,3,2\n", options);
        Command items = calibrate("PGA (%g);failed\n60;yes\n60;no\n60;no\n60;no\n90;yes\n90;yes\n90;no\n", options);
        Command byState = calibrate("PGA,None,Moderate,Complete\n0.6,2,1,1\n0.9,0,1,2\n", options);

        Command chosen = calibrate(
                "PGA,trials,failures,exceedances\n0.6,4,1,0\n0.9,3,2,0\n",
                "--type=Tank",
                "--state=DS4",
                "--json",
                "--column=exceedances=failures");

        assertThat(factor(chosen)).isEqualTo(factor(counts));
        assertThat(factor(items)).isCloseTo(factor(counts), within(1e-6));
        assertThat(factor(byState)).isCloseTo(factor(counts), within(1e-6));
        JsonNode tank = counts.json().get("types").get(0);
        assertThat(tank.get("component_type").asText()).isEqualTo("Tank");
        assertThat(factor(counts))
                .isStrictlyBetween(tank.get("low").asDouble(), tank.get("high").asDouble());
        assertThat(counts.json().get("outcome").asText()).contains("DS4 Complete, by economic loss");
    }

    @Test
    void aRecordThatNoFactorExplainsIsSaidToBeSo() throws IOException {
        Command command = calibrate("intensity,trials,exceedances\n0.9,50,5\n", "--type", "Tank", "--json");

        assertThat(command.json().get("explained").asBoolean()).isFalse();
        assertThat(command.err()).contains("No factors on these types explain the target", "10% of 50 reached");
    }

    @Test
    void whatCannotBeMeantIsRefused() throws IOException {
        String table = "intensity,trials,exceedances\n0.6,4,1\n";
        calibrate(table, "--type", "Tnak").refusedWith("Tnak", "Pump, Switchboard and Tank");
        calibrate(table).refusedWith("--type");
        calibrate(table, "--type", "Tank", "--state", "DS7").refusedWith("no state", "DS4 Complete");
        calibrate(table.replace("intensity", "PGV (cm/s)"), "--type", "Tank").refusedWith("PGV");
        calibrate("intensity,trials,exceedances\n0,4,0\n", "--type", "Tank").refusedWith("above 0");
        Command.run("calibrate", project, "--curve", "0.4", "--type", "Tank").refusedWith("a median and a beta");
        Command.run("calibrate", project, "--target", "x", "--type", "Tank").refusedWith("no target");
    }
}
