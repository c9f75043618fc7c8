package org.lifeline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lifeline.figure.FigureTheme;
import org.lifeline.model.config.Config;
import org.lifeline.model.edit.DocumentContents;
import org.lifeline.model.edit.RenameEdits;
import org.lifeline.model.sheet.Column;
import org.lifeline.model.topology.Topology;
import org.lifeline.study.project.Project;
import org.lifeline.study.project.Study;
import org.lifeline.testing.Command;
import org.lifeline.testing.Plant;
import org.lifeline.testing.Reference;
import org.lifeline.testing.Workbooks;
import org.w3c.dom.Element;

class DiagramExportTest {
    private static final String AWKWARD = "<b>\"=1+1\" & Co\\";

    @TempDir
    Path root;

    private Path figure(String extension) {
        return root.resolve("output/figures/system_topology." + extension);
    }

    private static Element xml(Path file) throws Exception {
        return DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(file.toFile())
                .getDocumentElement();
    }

    @Test
    void everyKindOfFileHoldsTheIdsAsText() throws Exception {
        Workbooks.project(
                root,
                new RenameEdits.Name(RenameEdits.COMPONENT, "tank", "")
                        .renameTo(AWKWARD)
                        .change()
                        .apply(new DocumentContents(Plant.waterworks(), Config.EMPTY))
                        .sheets(),
                "{}");
        Command.run("-d", root, "-t").succeeded();
        assertThat(root.resolve("output/system_response.csv")).doesNotExist();
        assertThat(xml(figure("svg")).getTextContent()).contains("Waterworks", AWKWARD, "pump_2", "Is needed by");
        try (PDDocument pdf = Loader.loadPDF(figure("pdf").toFile())) {
            assertThat(new PDFTextStripper().getText(pdf)).contains("Waterworks", AWKWARD, "pump_2");
        }
        BufferedImage png = ImageIO.read(figure("png").toFile());
        assertThat(png.getWidth())
                .isEqualTo(2
                        * Integer.parseInt(
                                xml(figure("svg")).getAttribute("width").replace("pt", "")));
        assertThat(Arrays.stream(png.getRGB(0, 0, png.getWidth(), png.getHeight(), null, 0, png.getWidth()))
                        .distinct())
                .contains(FigureTheme.LIGHT.supply.getRGB());
        Element graphMl = xml(figure("graphml"));
        assertThat(((Element) graphMl.getElementsByTagName("node").item(4)).getAttribute("id"))
                .isEqualTo(AWKWARD);
        assertThat(graphMl.getElementsByTagName("edge").getLength()).isEqualTo(6);
        // Graphviz's own quoting: a backslash before each quote and each backslash.
        assertThat(figure("dot")).content().contains("\"<b>\\\"=1+1\\\" & Co\\\\\" -> \"town\"");
    }

    @Test
    void onlyAnErrorThatWouldSpoilTheDiagramStopsIt() throws IOException {
        Workbooks.project(root, Plant.set(Plant.waterworks(), Column.BETA, 2, "0"), "{}");
        Command.run("convert", root, root.resolve("plant.svg")).succeeded();
        assertThat(root.resolve("plant.svg")).isNotEmptyFile();
        Workbooks.project(root, Plant.set(Plant.waterworks(), Column.ORIGIN, 2, "wel"), "{}");
        Command.run("convert", root, root.resolve("plant.png")).refusedWith("\"wel\"");
    }

    @Reference.Needed
    @ParameterizedTest
    @ValueSource(
            strings = {
                "substation-66kv",
                "substation-230kv",
                "water-treatment-400ml",
                "coal-600mw",
                "rail-network",
                "rail-network-2020",
                "always-fails"
            })
    void everyComponentOfAReferenceModelIsNamedOnItsDiagram(String name) throws Exception {
        Path diagram = root.resolve("diagram.svg");
        Command.run("convert", Reference.copy("sound/" + name, root), diagram).succeeded();
        assertThat(xml(diagram)
                        .getTextContent()
                        .lines()
                        .flatMap(line -> Arrays.stream(line.split("\\s+")))
                        .collect(Collectors.joining(" ")))
                .contains(Topology.of(Study.open(Project.locate(root, Optional.empty()))
                                .sheets())
                        .vertices()
                        .stream()
                        .map(Topology.Vertex::id)
                        .toArray(String[]::new));
    }
}
