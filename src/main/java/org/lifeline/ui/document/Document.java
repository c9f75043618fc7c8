package org.lifeline.ui.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.binding.BooleanExpression;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.lifeline.analysis.Results;
import org.lifeline.curve.Interval;
import org.lifeline.engine.Progress;
import org.lifeline.model.Facility;
import org.lifeline.model.alternative.Alternatives;
import org.lifeline.model.config.Config;
import org.lifeline.model.config.Setting;
import org.lifeline.model.edit.DocumentContents;
import org.lifeline.model.edit.Edit;
import org.lifeline.model.edit.UndoHistory;
import org.lifeline.model.sheet.Column;
import org.lifeline.model.sheet.SheetName;
import org.lifeline.model.sheet.Worksheets;
import org.lifeline.model.value.Names;
import org.lifeline.study.project.EventSource;
import org.lifeline.study.project.Job;
import org.lifeline.study.project.Study;
import org.lifeline.study.project.StudyReview;
import org.lifeline.study.run.Run;
import org.lifeline.ui.service.BackgroundTasks;
import org.lifeline.ui.service.Messages;
import org.lifeline.ui.service.OpenStudy;

/** The study that the window shows, with its history, its problems and its latest results. All pages observe this one object. */
public final class Document implements OpenStudy {

    private static final Interval USUAL_INTENSITIES = new Interval(0, 1.5);
    /** A finished run, and the contents that it was run on. */
    public record Outcome(int number, DocumentContents contents, Run run) {
        public String name() {
            return "Run " + number
                    + contents.alternativeName()
                            .map(own -> ", of " + Names.brief(own))
                            .orElse("");
        }
    }

    /** The model as it was when it was pinned, to compare later edits with. */
    public record Baseline(DocumentContents contents, Facility facility) {}

    private final ObjectProperty<Optional<Study>> study = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Optional<StudyReview>> review = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Optional<Outcome>> outcome = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<UndoHistory> history =
            new SimpleObjectProperty<>(UndoHistory.of(new DocumentContents(Worksheets.blank(), Config.EMPTY)));
    private final ObjectProperty<Optional<Baseline>> baseline = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Optional<Results>> soFar = new SimpleObjectProperty<>(Optional.empty());

    private final IntegerProperty opening = new SimpleIntegerProperty();
    private final BooleanProperty unsaved = new SimpleBooleanProperty();
    private final BooleanProperty checking = new SimpleBooleanProperty();
    private final BooleanBinding closed =
            Bindings.createBooleanBinding(() -> study.get().isEmpty(), study);
    private final BooleanBinding stale = Bindings.createBooleanBinding(this::isStale, study, review, outcome);
    private final ObjectProperty<Selection> selection = new SimpleObjectProperty<>(Selection.NONE);
    private final ObjectProperty<Optional<String>> chosenEvent = new SimpleObjectProperty<>(Optional.empty());
    private final List<Runnable> editors = new ArrayList<>();
    private final List<Runnable> beforeOpening = new ArrayList<>();
    private final Reviewer reviewer;
    private Optional<DocumentContents> saved = Optional.empty();
    private Interval intensities = USUAL_INTENSITIES;

    public Document(BackgroundTasks background, Consumer<Throwable> checkFailed) {
        reviewer = new Reviewer(background, this::checked, checkFailed);
        onLeavingStudy(reviewer::stopReading);
    }

    /** The events of the study's hazard files, which are read again only if they change. */
    public EventSource events(Progress progress) {
        return reviewer.hazardFiles.source(progress);
    }

    /** How much of a large hazard file a check has read; 0 if none is being read. */
    public ReadOnlyDoubleProperty eventsReadProperty() {
        return reviewer.eventsRead;
    }

    /**
     * Shows a study, with a new history. Results stay if it is the same model file, read again.
     *
     * @param recovered true if its contents are not those of its files
     */
    public void open(Study opened, boolean recovered) {
        if (study.get()
                .filter(old -> old.hasFile()
                        && old.project().model().equals(opened.project().model()))
                .isEmpty()) {

            outcome.set(Optional.empty());
        }
        beforeOpening.forEach(Runnable::run);
        selection.set(Selection.NONE);
        chosenEvent.set(Optional.empty());
        intensities = USUAL_INTENSITIES;
        baseline.set(Optional.empty());
        saved = recovered ? Optional.empty() : Optional.of(opened.contents());
        review.set(Optional.empty());
        history.set(UndoHistory.of(opened.contents()));
        // Listeners hear of a study even if it equals the last one, since their own state has been reset.
        study.set(Optional.empty());
        show(opened);
        opening.set(opening.get() + 1);
    }

    public void close() {
        beforeOpening.forEach(Runnable::run);
        study.set(Optional.empty());
        review.set(Optional.empty());

        outcome.set(Optional.empty());
        history.set(UndoHistory.of(history.get().present()));
        unsaved.set(false);
        opening.set(opening.get() + 1);
    }

    @Override
    public void apply(Edit edit) {
        step(history.get().apply(Alternatives.recorded(edit)));
    }

    /** Shows an alternative, or the base for any other name. This is no edit, so it is neither undone nor saved. */
    public void switchTo(String alternative) {
        commitTyping();
        if (!contents().alternativeName().orElse(Alternatives.BASE).equals(alternative)) {
            step(history.get().showing(Alternatives.showing(contents(), alternative)));
        }
    }

    @Override
    public void undo() {
        commitTyping();
        step(history.get().undo());
    }

    @Override
    public void redo() {
        commitTyping();
        step(history.get().redo());
    }

    /** Registers the way to make an editor hand in what is being typed into it. */
    public void addEditor(Runnable commit) {
        editors.add(commit);
    }

    /** Registers something to be done just before the study is closed or another takes its place. */
    public void onLeavingStudy(Runnable action) {
        beforeOpening.add(action);
    }

    /** Call before anything that saves, runs or drops the contents. */
    public void commitTyping() {
        editors.forEach(Runnable::run);
    }

    /** Notes a save. Edits that were made while it was being written remain unsaved. */
    void savedAs(Study onDisk) {
        saved = Optional.of(onDisk.contents());
        show(onDisk.with(history.get().present()));
    }

    Optional<DocumentContents> savedContents() {
        return saved;
    }

    void finished(DocumentContents ranOn, Run run) {
        outcome.set(Optional.of(new Outcome(outcome.get().map(Outcome::number).orElse(0) + 1, ranOn, run)));
    }

    void showSoFar(Optional<Results> results) {
        soFar.set(results);
    }

    /** What a run that is under way has found. */
    public ReadOnlyObjectProperty<Optional<Results>> soFarProperty() {
        return soFar;
    }

    /** What a page that needs a {@link #job()} says while there is none. */
    public String obstacle() {
        return review.get().isEmpty() ? "Checking the model\u2026" : "Mend the errors that are listed under Problems.";
    }

    /** Selects the components of a type, if there are any. */
    public void selectType(String type, Messages messages) {
        List<String> ids = contents().sheets().table(SheetName.COMPONENT_LIST).entries().stream()
                .filter(row -> row.typed(Column.COMPONENT_TYPE).equals(type))
                .map(row -> row.typed(Column.COMPONENT_ID))
                .toList();
        if (!ids.isEmpty()) {
            selection.set(Selection.of(ids));
            messages.status("Selected " + Names.count(ids.size(), "component") + " of " + Names.brief(type)
                    + ", in the worksheets and on the diagram");
        }
    }

    /** The contents of the open study, with the changes of the active alternative. */
    @Override
    public DocumentContents contents() {
        return history.get().present();
    }

    public ReadOnlyObjectProperty<Optional<Study>> studyProperty() {
        return study;
    }

    /** Changes each time a study is opened or closed, but not when it is edited or saved. */
    public ReadOnlyIntegerProperty openingProperty() {
        return opening;
    }

    /** The one selection, which the diagram, the tables and the inspector share. */
    public ObjectProperty<Selection> selectionProperty() {
        return selection;
    }

    /** The id of the event that the map shows; empty for the one that {@link EventFootprints} picks. */
    public ObjectProperty<Optional<String>> chosenEventProperty() {
        return chosenEvent;
    }

    /** The one that the study keeps, as of the latest check. */
    public ReadOnlyObjectProperty<Optional<Baseline>> baselineProperty() {
        return baseline;
    }

    /** The job that the latest check made, if it found nothing that stops a run. */
    public Optional<Job> job() {
        return review.get().flatMap(StudyReview::job);
    }

    /** False once the present contents are known to have an error that stops a run. */
    public boolean mayRun() {
        return checking.get() || job().isPresent();
    }

    /** The range of the hazard when it could last be read. */
    public Interval intensities() {
        return intensities;
    }

    @Override
    public ReadOnlyObjectProperty<UndoHistory> historyProperty() {
        return history;
    }

    /** Empty until the first check of the study is done. It lags an edit while {@link #checkingProperty()} is true. */
    public ReadOnlyObjectProperty<Optional<StudyReview>> reviewProperty() {
        return review;
    }

    public ReadOnlyBooleanProperty checkingProperty() {
        return checking;
    }

    public ReadOnlyObjectProperty<Optional<Outcome>> outcomeProperty() {
        return outcome;
    }

    public BooleanExpression closedProperty() {
        return closed;
    }

    /** True while the contents differ from what was last opened or saved. */
    public ReadOnlyBooleanProperty unsavedProperty() {
        return unsaved;
    }

    /** True while the results are of other inputs than the present ones. */
    public BooleanExpression staleProperty() {
        return stale;
    }

    /** The model's own name, or else its file's. */
    public String title() {
        return study.get()
                .map(open -> open.contents().texts(Setting.MODEL_NAME).stream()
                        .findFirst()
                        .orElse(open.hasFile() ? open.project().modelName() : "Untitled"))
                .orElse("");
    }

    private void step(UndoHistory next) {
        if (study.get().isPresent() && !next.equals(history.get())) {
            DocumentContents before = contents();
            history.set(next);
            Study edited = study.get().get().with(next.present());
            // A needless check would make every page work out its results again.
            if (!checking.get() && Reviewer.findsTheSame(before, contents())) {
                showUnchecked(edited);
            } else {
                show(edited);
            }
        }
    }

    private void show(Study shown) {
        checking.set(true);
        showUnchecked(shown);
        reviewer.submit(shown);
    }

    private void showUnchecked(Study shown) {
        unsaved.set(saved.filter(shown.contents().base()::hasSameEntries).isEmpty());
        study.set(Optional.of(shown));
    }

    private void checked(Study typed, Reviewer.Checked found) {
        if (study.get().filter(typed::equals).isPresent()) {
            found.review().job().ifPresent(job -> intensities = job.hazard().span());
            history.set(history.get().showing(found.study().contents()));
            study.set(Optional.of(found.study()));
            baseline.set(found.baseline());
            review.set(Optional.of(found.review()));
            checking.set(false);
        }
    }

    private boolean isStale() {
        if (outcome.get().isEmpty() || study.get().isEmpty()) {
            return false;
        }
        Outcome ran = outcome.get().get();
        boolean sameHazard = review.get()
                .flatMap(StudyReview::job)
                .map(job -> job.hazard().hasSameIntensities(ran.run().job().hazard()))
                .orElse(review.get().isEmpty());
        return !sameHazard || !study.get().get().contents().hasSameModel(ran.contents());
    }
}
