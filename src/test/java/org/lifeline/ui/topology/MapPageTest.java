package org.lifeline.ui.topology;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Objects;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.lifeline.figure.diagram.Diagram;
import org.lifeline.figure.diagram.Viewport;
import org.lifeline.model.Position;
import org.lifeline.model.edit.Edit;
import org.lifeline.model.map.Backdrop;
import org.lifeline.model.map.NetworkImport;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.topology.Topology;
import org.lifeline.study.project.SampleProject;
import org.lifeline.study.project.Study;
import org.lifeline.testing.ControllerTest;
import org.lifeline.testing.GeoJson;

class MapPageTest extends ControllerTest {
    private TopologyController controller;
    private TopologyModel model;

    @BeforeEach
    void showThePage() {
        controller = new TopologyController(document, services);
        model = controller.model();
        model.visible.set(true);
    }

    @Test
    void theFootprintFollowsTheChosenEvent() throws InputException {
        open(SampleProject.COASTAL_POWER_NETWORK.copyInto(home));
        assertThat(model.footprint.get().orElseThrow().footprint().title()).isEqualTo("50 at every site");

        document.chosenEventProperty().set(Optional.of("TC275"));
        settle();
        assertThat(model.footprint.get().orElseThrow().footprint().title()).isEqualTo("Event TC275");

        model.footprintShown.set(false);
        assertThat(model.footprint.get()).isEmpty();
    }

    @Test
    void aClickOnABackdropGivesTheFirstComponentItsCoordinates() throws InputException {
        document.open(Study.untitled(home), false);
        Backdrop road = Backdrop.NONE.plus(GeoJson.read(GeoJson.line("", "[[10, 60], [12, 61]]")));
        document.apply(
                NetworkImport.asNetwork(document.contents()).then(Edit.ofSection("", Backdrop.SECTION, old -> road)));
        settle();
        Diagram map = model.diagram.get();
        Viewport view = Viewport.fitting(map.bounds(), map.spacing(), 800, 600);

        controller.palette().drop(model.palette.get().entries().get(0), view.toPlane(400, 300), view);
        settle();

        Position placed = Objects.requireNonNull(
                Topology.of(document.contents().sheets()).vertices().get(0).position());
        assertThat(placed.x()).isCloseTo(11, within(1e-6));
        assertThat(placed.y()).isCloseTo(60.5, within(1e-6));
    }
}
