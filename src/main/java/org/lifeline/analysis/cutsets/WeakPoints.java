package org.lifeline.analysis.cutsets;

import java.util.Optional;
import org.lifeline.engine.Progress;
import org.lifeline.model.FocalScenario;
import org.lifeline.model.value.Names;

/** The cut sets of one top event, and what follows from them. */
public record WeakPoints(CutSets cuts, ComponentImportance importance) {
    public static WeakPoints of(TopEvent event, FocalScenario focalScenario, CutSets.Bounds limits, Progress progress) {
        CutSets cuts = CutSets.of(event, focalScenario, limits, progress);
        return new WeakPoints(cuts, ComponentImportance.of(cuts, progress));
    }

    /** The event, the focal scenario, the counts and the limits. */
    public String statement() {
        return "Top event: " + cuts.event().description() + " Probabilities are for "
                + Names.brief(cuts.focalScenario().title()) + "." + cuts.event().assumptions() + " " + cuts.statement()
                + (cuts.sets().isEmpty() ? "" : " " + importance.statement()) + limits();
    }

    /** Why Q may be far from the probability of the top event. */
    private String limits() {
        return (cuts.event().correlation().isNone() || cuts.isComplete()
                        ? ""
                        : " Correlation makes large sets far likelier, so those left out may matter; the rare-event estimate counts them.")
                + (cuts.event().isMonotone() || cuts.sets().isEmpty()
                        ? ""
                        : " A further failure can free flow and undo the event. Q ignores that, so it is an upper bound on what these sets cause.");
    }

    /** What a reader of the fault tree must know, since the format has no correlation; empty if nothing. */
    public Optional<String> faultTreeCaveat() {
        return cuts.event().correlation().isNone()
                ? Optional.empty()
                : Optional.of(
                        "The fault tree holds each component's own probability, but not the correlation. A tool that reads it assumes independence, and will not give this Q.");
    }
}
