package org.lifeline.ui.help;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.lifeline.testing.ControllerTest;

class HelpControllerTest extends ControllerTest {
    @Test
    void aLinkLeadsToItsPageAndHeading() {
        HelpController controller = new HelpController(services);
        HelpModel model = controller.model();
        controller.open(ManualPage.RISK);
        controller.follow("curves.md#fitting");
        settle();
        assertThat(model.page.get()).contains(ManualPage.CURVES);
        assertThat(model.place.get().orElseThrow().anchor()).isEqualTo("fitting");

        controller.follow("#library");
        settle();
        assertThat(model.page.get()).contains(ManualPage.CURVES);
        assertThat(model.place.get().orElseThrow().anchor()).isEqualTo("library");
    }
}
