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
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.BorderPane;
import org.kordamp.ikonli.feather.Feather;
import org.lifeline.model.config.Setting;
import org.lifeline.model.problem.Problem;
import org.lifeline.ui.background.BackgroundController;
import org.lifeline.ui.background.BackgroundView;
import org.lifeline.ui.control.Action;
import org.lifeline.ui.control.Nodes;
import org.lifeline.ui.control.Tabs;
import org.lifeline.ui.curves.CurvesController;
import org.lifeline.ui.curves.CurvesView;
import org.lifeline.ui.document.Document;
import org.lifeline.ui.help.ManualPage;
import org.lifeline.ui.inspector.InspectorController;
import org.lifeline.ui.inspector.InspectorView;
import org.lifeline.ui.map.GisController;
import org.lifeline.ui.map.GisView;
import org.lifeline.ui.problems.ProblemsController;
import org.lifeline.ui.problems.ProblemsView;
import org.lifeline.ui.restoration.RestorationController;
import org.lifeline.ui.restoration.RestorationView;
import org.lifeline.ui.results.ResultsController;
import org.lifeline.ui.results.ResultsView;
import org.lifeline.ui.retrofit.RetrofitController;
import org.lifeline.ui.retrofit.RetrofitView;
import org.lifeline.ui.risk.RiskController;
import org.lifeline.ui.risk.RiskView;
import org.lifeline.ui.scenario.ScenarioController;
import org.lifeline.ui.scenario.ScenarioView;
import org.lifeline.ui.service.Observables;
import org.lifeline.ui.service.Services;
import org.lifeline.ui.topology.TopologyController;
import org.lifeline.ui.topology.TopologyView;
import org.lifeline.ui.weakpoints.WeakPointsController;
import org.lifeline.ui.weakpoints.WeakPointsView;
import org.lifeline.ui.worksheets.WorksheetsController;
import org.lifeline.ui.worksheets.WorksheetsView;

/** The pages and the Problems panel of an open document, and the way from a problem to its place. */
final class Workspace extends BorderPane {

    /** The share of the height that is left to the page while the Problems panel is open. */
    private static final double PAGE_SHARE = 0.8;

    private final Document document;
    private final PageNavigation pages;
    private final WorksheetsController sheets;
    private final WorksheetsView worksheets;
    private final TopologyView topology;
    private final BackgroundView background;
    private final GisView gis;
    private final CurvesView curves;
    private final ScenarioView scenario;
    private final ResultsView results;
    private final RestorationView restoration;
    private final RiskView risk;
    private final WeakPointsView weakPoints;
    private final RetrofitView retrofit;
    private final BooleanProperty inspectorShown = new SimpleBooleanProperty(true);
    private final ProblemsView problems;
    private final BooleanProperty problemsShown;

    Workspace(Document document, Services services, WindowActions actions, ObservableValue<Boolean> running) {
        this.document = document;
        pages = new PageNavigation(document.closedProperty());
        ProblemsController problemList = new ProblemsController(document);
        problems = new ProblemsView(problemList, this::reveal);
        problemsShown = problemList.model().shownProperty();

        sheets = new WorksheetsController(document, services);
        topology = new TopologyView(new TopologyController(document, services));
        background = new BackgroundView(new BackgroundController(document, services), topology);
        gis = new GisView(new GisController(document, services), this, () -> {
            pages.show(topology);
            topology.canvas().fit();
        });
        curves = new CurvesView(
                new CurvesController(document, services, sheets.model().activeCurve()));
        worksheets = new WorksheetsView(sheets, topology.clipboard());
        scenario = new ScenarioView(new ScenarioController(document, services));
        results = new ResultsView(
                new ResultsController(document, services),
                actions.run,
                actions.export,
                actions.report,
                () -> pages.show(topology));
        restoration = new RestorationView(new RestorationController(document, services));
        RiskController riskController = new RiskController(document, services);
        risk = new RiskView(riskController);
        weakPoints = new WeakPointsView(new WeakPointsController(document, services, (points, source) -> {
            pages.show(risk);
            riskController.usePoints(points, source);
        }));

        retrofit = new RetrofitView(new RetrofitController(document, services));

        // To add a page, add its line here.
        pages.add("Worksheets", Feather.GRID, ManualPage.WINDOW, worksheets);
        pages.add("Topology", Feather.SHARE_2, ManualPage.TOPOLOGY, topology);
        pages.add("Curves", Feather.ACTIVITY, ManualPage.CURVES, curves);
        pages.add("Scenario", Feather.SLIDERS, ManualPage.CONFIG, scenario);
        pages.add("Results", Feather.TRENDING_UP, ManualPage.RESULTS, results);
        pages.add("Restoration", Feather.TOOL, ManualPage.RESTORATION, restoration);
        pages.add("Risk", Feather.CALENDAR, ManualPage.RISK, risk);
        pages.add("Weak points", Feather.CROSSHAIR, ManualPage.WEAK_POINTS, weakPoints);
        pages.add("Retrofit", Feather.SHIELD, ManualPage.RETROFIT, retrofit);

        pages.onLeaving(document::commitTyping);
        // A new model is drawn, so it opens on the canvas.
        document.openingProperty().addListener((changed, before, after) -> pages.show(isNew() ? topology : worksheets));
        // The page turns as a run starts, not as it ends, when the user may be typing somewhere else.
        running.addListener((changed, before, started) -> {
            if (started && document.mayRun()) {
                pages.show(results);
                results.showRun();
            }
        });
        setLeft(pages.navigation());
        pages.fitInto(this);
        Node inspector = Nodes.shownWhen(
                inspectorShown.and(worksheets.visibleProperty().or(topology.visibleProperty())),
                new InspectorView(new InspectorController(
                        document, services, sheets.model().visibleCurve())));
        BorderPane page = new BorderPane(pages.content(), null, inspector, null, null);
        page.setMinSize(0, 0);
        setCenter(withProblems(page));
    }

    private boolean isNew() {
        return document.studyProperty().get().filter(study -> !study.hasFile()).isPresent();
    }

    ManualPage guide() {
        return document.closedProperty().get() ? ManualPage.FIRST_MODEL : pages.guide();
    }

    void showComparison() {
        pages.show(results);
        results.showComparison();
    }

    List<MenuItem> editItems() {
        return worksheets.editItems();
    }

    List<MenuItem> analysisItems() {
        return List.of(restoration.menu(), risk.menu(() -> pages.show(risk)), weakPoints.menu(), retrofit.menu());
    }

    List<MenuItem> curveItems() {
        return curves.menuItems();
    }

    List<MenuItem> diagramItems() {
        Menu map = new Menu("Map", null, gis.menuItems().toArray(MenuItem[]::new));
        map.getItems().add(topology.footprintItem());
        Menu drawing = new Menu("Drawing", null, background.menuItems().toArray(MenuItem[]::new));
        return Stream.concat(topology.menuItems().stream(), Stream.of(new SeparatorMenuItem(), map, drawing))
                .toList();
    }

    List<MenuItem> viewItems() {
        List<MenuItem> items = new ArrayList<>(pages.menuItems());
        items.addAll(List.of(new SeparatorMenuItem(), Tabs.menu(this)));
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
        Optional<Setting> setting = ScenarioController.settingOf(problem);
        if (problem.sheet() != null && (problem.row().isPresent() || setting.isEmpty())) {
            pages.show(worksheets);
            sheets.reveal(problem);
        } else if (setting.isPresent()
                || document.studyProperty()
                        .get()
                        .filter(study -> study.project().configName().equals(problem.file()))
                        .isPresent()) {
            pages.show(scenario);
            scenario.reveal(setting);
        }
    }

    /** The panel's line is always below the page. Its list opens above that line, and shares the height with the page. */
    private Node withProblems(Node page) {
        SplitPane split = new SplitPane();
        split.setOrientation(Orientation.VERTICAL);
        SplitPane.setResizableWithParent(problems, false);
        problems.setPrefHeight(0);
        Observables.follow(
                () -> {
                    split.getItems().setAll(problemsShown.get() ? List.of(page, problems) : List.of(page));
                    split.setDividerPositions(PAGE_SHARE);
                },
                problemsShown);
        document.openingProperty().addListener((changed, before, after) -> split.setDividerPositions(PAGE_SHARE));
        return new BorderPane(split, null, null, problems.line(), null);
    }
}
