package org.lifeline.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import javax.xml.xpath.XPath;
import javax.xml.xpath.XPathFactory;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lifeline.model.sheet.SheetName;
import org.lifeline.model.sheet.SheetRow;
import org.lifeline.model.sheet.Worksheets;
import org.lifeline.testing.Bridge;
import org.lifeline.testing.Command;
import org.lifeline.testing.Reference;
import org.lifeline.testing.Workbooks;

class WeakPointsCommandTest {
    private static final Path SCRAM = Path.of("/usr/bin/scram");

    @TempDir
    Path folder;

    private Path bridge() throws IOException {
        return Workbooks.project(folder, Bridge.sheets(), "{}");
    }

    static boolean hasScram() {
        return Files.isExecutable(SCRAM);
    }

    private static void assertHolds(JsonNode estimate, double truth) {
        assertThat(estimate.get("std_error").asDouble()).isLessThan(0.025 * truth);
        assertThat(estimate.get("probability").asDouble())
                .isCloseTo(truth, within(3.3 * estimate.get("std_error").asDouble()));
    }

    @Test
    @EnabledIf("hasScram")
    void scramReadsTheFaultTreeAndGivesTheBridgesProbability() throws Exception {
        Path tree = folder.resolve("tree.xml");
        Command.run("cutsets", bridge(), "--intensity", Bridge.intensity(0.1), "--fault-tree", tree)
                .succeeded();
        Process scram = new ProcessBuilder(SCRAM.toString(), "--probability", "true", tree.toString())
                .redirectErrorStream(true)
                .start();
        assertThat(new String(scram.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .contains("products=\"4\" probability=\"0.02152\"");
        assertThat(Files.readString(tree))
                .contains("<label>2&lt;3</label>", "<label>2.4</label>", "\"_2_4\"", "\"_2_4_2\"");
    }

    @Test
    void theOpenPsaReportFollowsTheGrammarOfTheReportLayer() throws Exception {
        Path report = folder.resolve("report.xml");
        Command.run("report", bridge(), "--out", report, "--intensity", Bridge.intensity(0.1))
                .succeeded();
        SchemaFactory.newDefaultInstance()
                .newSchema(getClass().getResource("report-layer.xsd"))
                .newValidator()
                .validate(new StreamSource(report.toFile()));
        XPath path = XPathFactory.newDefaultInstance().newXPath();
        org.w3c.dom.Document xml =
                DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().parse(report.toFile());
        assertThat(path.evaluate("count(//sum-of-products/product[@order = count(basic-event)])", xml))
                .isEqualTo("4");
        assertThat(path.evaluate(
                        "concat(//product-order, ' ', count(//measure), ' ', count(//curve), ' ', //software/@name)",
                        xml))
                .isEqualTo("3 5 7 Lifeline Workbench");
        assertThat(path.evaluate(
                        "boolean(//calculation-time[@name][. >= 0]/probability and //product-order/following-sibling::cut-off and not(contains(//model-features/@name, ' ')))",
                        xml))
                .as("the forms that SCRAM's schema asks for")
                .isEqualTo("true");
        assertThat(Double.parseDouble(path.evaluate("//measure[@name='loss-1']/mean/@value", xml)))
                .isCloseTo(new NormalDistribution().cumulativeProbability(Math.log(0.75)), within(0.04));
    }

    /** SciPy's quadrature of the bridge's polynomial over the one factor of the links' group gives the value. */
    @Test
    void correlationCountsInAnyRowOrderAndTheFaultTreeSaysThatItLacksIt() throws IOException {
        String config = "{\"DAMAGE_CORRELATION_ALL\": 0.2, \"DAMAGE_CORRELATION_GROUP\": 0.5, \"TOP_EVENT_INTENSITY\": "
                + Bridge.intensity(1e-6) + "}";
        Path project = Workbooks.project(folder.resolve("plain"), Bridge.sheets(), config);
        Path tree = folder.resolve("tree.xml");
        Command cutSets = Command.run("cutsets", project, "--fault-tree", tree, "--json");
        assertThat(cutSets.json().get("probability").asDouble()).isCloseTo(9.2403533e-09, within(1e-14));
        assertThat(cutSets.json().get("correlation_group").asDouble()).isEqualTo(0.5);
        assertThat(cutSets.err()).contains("assumes independence");
        assertThat(tree).content().contains("assumes independence");

        JsonNode rare = Command.run("rare", project, "--json").json();
        assertHolds(rare, 9.2403533e-09);
        Worksheets reversed = Bridge.sheets().change(SheetName.COMPONENT_LIST, table -> {
            List<SheetRow> rows = new ArrayList<>(table.rows());
            Collections.reverse(rows);
            return table.withRows(rows);
        });
        assertThat(Command.run(
                                "rare",
                                Workbooks.project(folder.resolve("reversed"), reversed, config),
                                "--threads",
                                1,
                                "--json")
                        .json())
                .isEqualTo(rare);
    }

    @Test
    void aStateVectorIsWrittenInRowOrderAndItsProbabilitiesCount() throws IOException {
        Path vector = folder.resolve("v.dat");
        assertHolds(
                Command.run(
                                "rare",
                                bridge(),
                                "--intensity",
                                Bridge.intensity(1e-4),
                                "--write-state-vector",
                                vector,
                                "--json")
                        .json(),
                Bridge.failure(1e-4));
        assertThat(Files.readString(vector)).containsSubsequence("y1: 1 2", "y2: 1_3", "y5: 2.4", "BN 5", "$$");
        Files.writeString(vector, "* y1: 1_3\n* y2: 1 2\nBN 5\n0 0.1 1\n$$");
        Command.run("rare", folder, "--state-vector", vector).refusedWith("y1 is \"1_3\"", "it is \"1 2\"");
        // Only the first two rows, which are the links from the supply, can fail.
        Files.writeString(vector, "BN 2\n1e-5 1e-5 0.9\nBN 3\n0 0 0\n$$");
        assertHolds(
                Command.run("rare", folder, "--intensity", 1, "--state-vector", vector, "--json")
                        .json(),
                1e-10);
        Command.run("rare", folder, "--state-vector", Files.writeString(vector, "BN 2\n0 0 0\n$$"))
                .refusedWith("2 entries", "5 damageable");
        Command.run("cutsets", folder, "--line", "n5").refusedWith("no such output line", "\"n4\"");
    }

    @ParameterizedTest
    @Reference.Needed
    @CsvSource({
        "0.2776062419, 2.152000e-2, 2.879601e-3",
        "0.09765173307, 2.019502e-4, 2.061891e-6",
        "0.02425781403, 2.000200e-8, 2.000600e-12",
        "0.008622119793, 2.000002e-12, 2.000006e-18"
    })
    void theReferenceNetworksHaveTheirExactProbabilities(String intensity, double bridge, double dodecahedron)
            throws IOException {
        assertHolds(
                Command.run("rare", Reference.path("networks/bridge"), "--intensity", intensity, "--json")
                        .json(),
                bridge);
        assertHolds(
                Command.run("rare", Reference.path("networks/dodecahedron"), "--intensity", intensity, "--json")
                        .json(),
                dodecahedron);
    }

    @ParameterizedTest
    @Reference.Needed
    @CsvSource({"y36 + y37 > 7, 3.7155e-7", "y38 > 6, 1.5230e-8", "y1 + y2 + y3 + y4 > 3.95, 2.6042e-7"})
    void theManualsStateVectorHasItsProbabilities(String event, double truth) throws IOException {
        assertHolds(
                Command.run(
                                "rare",
                                "--state-vector",
                                Reference.path("state-vector/manual-example.dat"),
                                "--event",
                                event,
                                "--json")
                        .json(),
                truth);
    }

    @Test
    @Reference.Needed
    void theDodecahedronHasItsCutSets() throws IOException {
        assertThat(Command.run(
                                "cutsets",
                                Reference.path("networks/dodecahedron"),
                                "--intensity",
                                0.1,
                                "--max-order",
                                5,
                                "--json")
                        .json()
                        .get("cut_sets")
                        .findValues("order")
                        .stream()
                        .collect(Collectors.groupingBy(JsonNode::asInt, Collectors.counting())))
                .isEqualTo(Map.of(3, 2L, 4, 6L, 5, 24L));
    }
}
