package org.lifeline.ui.risk;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.Separator;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.lifeline.format.file.InputFile;
import org.lifeline.format.risk.HazardCurveFile;
import org.lifeline.format.risk.PointTable;
import org.lifeline.model.IntensityMeasure;
import org.lifeline.model.Scenario;
import org.lifeline.model.config.Setting;
import org.lifeline.model.edit.DocumentContents;
import org.lifeline.model.edit.Edit;
import org.lifeline.model.problem.AmbiguousColumnException;
import org.lifeline.model.value.Names;
import org.lifeline.model.value.ValueType;
import org.lifeline.study.risk.SiteHazard;
import org.lifeline.ui.control.Action;
import org.lifeline.ui.control.ColumnChooser;
import org.lifeline.ui.control.Nodes;
import org.lifeline.ui.document.Document;
import org.lifeline.ui.document.DocumentField;
import org.lifeline.ui.service.LiveResult;
import org.lifeline.ui.service.Observables;
import org.lifeline.ui.service.Services;

/** The site's hazard in one of its three forms, and the service life. All of it is saved with the scenario. */
final class HazardForm extends VBox {
    private static final List<String> TITLES = List.of("A load distribution", "Return periods", "A hazard-curve file");
    private static final int MOST_SITES = 500;

    private final Document document;
    private final ComboBox<Integer> source = Nodes.choice("risk-source", TITLES::get);
    private final ComboBox<HazardCurveFile.Site> site = Nodes.choice("risk-site", HazardCurveFile.Site::label);
    private final Label file = Nodes.named(Nodes.label(""), "hazard-file");
    private final ColumnChooser columns = new ColumnChooser(this::keepColumns);
    private final LiveResult<Request, HazardCurveFile> sites;
    private boolean filling;

    private record Request(Path file, IntensityMeasure model, List<String> columns) {}

    HazardForm(Document document, Services services) {
        this.document = document;
        // This reading only lists the sites. The tabs read the file again, and show what that has to say.
        sites = new LiveResult<>(
                services,
                (request, progress) -> HazardCurveFile.read(
                        InputFile.read(request.file()),
                        request.model(),
                        SiteHazard.choices(request.columns(), ""),
                        new ArrayList<>()));
        sites.refusalProperty()
                .addListener((changed, before, refusal) -> refusal.filter(AmbiguousColumnException.class::isInstance)
                        .map(AmbiguousColumnException.class::cast)
                        .ifPresent(columns::ask));
        document.onLeavingStudy(columns::reset);
        source.getItems().setAll(0, 1, 2);
        source.setMaxWidth(Double.MAX_VALUE);
        source.valueProperty()
                .addListener((changed, before, chosen) -> set(
                        Setting.RISK_SOURCE,
                        Setting.RISK_SOURCE.type().choices().get(chosen)));
        site.valueProperty()
                .addListener((changed, before, chosen) ->
                        Optional.ofNullable(chosen).ifPresent(own -> set(Setting.RISK_HAZARD_SITE, own.id())));
        Button browse = new Action("browse-hazard-curve", "Choose a file of hazard curves", () -> choose(services))
                .formButton("Choose\u2026");
        List<Node> forms = List.of(
                new VBox(
                        6,
                        Nodes.paragraph("The distribution of the year's greatest intensity.", "muted"),
                        new LoadForm(document)),
                new VBox(
                        6,
                        Nodes.paragraph(
                                "A line for each: the years, and then the intensity. You can paste two columns.",
                                "muted"),
                        new PointsArea(document, Setting.RISK_RETURN_PERIODS, PointTable.RETURN_PERIODS, "475  0.25")),
                new VBox(
                        6,
                        Nodes.paragraph(
                                "Curves from OpenQuake or USGS, or a table of intensity and annual_rate.", "muted"),
                        Nodes.styled(new HBox(browse, file), "field"),
                        columns,
                        Nodes.wide("Site", site)));
        getStyleClass().addAll("form", "left-panel");
        getChildren().addAll(Nodes.label("HAZARD AT THE SITE", "section-title"), source);
        IntStream.range(0, forms.size())
                .forEach(index ->
                        getChildren().add(Nodes.shownWhen(source.valueProperty().isEqualTo(index), forms.get(index))));
        getChildren()
                .addAll(
                        new Separator(),
                        Nodes.wide(
                                "Life (years)",
                                Nodes.named(DocumentField.of(document, Setting.RISK_SERVICE_LIFE), "service-life")));
        Observables.follow(this::fill, document.studyProperty(), sites.resultProperty());
    }

    /** A file beside the model goes by its name alone, so that the project can be moved. */
    private void choose(Services services) {
        Path input = document.studyProperty().get().orElseThrow().project().inputFolder();
        services.choosers()
                .fileToOpen("Choose a file of hazard curves", Optional.of(input), List.of("csv", "json"))
                .ifPresent(chosen -> document.apply(Edit.ofSetting(
                                Setting.RISK_HAZARD_CURVE_FILE,
                                List.of(
                                        input.equals(chosen.getParent())
                                                ? InputFile.nameOf(chosen)
                                                : chosen.toString()))
                        .then(Edit.ofSetting(Setting.RISK_HAZARD_SITE, List.of()))
                        .then(Edit.ofSetting(Setting.RISK_HAZARD_COLUMNS, List.of()))
                        .then(Edit.ofSetting(Setting.RISK_SOURCE, List.of("hazard_curve")))));
    }

    private void keepColumns() {
        document.apply(Edit.ofSetting(
                Setting.RISK_HAZARD_COLUMNS,
                columns.choices().byRole().entrySet().stream()
                        .map(choice -> choice.getKey() + "=" + choice.getValue())
                        .sorted()
                        .toList()));
    }

    private void set(Setting setting, String text) {
        if (!filling) {
            document.apply(Edit.ofSetting(setting, List.of(text)));
        }
    }

    private void fill() {
        DocumentContents contents = document.contents();
        Optional<String> name =
                contents.texts(Setting.RISK_HAZARD_CURVE_FILE).stream().findFirst();
        Optional<Path> path = document.studyProperty().get().flatMap(study -> name.flatMap(study.project()::inputFile));
        if (!path.equals(sites.input().map(Request::file))) {
            columns.reset();
        }
        sites.ask(path.map(own -> new Request(own, contents.measure(), contents.texts(Setting.RISK_HAZARD_COLUMNS))));
        filling = true;
        ValueType.Choice kinds = (ValueType.Choice) Setting.RISK_SOURCE.type();
        source.setValue(contents.texts(Setting.RISK_SOURCE).stream()
                .flatMap(text -> kinds.resolve(text).stream())
                .map(kinds.choices()::indexOf)
                .findFirst()
                .or(() -> Scenario.RISK_SOURCES.stream()
                        .filter(setting -> !contents.texts(setting).isEmpty())
                        .map(Scenario.RISK_SOURCES::indexOf)
                        .findFirst())
                .orElse(contents.texts(Setting.HAZARD_TYPE).stream().anyMatch("flood"::equalsIgnoreCase) ? 0 : 1));
        file.setText(name.map(text -> Names.brief(text.replaceFirst(".*[/\\\\]", "")))
                .orElse(""));
        List<HazardCurveFile.Site> all =
                sites.result().map(HazardCurveFile::sites).orElse(List.of());
        Optional<HazardCurveFile.Site> chosen = sites.result()
                .flatMap(own -> own
                        .matching(contents.texts(Setting.RISK_HAZARD_SITE).stream()
                                .findFirst()
                                .orElse(own.sites().get(0).id()))
                        .stream()
                        .findFirst());
        List<HazardCurveFile.Site> listed = Stream.concat(all.stream().limit(MOST_SITES), chosen.stream())
                .distinct()
                .toList();
        if (!listed.equals(site.getItems())) {
            site.getItems().setAll(listed);
        }
        site.setValue(chosen.orElse(null));
        filling = false;
    }
}
