package org.lifeline.ui.results;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.Label;
import javafx.scene.control.TableRow;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.lifeline.model.value.DataTable;
import org.lifeline.ui.chart.ResultTable;
import org.lifeline.ui.chart.TableDialog;
import org.lifeline.ui.control.Action;
import org.lifeline.ui.control.Nodes;
import org.lifeline.ui.control.PendingPane;
import org.lifeline.ui.service.Observables;
import org.lifeline.ui.service.Services;

/** The Outages or Ranking tab: the answer in words, and its tables. A row leads to the map. */
final class ImpactView extends PendingPane {
    private final ImpactController controller;
    private final Runnable showMap;
    private final Label heading = Nodes.label("", "muted");
    private final Label headline = Nodes.named(Nodes.paragraph("", "strong"), "impact-headline");
    private final Label method = Nodes.paragraph("", "muted");
    private final Label hint = Nodes.label("", "muted");
    private final HBox choices = Nodes.whole(new HBox());
    private final ObjectProperty<Integer> chosen = new SimpleObjectProperty<>(0);
    private final ResultTable table = new ResultTable("impact-table");

    /** @param showMap turns to the Topology page */
    ImpactView(ImpactController controller, Services services, Runnable showMap) {
        this.controller = controller;
        this.showMap = showMap;
        ImpactModel model = controller.model;
        Action save = new Action(
                "impact-save",
                "Copy or save this table",
                () -> listing()
                        .ifPresent(shown -> TableDialog.show(
                                this,
                                services,
                                shown.title(),
                                shown.title().toLowerCase(Locale.ROOT).replace(' ', '_'),
                                shown.table())));
        HBox tools = Nodes.styled(new HBox(choices, hint, Nodes.spacer(), save.formButton("Table")), "impact-tools");
        showWhenReady(
                Nodes.styled(new VBox(heading, headline, tools, Nodes.growing(table), method), "impact"),
                model.display,
                model,
                controller::cancel);
        table.setRowFactory(any -> {
            TableRow<List<DataTable.Value>> row = new TableRow<>();
            row.setOnMouseClicked(click -> {
                if (!row.isEmpty() && click.getButton() == MouseButton.PRIMARY) {
                    reveal();
                }
            });
            return row;
        });
        table.setOnKeyPressed(key -> {
            if (key.getCode() == KeyCode.ENTER) {
                reveal();
            }
        });
        Observables.follow(() -> model.display.get().ifPresent(this::show), model.display);
        Observables.follow(this::showListing, chosen);
    }

    private void show(ImpactDisplay shown) {
        heading.setText(shown.heading());
        headline.setText(shown.headline());
        method.setText(shown.method());
        List<Map.Entry<Integer, String>> titles = IntStream.range(
                        0, shown.listings().size())
                .mapToObj(index -> Map.entry(index, shown.listings().get(index).title()))
                .toList();
        chosen.set(Math.min(chosen.get(), titles.size() - 1));
        choices.getChildren().setAll(Nodes.pills(chosen, chosen::set, titles));
        showListing();
    }

    private void showListing() {
        listing().ifPresent(shown -> {
            table.show(shown.table());
            table.scrollTo(0);
            hint.setText(
                    shown.targets().stream().noneMatch(this::canBeShown)
                            ? ""
                            : "Click a row, or press Enter, to see it on the " + (isMapped() ? "map." : "diagram."));
        });
    }

    private Optional<ImpactDisplay.Listing> listing() {
        return controller.model.display.get().map(shown -> shown.listings().get(chosen.get()));
    }

    private void reveal() {
        listing()
                .flatMap(shown -> table.selectedPlaces().stream().findFirst().map(shown.targets()::get))
                .filter(this::canBeShown)
                .ifPresent(target -> {
                    controller.choose(target);
                    showMap.run();
                });
    }

    private boolean canBeShown(ImpactDisplay.Target target) {
        return target.event().isEmpty() || isMapped();
    }

    private boolean isMapped() {
        return controller.model.display.get().filter(ImpactDisplay::mapped).isPresent();
    }
}
