package org.lifeline.ui.scenario;

import impl.org.controlsfx.skin.DecorationPane;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.lifeline.model.config.ConfigValue;
import org.lifeline.model.config.Setting;
import org.lifeline.model.value.Names;
import org.lifeline.ui.control.Action;
import org.lifeline.ui.control.Nodes;
import org.lifeline.ui.service.Observables;

/** The Scenario page: the few choices that matter, and in folds the settings that no other page has. */
public final class ScenarioView extends BorderPane {
    private static final String CORRELATION_HELP =
            "Like components at one site tend to fail together, which weakens redundancy. Try 0.2 and 0.5 for moderate correlation, or 0.5 and 0.9 for strong. For buildings, Baker and others (2023) compare 0, 0.5 and 1.";

    private final ScenarioController controller;
    private final Map<Setting, Control> controls = new EnumMap<>(Setting.class);
    private final Map<FormSection, SectionView> sections = new EnumMap<>(FormSection.class);
    private final VBox unknown = Nodes.named(new VBox(), "unknown-keys");
    private final Label source = Nodes.label("", "muted");
    private final Label help = Nodes.label("", "muted");
    private final ScrollPane scroller = new ScrollPane();

    public ScenarioView(ScenarioController controller) {
        this.controller = controller;
        ScenarioModel model = controller.model();
        // Its many fields would slow the window's start.
        sceneProperty().addListener((changed, before, scene) -> {
            if (scroller.getContent() == null) {
                buildForm();
            }
        });
        scroller.setFitToWidth(true);
        source.textProperty().bind(model.source);
        setTop(
                new VBox(
                        Nodes.bar(Nodes.whole(Nodes.label("Scenario", "page-title")), source),
                        Nodes.shownWhen(
                                model.unreadable,
                                Nodes.banner(
                                        Nodes.label(
                                                "The config cannot be read, so it is left as it is. Correct the file, then choose Reload from Disk.")))));
        setCenter(scroller);
        setBottom(Nodes.styled(new VBox(help), "cell-bar"));
        setMinSize(0, 0);
        help.setText("An empty field takes the default shown in grey. Part the items of a list with semicolons.");
        Observables.follow(() -> listUnknown(model.unknownKeys.get()), model.unknownKeys);
    }

    private void buildForm() {
        VBox left = column(EnumSet.range(FormSection.HAZARD, FormSection.SYSTEM));
        VBox right = column(EnumSet.range(FormSection.PRECISION, FormSection.SIRA));
        right.getChildren()
                .add(Nodes.paragraph(
                        "The hazard at the site and the sums of money are set on the Risk page, and the top event on Weak points.",
                        "muted"));
        HBox form = Nodes.styled(new HBox(left, right), "scenario");
        // ControlsFX draws its marks in the nearest such pane, and would otherwise put one in place of the window's
        // root.
        DecorationPane marks = new DecorationPane();
        marks.setRoot(form);
        scroller.setContent(marks);
        form.disableProperty().bind(controller.model().unreadable);
    }

    /** Unfolds and scrolls to a setting, or else to the unknown keys. */
    public void reveal(Optional<Setting> setting) {
        Objects.requireNonNull(sections.get(setting.map(FormSection::of).orElse(FormSection.SIRA)))
                .open();
        Node target = setting.<Node>map(controls::get).orElse(unknown);
        getScene().getRoot().applyCss();
        getScene().getRoot().layout();
        scrollTo(target);
        target.requestFocus();
    }

    private void scrollTo(Node target) {
        Bounds place = scroller.getContent().sceneToLocal(target.localToScene(target.getLayoutBounds()));
        double view = scroller.getViewportBounds().getHeight();
        double hiddenHeight =
                Math.max(1, scroller.getContent().getLayoutBounds().getHeight() - view);
        double top = scroller.getVvalue() * hiddenHeight;
        if (view > 0 && (place.getMinY() < top || place.getMaxY() > top + view)) {
            scroller.setVvalue(Math.max(0, Math.min(1, (place.getCenterY() - view / 2) / hiddenHeight)));
        }
    }

    private VBox column(Set<FormSection> parts) {
        parts.forEach(part -> sections.put(part, section(part)));
        return Nodes.styled(new VBox(parts.stream().map(sections::get).toArray(Node[]::new)), "column");
    }

    private SectionView section(FormSection part) {
        ScenarioModel model = controller.model();
        Map<Setting, Node> rows = new EnumMap<>(Setting.class);
        if (part == FormSection.FOCAL) {
            FocalTable table = new FocalTable(controller);
            part.settings().forEach(setting -> controls.put(setting, table.firstField()));
            table.focusWithinProperty().addListener((changed, before, focused) -> {
                if (focused) {
                    explain(part.settings().get(0));
                }
            });
            return new SectionView(part, model, rows, table);
        }
        part.settings().forEach(setting -> rows.put(setting, row(setting)));
        return switch (part) {
            case HAZARD -> new SectionView(part, model, rows, new HazardPreviewView(model));
            case ASSUMPTIONS -> new SectionView(part, model, rows, Nodes.paragraph(CORRELATION_HELP, "muted"));
            case SIRA -> new SectionView(part, model, rows, unknown);
            default -> new SectionView(part, model, rows);
        };
    }

    private Node row(Setting setting) {
        SettingField field = new SettingField(setting, controller);
        controls.put(setting, field.control());
        field.control().focusedProperty().addListener((changed, before, focused) -> {
            if (focused) {
                explain(setting);
                scrollTo(field.control());
            }
        });
        if (setting == Setting.HAZARD_INPUT_FILE) {
            return field.row(new Action("browse-hazard", "Choose a hazard file", controller::chooseHazardFile)
                    .formButton("Choose\u2026"));
        }
        return field.row();
    }

    private void explain(Setting setting) {
        help.setText(setting.name() + ": " + setting.help());
    }

    private void listUnknown(List<ConfigValue.Member> entries) {
        unknown.getChildren().clear();
        for (ConfigValue.Member entry : entries) {
            Button remove =
                    new Action("remove-key", "Remove this key", () -> controller.remove(entry)).formButton("Remove");
            unknown.getChildren()
                    .add(Nodes.styled(
                            new HBox(
                                    Nodes.label(Names.brief(entry.name()) + " = "
                                            + Names.brief(entry.value().display())),
                                    Nodes.spacer(),
                                    remove),
                            "setting"));
        }
        if (!unknown.getChildren().isEmpty()) {
            unknown.getChildren().add(0, Nodes.label("UNKNOWN KEYS, KEPT AS THEY ARE", "section-title"));
        }
    }
}
