package org.lifeline.ui.risk;

import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.lifeline.ui.control.Nodes;
import org.lifeline.ui.document.SettingTextField;

/** The form for money, below that for the hazard. */
final class MoneyView extends VBox {

    MoneyView(MoneyController controller) {
        HBox outage = Nodes.wide("", SettingTextField.of("outage-cost", controller.outageCost));
        ((Label) outage.getChildren().get(0)).textProperty().bind(controller.model.outageLabel);
        Label faults = Nodes.remark("money-faults", controller.model.faults, "warning-text");
        setSpacing(6);
        getChildren()
                .addAll(
                        Nodes.label("MONEY", "section-title"),
                        Nodes.wide("Total value", SettingTextField.of("system-value", controller.value)),
                        outage,
                        Nodes.wide("Currency", SettingTextField.of("currency", controller.currency)),
                        Nodes.wide("Discount rate", SettingTextField.of("discount-rate", controller.discountRate)),
                        faults);
    }
}
