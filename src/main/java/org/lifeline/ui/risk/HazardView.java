package org.lifeline.ui.risk;

import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.Separator;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.lifeline.study.risk.HazardSites;
import org.lifeline.ui.control.Action;
import org.lifeline.ui.control.ColumnChooser;
import org.lifeline.ui.control.Nodes;
import org.lifeline.ui.control.OptionBoxes;
import org.lifeline.ui.document.SettingTextField;

/** The panel on the left: the form for the chosen source of the site's hazard, and the service life. */
final class HazardView extends VBox {
    private final HazardModel model;

    HazardView(HazardController controller) {
        model = controller.model;
        ComboBox<HazardModel.Source> source =
                OptionBoxes.plain("risk-source", each -> each.title, model.sources, controller::chooseSource);
        source.setMaxWidth(Double.MAX_VALUE);
        Button browse = new Action("browse-hazard-curve", "Choose a file of hazard curves", controller::chooseFile)
                .formButton("Choose\u2026");
        Label file = Nodes.named(Nodes.label(model.fileName), "hazard-file");
        getStyleClass().addAll("form", "left-panel");
        getChildren()
                .addAll(
                        Nodes.label("HAZARD AT THE SITE", "section-title"),
                        source,
                        form(
                                HazardModel.Source.LOAD,
                                "The distribution of the year's greatest intensity.",
                                new LoadView(controller.load)),
                        form(
                                HazardModel.Source.RETURN_PERIODS,
                                "A line for each: the years, and then the intensity. You can paste two columns.",
                                new PointsView(controller.returnPeriods, "475  0.25")),
                        form(
                                HazardModel.Source.CURVE_FILE,
                                "Curves from OpenQuake or USGS, or a table of intensity and annual_rate.",
                                Nodes.styled(new HBox(browse, file), "field"),
                                new ColumnChooser(model.columns, controller::keepColumns),
                                Nodes.wide(
                                        "Site",
                                        OptionBoxes.searchable(
                                                "risk-site",
                                                HazardSites.Site::label,
                                                model.sites,
                                                controller::chooseSite))),
                        form(
                                HazardModel.Source.EVENTS,
                                "The events of the Scenario page, as a catalogue. Give the years that they stand for.",
                                Nodes.wide("Years", SettingTextField.of("catalogue-years", controller.catalogueYears))),
                        new Separator(),
                        Nodes.wide("Life (years)", SettingTextField.of("service-life", controller.serviceLife)));
    }

    private VBox form(HazardModel.Source source, String advice, Node... controls) {
        VBox form = new VBox(6, Nodes.paragraph(advice, "muted"));
        form.getChildren().addAll(controls);
        return Nodes.shownWhen(model.sources.map(sources -> sources.chosen().equals(Optional.of(source))), form);
    }
}
