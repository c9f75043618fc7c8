package org.lifeline.analysis.cutsets;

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
                + Names.brief(cuts.focalScenario().title()) + ". " + cuts.statement()
                + (cuts.sets().isEmpty() ? "" : " " + importance.statement());
    }
}
