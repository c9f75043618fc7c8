package org.lifeline.ui.results;

import atlantafx.base.theme.Styles;
import java.util.Locale;
import java.util.Optional;
import javafx.collections.FXCollections;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.RowConstraints;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;
import org.lifeline.analysis.Results;
import org.lifeline.figure.chart.SystemFigures;
import org.lifeline.model.Basis;
import org.lifeline.model.value.Names;
import org.lifeline.study.Job;
import org.lifeline.study.Review;
import org.lifeline.study.Run;
import org.lifeline.ui.chart.FactGrid;
import org.lifeline.ui.chart.FigurePane;
import org.lifeline.ui.document.Document;
import org.lifeline.ui.shared.Action;
import org.lifeline.ui.shared.Nodes;
import org.lifeline.ui.shared.Services;

/** The Results page: the system's fragility, loss and output, or what to do to get them. */
public final class ResultsView extends StackPane {
    private final Document document;
    private final ComboBox<Basis> basis =
            Nodes.named(new ComboBox<>(FXCollections.observableArrayList(Basis.values())), "basis");
    private final Label sampling = Nodes.named(Nodes.label("", "muted"), "sampling");
    private final Label notes = Nodes.paragraph("");
    private final FigurePane fragility;
    private final FigurePane loss;
    private final FigurePane output;
    private final FactGrid fits = new FactGrid("fits");
    private final Label headline = Nodes.label("", "page-title");
    private final Label advice = Nodes.named(Nodes.paragraph("", "muted"), "advice");

    public ResultsView(Document document, Services services, Action run, Action export) {
        this.document = document;
        fragility = new FigurePane("fragility-chart", services);
        loss = new FigurePane("loss-chart", services);
        output = new FigurePane("output-chart", services);
        basis.setConverter(new BasisNames());
        Label basisLabel = Nodes.whole(Nodes.label("Fragility basis"));
        basisLabel.setLabelFor(basis);

        HBox header = Nodes.bar(
                Nodes.whole(Nodes.label("Results", "page-title")),
                sampling,
                Nodes.spacer(),
                basisLabel,
                Nodes.whole(basis),
                Nodes.whole(export.button("Export\u2026")));
        HBox stale = Nodes.named(
                Nodes.banner(Nodes.label(
                        "These results are stale: the model or its scenario has changed. Run again to update them.")),
                "stale");
        VBox page = new VBox(
                header,
                Nodes.shownWhen(document.staleProperty(), stale),
                Nodes.shownWhen(notes.textProperty().isNotEmpty(), Nodes.banner(notes)),
                Nodes.growing(charts()));
        VBox empty = Nodes.styled(
                new VBox(headline, advice, Nodes.named(Nodes.styled(run.button("Run"), Styles.ACCENT), "first-run")),
                "empty-page");
        getChildren()
                .addAll(
                        Nodes.shownWhen(document.outcomeProperty().map(Optional::isPresent), page),
                        Nodes.shownWhen(document.outcomeProperty().map(Optional::isEmpty), empty));

        document.outcomeProperty().addListener((changed, before, after) -> {
            // The basis that the user chose stays, unless the scenario now asks for another.
            if (!before.map(ResultsView::usualBasis).equals(after.map(ResultsView::usualBasis))) {
                after.map(ResultsView::usualBasis).ifPresent(basis::setValue);
            }
            showResponse();
            showFragility();
        });
        basis.valueProperty().addListener((changed, before, after) -> showFragility());
        Nodes.follow(this::advise, document.reviewProperty());
    }

    private static Basis usualBasis(Document.Outcome outcome) {
        return outcome.run().results().scenario().basis();
    }

    private ScrollPane charts() {
        GridPane grid = new GridPane();
        grid.add(new VBox(Nodes.growing(fragility), fits), 0, 0, 1, 2);
        grid.add(loss, 1, 0);
        grid.add(output, 1, 1);
        for (double share : new double[] {58, 42}) {
            ColumnConstraints column = new ColumnConstraints();
            column.setPercentWidth(share);
            grid.getColumnConstraints().add(column);
            RowConstraints row = new RowConstraints();
            row.setPercentHeight(50);
            grid.getRowConstraints().add(row);
        }
        // Below this the axis titles would not fit, so the page scrolls instead.
        grid.setStyle("-fx-min-height: 34em; -fx-min-width: 48em;");
        ScrollPane scroller = new ScrollPane(grid);
        scroller.setFitToWidth(true);
        scroller.setFitToHeight(true);
        return scroller;
    }

    private Optional<Run> run() {
        return document.outcomeProperty().get().map(Document.Outcome::run);
    }

    private void showResponse() {
        Optional<Results> results = run().map(Run::results);
        sampling.setText(results.map(Results::samplingLabel).orElse(""));
        notes.setText(run().map(run -> String.join(" ", run.notes())).orElse(""));
        loss.show(results.map(shown -> new SystemFigures(shown, Optional.empty()).loss())
                .orElse(null));
        output.show(results.map(shown -> new SystemFigures(shown, Optional.empty()).output())
                .orElse(null));
    }

    private void showFragility() {
        Optional<Results> results = run().map(Run::results);
        fragility.show(results.map(shown -> new SystemFigures(shown, Optional.empty()).fragility(basis.getValue()))
                .orElse(null));
        results.ifPresent(shown -> fits.show(shown.fits(basis.getValue())));
    }

    private void advise() {
        Optional<Review> review = document.reviewProperty().get();
        Optional<Job> job = review.flatMap(Review::job);
        headline.setText(review.isPresent() && job.isEmpty() ? "This model cannot run yet" : "No results yet");
        advice.setText(job.map(ready -> "Run the simulation to see the system's fragility, loss and output.\n"
                        + ready.hazard().size() + ", "
                        + Names.count(ready.scenario().samples(), "sample") + " each.")
                .orElse(
                        review.isEmpty()
                                ? "Checking the model\u2026"
                                : "Mend the errors that are listed under Problems."));
    }

    private static final class BasisNames extends StringConverter<Basis> {
        @Override
        public String toString(@Nullable Basis basis) {
            return basis == null
                    ? ""
                    : basis.description().substring(0, 1).toUpperCase(Locale.ROOT)
                            + basis.description().substring(1);
        }

        @Override
        public Basis fromString(String text) {
            throw new UnsupportedOperationException("the list is not editable");
        }
    }
}
