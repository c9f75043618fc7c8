package org.lifeline.ui.risk;

import javafx.scene.control.Menu;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Separator;
import javafx.scene.layout.BorderPane;
import org.lifeline.ui.control.Action;
import org.lifeline.ui.control.Appearance;
import org.lifeline.ui.control.Nodes;
import org.lifeline.ui.control.Tabs;

/** The Risk page: the site's hazard on the left, and what it means for the facility or for a levee. */
public final class RiskView extends BorderPane {
    private final RiskController controller;

    public RiskView(RiskController controller) {
        this.controller = controller;
        RiskModel model = controller.model();
        getStylesheets().add(Appearance.stylesheet("risk"));
        setVisible(false);
        setMinSize(0, 0);
        model.visible.bind(visibleProperty());
        Tabs tabs = new Tabs();
        tabs.add(
                "Annual cost",
                new FacilityRiskView(controller.facility, controller.services),
                model.tab,
                RiskModel.Tab.FACILITY);
        tabs.add(
                "Damage states",
                new StateRiskView(controller.facility, controller.services),
                model.tab,
                RiskModel.Tab.STATES);
        tabs.add(
                "Uncertainty",
                new RiskBandsView(controller.bands, controller.services),
                model.tab,
                RiskModel.Tab.BANDS);
        Nodes.shownWhen(
                model.hasLeveeTabs(),
                tabs.add(
                        "Levee", new LeveeView(controller.levee, controller.services), model.tab, RiskModel.Tab.LEVEE));
        Nodes.shownWhen(
                model.hasLeveeTabs(),
                tabs.add(
                        "D-Stability", new DStabilityView(controller.stability), model.tab, RiskModel.Tab.D_STABILITY));
        HazardView inputs = new HazardView(controller.hazard);
        inputs.getChildren().addAll(new Separator(), new MoneyView(controller.money));
        ScrollPane scroller = Nodes.styled(new ScrollPane(inputs), "risk-inputs");
        scroller.setFitToWidth(true);
        scroller.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        setLeft(scroller);
        setCenter(tabs);
    }

    /** @param showPage brings this page into view */
    public Menu menu(Runnable showPage) {
        Action levee = new Action("show-levee", "Levee Reliability", () -> {
            showPage.run();
            controller.show(RiskModel.Tab.LEVEE);
        });
        Action convert = new Action("convert-costs", "Turn Costs into Fractions", controller.money::convertCosts);
        return new Menu(
                "Risk",
                null,
                levee.disabledWhen(controller.closed).menuItem(),
                convert.disabledWhen(controller.closed).menuItem());
    }
}
