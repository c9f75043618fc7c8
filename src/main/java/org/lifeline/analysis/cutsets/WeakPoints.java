package org.lifeline.analysis.cutsets;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lifeline.engine.Progress;
import org.lifeline.model.FocalScenario;
import org.lifeline.model.value.Names;
import org.lifeline.model.value.Numbers;

/** The cut sets of one top event, and what follows from them. */
public record WeakPoints(CutSets cuts, ComponentImportance importance) {
    public static WeakPoints of(TopEvent event, FocalScenario focalScenario, CutSets.Bounds limits, Progress progress) {
        CutSets cuts = CutSets.of(event, focalScenario, limits, progress);
        return new WeakPoints(cuts, ComponentImportance.of(cuts, progress));
    }

    /** The answer in brief: the single points of failure, and the likeliest way to fail. */
    public String headline() {
        long singles =
                cuts.sets().stream().filter(set -> set.components().size() == 1).count();
        return cuts.sets().stream()
                .reduce((best, next) -> next.probability() > best.probability() ? next : best)
                .map(likeliest -> (singles == 0
                                ? "No single point of failure was found."
                                : singles == 1 ? "1 single point of failure." : singles + " single points of failure.")
                        + (likeliest.probability() > 0
                                ? " The likeliest cut set is " + Names.brief(String.join(" + ", cuts.idsOf(likeliest)))
                                        + ", with a probability of " + Numbers.shown(likeliest.probability()) + "."
                                : ""))
                .orElse("No cut set was found.");
    }

    /** The event and its focal scenario, the assumptions, the counts, Q and its limits. */
    public List<String> remarks() {
        return Stream.of(
                        "Top event: " + cuts.event().description() + " Probabilities are for "
                                + Names.brief(cuts.focalScenario().title()) + ".",
                        cuts.event().assumptions().strip(),
                        cuts.statement(),
                        cuts.sets().isEmpty() ? "" : importance.statement(),
                        cuts.event().correlation().isNone() || cuts.isComplete()
                                ? ""
                                : "Correlation makes large sets far likelier, so those left out may matter; the rare-event estimate counts them.",
                        cuts.event().isMonotone() || cuts.sets().isEmpty()
                                ? ""
                                : "A further failure may free flow and undo the event. Q ignores that, so it is an upper bound on what these sets cause.")
                .filter(remark -> !remark.isEmpty())
                .toList();
    }

    public String statement() {
        return String.join(" ", remarks());
    }

    /** What a reader of the fault tree must know, since the format has no correlation; empty if nothing. */
    public Optional<String> faultTreeCaveat() {
        return cuts.event().correlation().isNone()
                ? Optional.empty()
                : Optional.of(
                        "The fault tree holds each component's own probability, but not the correlation. A tool that reads it assumes independence, and will not give this Q.");
    }
}
