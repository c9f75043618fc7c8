package org.lifeline.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.lifeline.analysis.Results;
import org.lifeline.engine.Progress;
import org.lifeline.figure.Figure;
import org.lifeline.figure.Fonts;
import org.lifeline.figure.Paper;
import org.lifeline.figure.chart.SystemFigures;
import org.lifeline.format.file.Content;
import org.lifeline.format.file.FileFailures;
import org.lifeline.format.file.StagedFolder;
import org.lifeline.format.results.ComponentTables;
import org.lifeline.format.results.FragilityJson;
import org.lifeline.format.results.NpyArrays;
import org.lifeline.format.results.RunRecord;
import org.lifeline.format.results.SummaryStatistics;
import org.lifeline.format.results.SystemTables;
import org.lifeline.model.Basis;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.value.Names;
import org.lifeline.model.value.Numbers;

/** A finished job. */
public record Run(Job job, Results results, Duration elapsed) {
    private static final int FEW_SAMPLES = 100;
    private static final String FIT = "system_model_fragility.json";
    private static final String LOSSES = "RAW_OUTPUT/economic_loss_array.npy";
    private static final String OUTPUTS = "RAW_OUTPUT/sys_output_array.npy";
    private static final List<String> OPTIONAL_FILES = List.of(
            FIT,
            LOSSES,
            OUTPUTS,
            "figures/system_fragility.png",
            "figures/system_loss.png",
            "figures/system_output.png");

    /** What to write besides the simulation's own files. */
    public enum Extra {
        FIT,
        FIGURES
    }

    /** What a reader of the results should know about them, beyond the problems in the input. */
    public List<String> notes() {
        List<String> notes = new ArrayList<>();
        double undamaged = results.simulation().undamagedOutput();
        if (Math.abs(undamaged - 1) > 0.002) {
            notes.add("With no damage the system delivers " + Numbers.rounded(100 * undamaged, 4)
                    + "% of its nominal output.");
        }
        int samples = results.scenario().samples();
        if (samples < FEW_SAMPLES) {
            notes.add("With only " + Names.count(samples, "sample") + ", a probability's standard error is up to "
                    + Numbers.rounded(0.5 / Math.sqrt(samples), 2) + ". Use 500 or more for a report.");
        }
        if (results.recoveryTimes().isEmpty()) {
            notes.add("Recovery times are left empty, since the recovery data is missing or faulty.");
        }
        return notes;
    }

    /**
     * Writes the result files, all together or not at all.
     *
     * @param progress is asked between files, so that it can cancel
     * @return what the user should know about the folder, such as files that are left from an earlier run
     */
    public List<String> write(Path folder, Set<Extra> extras, Progress progress) throws InputException {
        List<String> notes = new ArrayList<>();
        boolean figures = extras.contains(Extra.FIGURES) && Fonts.canDraw();
        if (extras.contains(Extra.FIGURES) && !figures) {
            notes.add("No charts were drawn, since Java cannot draw text here. Install fontconfig and a font.");
        }
        Map<String, Content> files = files(extras.contains(Extra.FIT), figures);
        try (StagedFolder staged = new StagedFolder(folder)) {
            for (Map.Entry<String, Content> file : files.entrySet()) {
                progress.report(1);
                staged.write(file.getKey(), file.getValue());
            }
            staged.write(
                    "run.json",
                    new RunRecord(Version.current(), job.hashes(), job.problems(), elapsed)
                            .json(results, staged.names()));
            progress.report(1);
            staged.commit();
        } catch (IOException failure) {
            throw FileFailures.writing(folder, failure);
        }
        List<String> stale = OPTIONAL_FILES.stream()
                .filter(name -> !files.containsKey(name) && Files.exists(folder.resolve(name)))
                .toList();
        if (!stale.isEmpty()) {
            notes.add("These files are from an earlier run: " + String.join(", ", stale) + ".");
        }
        return notes;
    }

    private Map<String, Content> files(boolean fit, boolean figures) {
        Map<String, Content> files = new LinkedHashMap<>();
        SummaryStatistics summary = new SummaryStatistics(results);
        files.put("system_response.csv", SystemTables.response(results));
        files.put("system_output_vs_hazard_intensity.csv", SystemTables.lineOutputs(results));
        files.put("system_exceedance.csv", SystemTables.exceedance(results));
        files.put("component_response.csv", ComponentTables.components(results));
        files.put("comptype_response.csv", ComponentTables.types(results));
        files.put("risk_summary_statistics.csv", summary.csv());
        files.put("risk_summary_statistics.json", summary.json());
        files.put("RAW_OUTPUT/pe_sys_econloss.npy", NpyArrays.exceedance(results, Basis.LOSS));
        files.put("RAW_OUTPUT/pe_sys_cpfailrate.npy", NpyArrays.exceedance(results, Basis.CLASS_FAILURE));
        if (results.simulation().losses().length > 0) {
            files.put(LOSSES, NpyArrays.losses(results));
            files.put(OUTPUTS, NpyArrays.outputs(results));
        }
        Basis basis = results.scenario().basis();
        if (fit) {
            files.put(FIT, FragilityJson.of(results.fragility(basis)));
        }
        if (figures) {
            SystemFigures system = new SystemFigures(results, Optional.empty());
            for (Figure figure : List.of(system.fragility(basis), system.loss(), system.output())) {
                files.put("figures/" + figure.name() + ".png", Paper.PAGE.drawing(figure)::writePng);
            }
        }
        return files;
    }
}
