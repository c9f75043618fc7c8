package org.lifeline.analysis.cutsets;

import org.lifeline.engine.Progress;
import org.lifeline.model.Occasion;
import org.lifeline.model.value.Names;

/** The cut sets of one top event, and what follows from them. */
public record WeakPoints(CutSets cuts, Importance importance) {
    public static WeakPoints of(TopEvent event, Occasion occasion, CutSets.Bounds limits, Progress progress) {
        CutSets cuts = CutSets.of(event, occasion, limits, progress);
        return new WeakPoints(cuts, Importance.of(cuts, progress));
    }

    /** The event, the occasion, the counts and the limits. */
    public String statement() {
        return "Top event: " + cuts.event().description() + " Probabilities are for "
                + Names.brief(cuts.occasion().title()) + ". " + cuts.statement()
                + (cuts.sets().isEmpty() ? "" : " " + importance.statement());
    }
}
