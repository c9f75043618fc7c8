package org.lifeline.ui.topology;

import atlantafx.base.theme.Styles;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import javafx.beans.binding.BooleanExpression;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Cursor;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.lifeline.analysis.damage.DamageMeasure;
import org.lifeline.curve.Interval;
import org.lifeline.figure.diagram.ComponentShading;
import org.lifeline.figure.diagram.Diagram;
import org.lifeline.figure.diagram.Highlights;
import org.lifeline.model.value.Names;
import org.lifeline.model.value.Numbers;
import org.lifeline.study.project.StudyReview;
import org.lifeline.ui.control.Nodes;
import org.lifeline.ui.document.Document;
import org.lifeline.ui.document.Selection;
import org.lifeline.ui.service.Messages;
import org.lifeline.ui.service.Observables;
import org.lifeline.ui.service.Services;

/** The Topology page: the diagram, with its tools above it and the palette beside it. */
public final class TopologyView extends BorderPane {
    private static final String PLAIN = "No colours";

    private final Document document;
    private final Messages messages;
    private final DiagramCanvas canvas;
    private final TopologyModel state;
    private final DiagramActions actions;
    private final TextField find = Nodes.named(new TextField(), "find-component");
    private final Label hint = Nodes.named(Nodes.label("", "muted"), "diagram-hint");
    private final BooleanProperty automatic = new SimpleBooleanProperty();

    public TopologyView(Document document, Services services) {
        this.document = document;
        messages = services.messages();
        BooleanExpression hidden = visibleProperty().not().or(document.closedProperty());
        canvas = Nodes.named(new DiagramCanvas(services.preferences()), "diagram");
        state = new TopologyModel(document, canvas, services, hidden.not());
        DiagramEditController editor = new DiagramEditController(document, canvas, messages, state::whenLaidOut);
        DiagramGestures.install(canvas, document, editor, state);
        actions = new DiagramActions(document, services, canvas, editor, state, hidden);
        setTop(Nodes.styled(new VBox(tools(), advice()), "topology-tools"));
        setLeft(new SymbolPalette(canvas, editor, state, services.preferences()));
        setCenter(canvas);
        setMinSize(0, 0);
        Observables.follow(
                this::advise,
                state.toolProperty(),
                state.armedProperty(),
                state.highlightsProperty(),
                state.layingOutProperty(),
                state.measureProperty());
        visibleProperty().addListener((changed, before, visible) -> {
            if (visible) {
                canvas.requestFocus();
            }
        });
    }

    public List<MenuItem> menuItems() {
        return actions.menuItems(find::requestFocus);
    }

    private HBox tools() {
        MenuButton arrange = Nodes.named(
                new MenuButton("Arrange", null, actions.arrangingItems().toArray(MenuItem[]::new)), "arrange");
        MenuButton export =
                new MenuButton("Export", null, actions.export.plainMenuItem(), actions.copy.plainMenuItem());
        Stream.of(arrange, export).forEach(button -> Nodes.whole(button).setFocusTraversable(false));
        find.setPromptText("Find a component");
        find.setStyle("-fx-pref-width: 11em; -fx-min-width: 5em;");
        find.setOnAction(event -> findNext());
        find.setOnKeyPressed(key -> {
            if (key.getCode() == KeyCode.ESCAPE) {
                canvas.requestFocus();
            }
        });
        HBox modes = new HBox(
                tool("Select", Feather.MOUSE_POINTER, DiagramGestures.Tool.SELECT, Styles.LEFT_PILL),
                tool("Connect", Feather.ARROW_UP_RIGHT, DiagramGestures.Tool.CONNECT, Styles.CENTER_PILL),
                tool("What if", Feather.POWER, DiagramGestures.Tool.WHAT_IF, Styles.RIGHT_PILL));
        return Nodes.bar(
                Nodes.whole(modes), arrange, export, Nodes.whole(actions.fit.flatButton("Fit")), Nodes.spacer(), find);
    }

    private ToggleButton tool(String text, Ikon icon, DiagramGestures.Tool tool, String shape) {
        ToggleButton button = Nodes.named(
                Nodes.styled(new ToggleButton(text, new FontIcon(icon)), shape),
                "tool-" + tool.name().toLowerCase(Locale.ROOT));
        button.setFocusTraversable(false);
        button.setOnAction(event -> {
            state.toolProperty().set(tool);
            button.setSelected(true);
            canvas.requestFocus();
        });
        Observables.follow(() -> button.setSelected(state.toolProperty().get() == tool), state.toolProperty());
        return button;
    }

    /** The second row: the colours and their intensity, or the what-if's controls, and a line on what to do. */
    private HBox advice() {
        ComboBox<String> colours = Nodes.named(new ComboBox<String>(), "colour-by");
        colours.getItems().add(PLAIN);
        Arrays.stream(DamageMeasure.values()).map(DamageMeasure::label).forEach(colours.getItems()::add);
        colours.setValue(PLAIN);
        colours.setAccessibleText("Colour components by");
        state.measureProperty()
                .bind(colours.valueProperty()
                        .map(label -> Arrays.stream(DamageMeasure.values())
                                .filter(measure -> measure.label().equals(label))
                                .findFirst()));
        Slider slider = Nodes.named(new Slider(0, 1.5, 0.4), "intensity");
        slider.setStyle("-fx-pref-width: 14em; -fx-min-width: 8em;");
        slider.setAccessibleText("Intensity");
        state.intensityProperty()
                .bind(slider.valueProperty().map(value -> Double.parseDouble(Numbers.rounded(value.doubleValue(), 3))));
        Label value = Nodes.whole(Nodes.label(""));
        Observables.follow(
                () -> document.reviewProperty().get().flatMap(StudyReview::job).ifPresent(job -> {
                    Interval span = job.hazard().span();
                    if (slider.getMin() != span.from() || slider.getMax() != span.to()) {
                        slider.setMin(Math.min(slider.getMin(), span.from()));
                        slider.setMax(span.to());
                        slider.setMin(span.from());
                        slider.setValue(span.along(0.3));
                        slider.setBlockIncrement((span.to() - span.from()) / 50);
                    }
                    value.setText(job.scenario().measure().name() + " " + Numbers.rounded(slider.getValue(), 3) + " "
                            + job.scenario().measure().unit());
                }),
                document.reviewProperty(),
                state.intensityProperty());
        BooleanExpression whatIf = state.toolProperty().isEqualTo(DiagramGestures.Tool.WHAT_IF);
        BooleanExpression coloured = colours.valueProperty().isNotEqualTo(PLAIN).and(whatIf.not());
        HBox bar = Nodes.bar(
                Nodes.shownWhen(whatIf.not(), Nodes.whole(colours)),
                Nodes.shownWhen(coloured, slider),
                Nodes.shownWhen(coloured, value),
                Nodes.shownWhen(whatIf, Nodes.whole(actions.restore.button("Put all back"))),
                hint,
                Nodes.spacer(),
                Nodes.shownWhen(
                        automatic.and(whatIf.not()).and(coloured.not()),
                        Nodes.whole(actions.adopt.button("Adopt layout"))));
        bar.setStyle("-fx-padding: 0 0.75em 0.35em 0.75em; -fx-min-height: 2.7em;");
        return bar;
    }

    private void advise() {
        Diagram diagram = canvas.diagram();
        Highlights shown = state.highlightsProperty().get();
        DiagramGestures.Tool tool = state.toolProperty().get();
        boolean sound =
                document.reviewProperty().get().flatMap(StudyReview::facility).isPresent();
        automatic.set(diagram.automatic() && !diagram.sites().isEmpty());
        canvas.setCursor(
                state.armedProperty().get() != null || tool == DiagramGestures.Tool.CONNECT
                        ? Cursor.CROSSHAIR
                        : tool == DiagramGestures.Tool.WHAT_IF ? Cursor.HAND : Cursor.DEFAULT);
        if (diagram.sites().isEmpty()) {
            hint.setText(
                    state.layingOutProperty().get()
                            ? "Laying out\u2026"
                            : "Drag a symbol from the left to add the first component.");
        } else if (state.armedProperty().get() != null) {
            hint.setText("Click where it should go. Shift adds several; Esc cancels.");
        } else if (!sound
                && (tool == DiagramGestures.Tool.WHAT_IF
                        || state.measureProperty().get().isPresent())) {
            hint.setText("This needs a model with no errors. See Problems.");
        } else if (tool == DiagramGestures.Tool.WHAT_IF) {
            hint.setText(shown.outage()
                            .map(outage -> "Output " + ComponentShading.percent(outage.output()) + " of nominal, with "
                                    + outage.outOfService().size() + " out of service. ")
                            .orElse("")
                    + "Click a component to switch it.");
        } else if (tool == DiagramGestures.Tool.CONNECT) {
            hint.setText("Drag from one component to another. Shift links both ways.");
        } else {
            hint.setText(
                    state.measureProperty().get().isPresent()
                            ? ""
                            : "Scroll to zoom; drag with the right button to pan.");
        }
    }

    /** Goes to the next component whose id, type or class holds the text; an exact id comes first. */
    private void findNext() {
        String text = Names.tidy(find.getText()).toLowerCase(Locale.ROOT);
        List<Diagram.Site> matches = canvas.diagram().sites().stream()
                .filter(site -> Stream.of(
                                site.id(), site.vertex().type(), site.vertex().componentClass())
                        .anyMatch(name -> name.toLowerCase(Locale.ROOT).contains(text)))
                .sorted(Comparator.comparing(site -> !site.id().equalsIgnoreCase(text)))
                .toList();
        if (matches.isEmpty()) {
            messages.status("No component matches " + Names.quote(text));
            return;
        }
        int next = (matches.stream()
                                .map(site -> Set.of(site.id()))
                                .toList()
                                .indexOf(document.selectionProperty().get().components())
                        + 1)
                % matches.size();
        document.selectionProperty().set(Selection.of(List.of(matches.get(next).id())));
        canvas.centreOn(matches.get(next).at());
        messages.status("Match " + (next + 1) + " of " + matches.size());
    }
}
