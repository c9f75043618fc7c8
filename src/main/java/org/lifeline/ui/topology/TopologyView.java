package org.lifeline.ui.topology;

import atlantafx.base.theme.Styles;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.binding.BooleanExpression;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.lifeline.analysis.damage.DamageMeasure;
import org.lifeline.curve.Interval;
import org.lifeline.ui.control.Appearance;
import org.lifeline.ui.control.ClipboardActions;
import org.lifeline.ui.control.Nodes;
import org.lifeline.ui.control.SearchFields;
import org.lifeline.ui.service.Observables;
import org.lifeline.ui.topology.TopologyModel.Tool;

/** The Topology page: the diagram, with its tools above it and the palette beside it. */
public final class TopologyView extends BorderPane {
    private static final String PLAIN = "No colours";

    private final TopologyModel model;
    private final DiagramCanvas canvas;
    private final PaletteView palette;
    private final DiagramActions actions;
    private final TextField find;

    public TopologyView(TopologyController controller) {
        model = controller.model();
        model.visible.bind(visibleProperty());
        canvas = Nodes.named(new DiagramCanvas(controller.preferences()), "diagram");
        palette = new PaletteView(canvas, controller);
        actions = new DiagramActions(canvas, controller, palette::focusSearch);
        DiagramGestures.install(canvas, controller, actions);
        find = SearchFields.create("find-component", "Find a component", canvas::requestFocus);
        find.setOnAction(event -> controller.findNext(find.getText()));
        getStylesheets().add(Appearance.stylesheet("topology"));
        setTop(Nodes.styled(new VBox(tools(), options(), answer()), "topology-tools"));
        setLeft(palette);
        setCenter(canvas);
        setMinSize(0, 0);
        bindCanvas();
    }

    public ClipboardActions clipboard() {
        return new ClipboardActions(actions.cut, actions.copy, actions.paste(Optional.empty()));
    }

    public List<MenuItem> menuItems() {
        return actions.menuItems(find::requestFocus);
    }

    public MenuItem footprintItem() {
        return actions.footprintItem();
    }

    public DiagramCanvas canvas() {
        return canvas;
    }

    /** Adds a row of controls above the canvas. */
    public void addBar(Node bar) {
        ((VBox) getTop()).getChildren().add(bar);
    }

    private void bindCanvas() {
        Observables.follow(
                () -> canvas.show(model.diagram.get().over(model.footprint.get())), model.diagram, model.footprint);
        Observables.follow(() -> canvas.highlight(model.highlights.get()), model.highlights);
        Observables.follow(
                () -> canvas.setCursor(
                        model.entryInHand.get().isPresent() || model.tool.get() == Tool.CONNECT
                                ? Cursor.CROSSHAIR
                                : model.tool.get() == Tool.WHAT_IF ? Cursor.HAND : Cursor.DEFAULT),
                model.entryInHand,
                model.tool);
        model.framing.listen(framing -> {
            switch (framing) {
                case FIT -> canvas.fit();
                case HOLD -> canvas.hold();
            }
        });
        model.reveal.listen(canvas::reveal);
        model.zoomTo.listen(canvas::zoomTo);
        visibleProperty().addListener((changed, before, visible) -> {
            if (visible) {
                canvas.requestFocus();
            }
        });
        // With nothing drawn, the next thing to do is to name the first component.
        Observables.follow(
                () -> {
                    boolean typing = getScene() != null
                            && getScene().getFocusOwner() instanceof TextField field
                            && Nodes.isShowing(field);
                    if (!typing
                            && !model.hidden.get()
                            && !model.layingOut.get()
                            && model.diagram.get().sites().isEmpty()) {
                        palette.focusSearch();
                    }
                },
                model.hidden,
                model.layingOut);
    }

    private HBox tools() {
        MenuButton arrange = Nodes.named(
                new MenuButton("Arrange", null, actions.arrangingItems().toArray(MenuItem[]::new)), "arrange");
        MenuButton export =
                new MenuButton("Export", null, actions.export.plainMenuItem(), actions.copyPicture.plainMenuItem());
        Stream.of(arrange, export).forEach(button -> Nodes.whole(button).setFocusTraversable(false));
        HBox modes = new HBox(
                tool("Select", Feather.MOUSE_POINTER, Tool.SELECT, Styles.LEFT_PILL),
                tool("Connect", Feather.ARROW_UP_RIGHT, Tool.CONNECT, Styles.CENTER_PILL),
                tool("What if", Feather.POWER, Tool.WHAT_IF, Styles.RIGHT_PILL));
        return Nodes.bar(
                Nodes.whole(modes), arrange, export, Nodes.whole(actions.fit.flatButton("Fit")), Nodes.spacer(), find);
    }

    private HBox answer() {
        Label answer = Nodes.named(Nodes.paragraph(model.answer, "strong"), "what-if-answer");
        return Nodes.shownWhen(answer.textProperty().isNotEmpty(), Nodes.styled(Nodes.bar(answer), "options"));
    }

    private ToggleButton tool(String text, Ikon icon, Tool tool, String shape) {
        ToggleButton button = Nodes.named(
                Nodes.styled(new ToggleButton(text, new FontIcon(icon)), shape),
                "tool-" + tool.name().toLowerCase(Locale.ROOT));
        button.setFocusTraversable(false);
        button.setOnAction(event -> {
            model.tool.set(tool);
            button.setSelected(true);
            canvas.requestFocus();
        });
        Observables.follow(() -> button.setSelected(model.tool.get() == tool), model.tool);
        return button;
    }

    /** The second row: the colours and their intensity, or the what-if's controls, and a line on what to do. */
    private HBox options() {
        ComboBox<String> colours = Nodes.named(new ComboBox<String>(), "colour-by");
        colours.getItems().add(PLAIN);
        Arrays.stream(DamageMeasure.values()).map(DamageMeasure::label).forEach(colours.getItems()::add);
        colours.setValue(PLAIN);
        colours.setAccessibleText("Colour components by");
        model.colourBy.bind(colours.valueProperty()
                .map(label -> Arrays.stream(DamageMeasure.values())
                        .filter(measure -> measure.label().equals(label))
                        .findFirst()));
        Slider slider = Nodes.named(new Slider(), "intensity");
        slider.setAccessibleText("Intensity");
        Observables.follow(
                () -> {
                    Interval range = model.intensityRange.get();
                    slider.setMin(Math.min(slider.getMin(), range.from()));
                    slider.setMax(range.to());
                    slider.setMin(range.from());
                    slider.setBlockIncrement((range.to() - range.from()) / 50);
                },
                model.intensityRange);
        slider.valueProperty().bindBidirectional(model.intensity);
        Label value = Nodes.whole(Nodes.label(model.intensityLabel));
        Label hint = Nodes.named(Nodes.label(model.hint, "muted"), "diagram-hint");
        BooleanExpression automatic = BooleanExpression.booleanExpression(model.diagram.map(
                diagram -> diagram.automatic() && !diagram.sites().isEmpty()));
        BooleanExpression whatIf = model.tool.isEqualTo(Tool.WHAT_IF);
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
        return Nodes.styled(bar, "options");
    }
}
