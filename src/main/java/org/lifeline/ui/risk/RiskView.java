package org.lifeline.ui.risk;

import javafx.scene.layout.BorderPane;
import org.lifeline.ui.control.Appearance;
import org.lifeline.ui.control.Tabs;

/** The Risk page: the site's hazard on the left, and what it means for the facility or for a levee. */
public final class RiskView extends BorderPane {
    public RiskView(RiskController controller) {
        RiskModel model = controller.model();
        getStylesheets().add(Appearance.stylesheet("risk"));
        setVisible(false);
        setMinSize(0, 0);
        model.visible.bind(visibleProperty());
        Tabs tabs = new Tabs();
        tabs.add(
                "Facility",
                new FacilityRiskView(controller.facility, controller.services),
                model.tab,
                RiskModel.Tab.FACILITY);
        tabs.add(
                "Uncertainty",
                new RiskBandsView(controller.bands, controller.services),
                model.tab,
                RiskModel.Tab.BANDS);
        tabs.add("Levee", new LeveeView(controller.levee, controller.services), model.tab, RiskModel.Tab.LEVEE);
        tabs.add("D-Stability", new DStabilityView(controller.stability), model.tab, RiskModel.Tab.D_STABILITY);
        setLeft(new HazardView(controller.hazard));
        setCenter(tabs);
    }
}
