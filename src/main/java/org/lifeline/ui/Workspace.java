package org.lifeline.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.BorderPane;
import org.kordamp.ikonli.feather.Feather;
import org.lifeline.model.config.Setting;
import org.lifeline.model.problem.Problem;
import org.lifeline.study.project.StudyReview;
import org.lifeline.ui.control.Action;
import org.lifeline.ui.control.Nodes;
import org.lifeline.ui.curves.CurvesView;
import org.lifeline.ui.document.Document;
import org.lifeline.ui.help.ManualPage;
import org.lifeline.ui.inspector.InspectorView;
import org.lifeline.ui.problems.ProblemsView;
import org.lifeline.ui.restoration.RestorationView;
import org.lifeline.ui.results.ResultsView;
import org.lifeline.ui.risk.RiskView;
import org.lifeline.ui.scenario.ScenarioView;
import org.lifeline.ui.service.Observables;
import org.lifeline.ui.service.Services;
import org.lifeline.ui.topology.TopologyView;
import org.lifeline.ui.weakpoints.WeakPointsView;
import org.lifeline.ui.worksheets.WorksheetsView;

/** The pages and the Problems panel of an open document, and the way from a problem to its place. */
final class Workspace extends BorderPane {
    private final Document document;
    private final PageNavigation pages = new PageNavigation();
    private final WorksheetsView worksheets;
    private final TopologyView topology;
    private final CurvesView curves;
    private final ScenarioView scenario;
    private final RestorationView restoration;
    private final WeakPointsView weakPoints;
    private final BooleanProperty inspectorShown = new SimpleBooleanProperty(true);
    private final ProblemsView problems;
    private final BooleanProperty problemsShown = new SimpleBooleanProperty();

    Workspace(Document document, Services services, WindowActions actions, ObservableValue<Boolean> running) {
        this.document = document;
        worksheets = new WorksheetsView(document, services);
        topology = new TopologyView(document, services);
        curves = new CurvesView(document, services, worksheets.activeCurve());
        scenario = new ScenarioView(document, services);
        problems = new ProblemsView(document, this::reveal);
        ResultsView results = new ResultsView(document, services, actions.run, actions.export, actions.report);
        restoration = new RestorationView(document, services);
        RiskView risk = new RiskView(document, services);
        weakPoints = new WeakPointsView(document, services, (points, source) -> {
            pages.show(risk);
            risk.usePoints(points, source);
        });
        pages.add("Worksheets", Feather.GRID, worksheets, ManualPage.WINDOW, document.closedProperty());
        pages.add("Topology", Feather.SHARE_2, topology, ManualPage.TOPOLOGY, document.closedProperty());
        pages.add("Curves", Feather.ACTIVITY, curves, ManualPage.CURVES, document.closedProperty());
        pages.add("Scenario", Feather.SLIDERS, scenario, ManualPage.CONFIG, document.closedProperty());
        pages.add("Results", Feather.TRENDING_UP, results, ManualPage.RESULTS, document.closedProperty());
        pages.add("Restoration", Feather.TOOL, restoration, ManualPage.RESULTS, document.closedProperty());
        pages.add("Risk", Feather.CALENDAR, risk, ManualPage.RISK, document.closedProperty());
        pages.add("Weak points", Feather.CROSSHAIR, weakPoints, ManualPage.WEAK_POINTS, document.closedProperty());
        pages.onLeaving(document::commitTyping);
        document.openingProperty().addListener((changed, before, after) -> pages.show(worksheets));
        // The page turns as a run starts, not as it ends, when the user may be typing somewhere else.
        running.addListener((changed, before, started) -> {
            if (started
                    && (document.checkingProperty().get()
                            || document.reviewProperty()
                                    .get()
                                    .flatMap(StudyReview::job)
                                    .isPresent())) {
                pages.show(results);
            }
        });
        setLeft(pages.navigation());
        Node inspector = Nodes.shownWhen(
                inspectorShown.and(worksheets.visibleProperty().or(topology.visibleProperty())),
                new InspectorView(
                        document,
                        services,
                        worksheets
                                .visibleProperty()
                                .flatMap(visible -> visible ? worksheets.activeCurve() : null)
                                .orElse(Optional.empty())));
        BorderPane page = new BorderPane(pages.content(), null, inspector, null, null);
        page.setMinSize(0, 0);
        setCenter(withProblems(page));
    }

    ManualPage guide() {
        return document.closedProperty().get() ? ManualPage.FIRST_MODEL : pages.guide();
    }

    List<MenuItem> editItems() {
        return worksheets.editItems();
    }

    List<MenuItem> analysisItems() {
        return Stream.of(restoration.menuItems(), List.<MenuItem>of(new SeparatorMenuItem()), weakPoints.menuItems())
                .flatMap(List::stream)
                .toList();
    }

    List<MenuItem> curveItems() {
        return curves.menuItems();
    }

    List<MenuItem> diagramItems() {
        return topology.menuItems();
    }

    List<MenuItem> viewItems() {
        List<MenuItem> items = new ArrayList<>(pages.menuItems());
        items.addAll(worksheets.viewItems());
        items.add(new SeparatorMenuItem());
        items.add(Menus.toggle("Inspector", "Shortcut+Shift+I", inspectorShown));
        items.add(Menus.toggle("Problems", "Shortcut+Shift+P", problemsShown));
        items.add(new Action("go-to-problems", "Go to Problems", () -> {
                    problemsShown.set(true);
                    getScene().getRoot().layout();
                    problems.focus();
                })
                .shortcut("F6")
                .disabledWhen(document.closedProperty())
                .menuItem());
        return items;
    }

    private void reveal(Problem problem) {
        Optional<Setting> setting = ScenarioView.settingOf(problem);
        if (problem.sheet() != null && (problem.row().isPresent() || setting.isEmpty())) {
            pages.show(worksheets);
            worksheets.reveal(problem);
        } else if (setting.isPresent()
                || document.studyProperty()
                        .get()
                        .filter(study -> study.project().configName().equals(problem.file()))
                        .isPresent()) {
            pages.show(scenario);
            scenario.reveal(setting);
        }
    }

    /** The panel opens by itself for a model's first problems and for the first error, and otherwise stays as the user left it. */
    private SplitPane withProblems(Node page) {
        SplitPane split = new SplitPane();
        split.setOrientation(Orientation.VERTICAL);
        SplitPane.setResizableWithParent(problems, false);
        problems.setPrefHeight(0);
        Observables.follow(
                () -> {
                    split.getItems().setAll(problemsShown.get() ? List.of(page, problems) : List.of(page));
                    split.setDividerPositions(0.78);
                },
                problemsShown);
        document.reviewProperty()
                .addListener((changed, before, after) -> after.ifPresent(review -> {
                    if (before.isEmpty()) {
                        problemsShown.set(!review.problems().isEmpty());
                        split.setDividerPositions(0.78);
                    } else if (review.count(Problem.Severity.ERROR) > 0
                            && before.get().count(Problem.Severity.ERROR) == 0) {
                        problemsShown.set(true);
                    }
                }));
        return split;
    }
}
