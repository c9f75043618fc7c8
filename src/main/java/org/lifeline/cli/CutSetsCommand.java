package org.lifeline.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.lifeline.analysis.cutsets.ComponentImportance;
import org.lifeline.analysis.cutsets.WeakPoints;
import org.lifeline.model.config.Setting;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.value.AnalysisKind;
import org.lifeline.model.value.DataTable;
import org.lifeline.study.project.Job;
import org.lifeline.study.project.Study;
import org.lifeline.study.reliability.WeakPointAnalysis;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "cutsets",
        description = "List the minimal cut sets, the components' importance, and what retrofits would save.",
        sortOptions = false)
final class CutSetsCommand implements Callable<Integer> {
    private static final int ROWS_SHOWN = 40;

    private final Terminal terminal;

    @Mixin
    final StudyArguments source = new StudyArguments();

    @Mixin
    final TopEventOptions top = new TopEventOptions();

    @Option(
            names = "--max-order",
            paramLabel = "N",
            converter = OptionConverters.Count.class,
            description = "The most components in a set; by default 3.")
    @Nullable
    Integer order;

    @Option(
            names = "--cutoff",
            paramLabel = "P",
            converter = OptionConverters.Share.class,
            description = "Leave out sets that are less likely.")
    @Nullable
    Double cutOff;

    @Option(names = "--fault-tree", paramLabel = "OUT", description = "Write the sets as an Open-PSA fault tree.")
    @Nullable
    Path tree;

    @Option(names = "--json", description = "Print everything as JSON.")
    boolean json;

    CutSetsCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws InputException, IOException {
        Study study = source.open();
        if (tree != null) {
            study.project().checkOutput(tree);
        }
        Job job = new BatchRun(
                        terminal,
                        top.applied(study)
                                .with(Setting.CUT_SET_MAX_ORDER, order)
                                .with(Setting.CUT_SET_CUTOFF, cutOff))
                .needing(AnalysisKind.WEAK_POINTS)
                .threads(source.threads)
                .job();
        WeakPointAnalysis analysis = new WeakPointAnalysis(job);
        WeakPoints found;
        WeakPointAnalysis.Retrofits retrofits;
        try (ProgressDisplay progress = new ProgressDisplay(terminal)) {
            found = analysis.cutSets(progress);
            retrofits = analysis.retrofits(share -> progress.report(1));
        }
        if (tree != null) {
            terminal.note("Wrote " + analysis.writeFaultTree(found, tree) + ". "
                    + found.cuts().statement());
            found.faultTreeCaveat().ifPresent(terminal::warn);
        }
        if (json) {
            WeakPointAnalysis.writeJson(found, retrofits, terminal.out());
            return LifelineCommand.DONE;
        }
        terminal.out().println(found.headline());
        print(String.join("\n", found.remarks()), found.cuts().table());
        print("\n" + ComponentImportance.definitions(), found.importance().table());
        print("\n" + retrofits.method(), retrofits.table());
        return LifelineCommand.DONE;
    }

    private void print(String words, DataTable table) {
        terminal.out().println(words);
        TextTable.print(table, ROWS_SHOWN, terminal.out());
    }
}
