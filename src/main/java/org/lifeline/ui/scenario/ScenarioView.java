package org.lifeline.ui.scenario;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.lifeline.format.file.InputFile;
import org.lifeline.model.config.ConfigValue;
import org.lifeline.model.config.Setting;
import org.lifeline.model.config.Setting.Group;
import org.lifeline.model.edit.DocumentContents;
import org.lifeline.model.edit.Edit;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.sheet.SheetName;
import org.lifeline.model.value.Names;
import org.lifeline.study.project.Study;
import org.lifeline.ui.control.Action;
import org.lifeline.ui.control.Nodes;
import org.lifeline.ui.document.Document;
import org.lifeline.ui.service.Services;

/** The Scenario page: a form for every setting, made from their schema. */
public final class ScenarioView extends BorderPane {
    private final Document document;
    private final Services services;
    private final Map<Setting, SettingField> fields = new EnumMap<>(Setting.class);
    private final VBox unknown = Nodes.named(new VBox(), "unknown-keys");
    private final Label source = Nodes.label("", "muted");
    private final Label help = Nodes.label("", "muted");
    private final ScrollPane scroller = new ScrollPane();

    public ScenarioView(Document document, Services services) {
        this.document = document;
        this.services = services;
        VBox left = column(Group.SCENARIO, Group.HAZARD, Group.SWEEP, Group.HAZARD_FILE, Group.RISK, Group.RUN);
        VBox right = column(Group.SYSTEM, Group.RESTORATION, Group.REPAIR_PLAN, Group.WEAK_POINTS);
        right.getChildren().add(unknown);
        HBox form = Nodes.styled(new HBox(left, right), "scenario");
        scroller.setContent(form);
        scroller.setFitToWidth(true);
        ObservableValue<Boolean> unreadable = document.studyProperty()
                .map(study -> study.filter(Study::hasUnreadableConfig).isPresent());
        form.disableProperty().bind(unreadable);
        setTop(
                new VBox(
                        Nodes.bar(Nodes.whole(Nodes.label("Scenario", "page-title")), source),
                        Nodes.shownWhen(
                                unreadable,
                                Nodes.banner(
                                        Nodes.label(
                                                "The config cannot be read, so it is left as it is. Correct the file, then choose Reload from Disk.")))));
        setCenter(scroller);
        setBottom(Nodes.styled(new VBox(help), "cell-bar"));
        setMinSize(0, 0);
        help.setText("An empty field takes the default shown in grey. Part the items of a list with semicolons.");
        document.studyProperty().addListener((changed, before, after) -> after.ifPresent(this::fill));
        document.reviewProperty()
                .addListener((changed, before, after) -> fields.forEach((setting, field) -> field.mark(after.stream()
                        .flatMap(review -> review.problems().stream())
                        .filter(problem -> settingOf(problem).orElse(null) == setting)
                        .findFirst())));
    }

    /** The setting that a problem is about, if it is about one. */
    public static Optional<Setting> settingOf(Problem problem) {
        if (problem.sheet() == SheetName.SYSTEM_META) {
            return problem.places().stream()
                    .findFirst()
                    .flatMap(place -> Setting.named(place.label()))
                    .filter(DocumentContents::isKeptInModel);
        }
        return Optional.ofNullable(problem.sheet() == null ? problem.column() : null)
                .flatMap(Setting::named);
    }

    public void reveal(Optional<Setting> setting) {
        Node target = setting.map(fields::get).<Node>map(SettingField::control).orElse(unknown);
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

    private VBox column(Group... groups) {
        VBox column = Nodes.styled(new VBox(), "column");
        for (Group group : groups) {
            VBox section = new VBox(Nodes.label(title(group), "section-title"));
            Arrays.stream(Setting.values())
                    .filter(setting -> setting.group() == group)
                    .forEach(setting -> section.getChildren().add(row(setting)));
            column.getChildren().add(section);
        }
        return column;
    }

    private Node row(Setting setting) {
        SettingField field = new SettingField(setting, document);
        fields.put(setting, field);
        field.control().focusedProperty().addListener((changed, before, focused) -> {
            if (focused) {
                help.setText(setting.name() + ": " + setting.help());
                scrollTo(field.control());
            }
        });
        if (setting == Setting.HAZARD_INPUT_FILE) {
            Button browse = Nodes.whole(
                    new Action("browse-hazard", "Choose a hazard file", this::chooseHazardFile).button("Browse\u2026"));
            browse.setFocusTraversable(true);
            return field.row(browse);
        }
        return field.row();
    }

    private static String title(Group group) {
        return switch (group) {
            case SCENARIO -> "SCENARIO";
            case HAZARD -> "HAZARD";
            case SWEEP -> "SWEEP, FOR THE METHOD calculated_array";
            case HAZARD_FILE -> "EVENTS, FOR THE METHOD hazard_file";
            case SYSTEM -> "SYSTEM";
            case RESTORATION -> "RECOVERY TIME";
            case REPAIR_PLAN -> "REPAIR PLAN";
            case RISK -> "ANNUAL RISK";
            case WEAK_POINTS -> "WEAK POINTS";
            case RUN -> "RUN";
        };
    }

    private void chooseHazardFile() {
        document.commitTyping();
        Path input = document.studyProperty().get().orElseThrow().project().inputFolder();
        services.choosers()
                .fileToOpen("Choose a hazard file", Optional.of(input), List.of("csv", "txt"))
                .ifPresent(file -> document.apply(new Edit(
                        "Choose hazard file",
                        contents -> new DocumentContents(
                                contents.sheets(),
                                contents.config()
                                        .with(Setting.HAZARD_INPUT_METHOD, List.of("hazard_file"))
                                        .with(Setting.HAZARD_INPUT_FILE, List.of(InputFile.nameOf(file)))
                                        .with(
                                                Setting.HAZARD_INPUT_DIR,
                                                input.equals(file.getParent())
                                                        ? List.of()
                                                        : List.of(String.valueOf(file.getParent())))))));
    }

    private void fill(Study study) {
        source.setText(study.project()
                .config()
                .map(InputFile::nameOf)
                .orElse("There is no config file. One is written when a change here is saved."));
        fields.values().forEach(SettingField::fill);
        unknown.getChildren().clear();
        for (ConfigValue.Member entry : study.config().unknownEntries()) {
            Button remove = Nodes.whole(new Action(
                            "remove-key",
                            "Remove this key",
                            () -> document.apply(new Edit(
                                    "Remove " + Names.brief(entry.name()),
                                    contents -> new DocumentContents(
                                            contents.sheets(), contents.config().without(entry)))))
                    .button("Remove"));
            remove.setFocusTraversable(true);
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
            unknown.getChildren().add(0, Nodes.label("OTHER KEYS, KEPT AS THEY ARE", "section-title"));
        }
    }
}
