package org.lifeline.study;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.lifeline.format.file.InputFile;
import org.lifeline.format.hazard.HazardFileReader;
import org.lifeline.model.Facility;
import org.lifeline.model.Hazard;
import org.lifeline.model.Scenario;
import org.lifeline.model.check.ExposureCheck;
import org.lifeline.model.check.ModelCheck;
import org.lifeline.model.check.ScenarioCheck;
import org.lifeline.model.config.Setting;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.value.Names;

/**
 * Every problem of a study, errors first, and the job that it describes if no error stops it.
 *
 * @param facility present whenever the model itself is sound, even if the config is not
 */
public record Review(
        List<Problem> problems, Optional<Facility> facility, Optional<Scenario> scenario, Optional<Job> job) {
    private static final Comparator<Problem> ERRORS_FIRST = Comparator.comparing(Problem::severity)
            .thenComparing(Problem::file, Comparator.reverseOrder())
            .thenComparingInt(
                    problem -> problem.sheet() == null ? -1 : problem.sheet().ordinal());

    public static Review of(Study study) {
        return of(study, List.of());
    }

    /** @param warnings found before the review, to be listed with its own */
    public static Review of(Study study, List<Problem> warnings) {
        Project project = study.project();
        List<Problem> problems = new ArrayList<>(study.readingProblems());
        problems.addAll(warnings);
        ModelCheck.Outcome model = ModelCheck.check(study.sheets(), project.modelName());
        ScenarioCheck settings =
                new ScenarioCheck(study.config(), project.configName(), study.sheets(), project.modelName());
        problems.addAll(model.problems());
        Map<String, String> hashes = new HashMap<>(study.hashes());
        Optional<Scenario> scenario = settings.scenario().filter(valid -> !study.hasUnreadableConfig());
        Optional<Hazard> hazard = scenario.flatMap(valid -> hazard(project, valid, model.facility(), problems, hashes));
        hazard.ifPresent(settings::checkFocalScenarios);
        problems.addAll(settings.problems());
        if (hazard.isPresent() && model.facility().isPresent()) {
            problems.addAll(ExposureCheck.check(
                    study.sheets(), project.modelName(), model.facility().get(), scenario.orElseThrow(), hazard.get()));
        }
        List<Problem> sorted = problems.stream().sorted(ERRORS_FIRST).toList();
        return new Review(
                sorted,
                model.facility(),
                scenario,
                hazard.flatMap(events -> model.facility()
                        .map(facility -> new Job(
                                project, study.contents(), facility, scenario.orElseThrow(), events, sorted, hashes))));
    }

    /** Of a study that could not even be checked. */
    public static Review failed(List<Problem> problems) {
        return new Review(problems, Optional.empty(), Optional.empty(), Optional.empty());
    }

    public long count(Problem.Severity severity) {
        return problems.stream()
                .filter(problem -> problem.severity() == severity)
                .count();
    }

    /** For example {@code 1 error, 2 warnings}. */
    public String tally() {
        return problems.isEmpty()
                ? "no problems"
                : Arrays.stream(Problem.Severity.values())
                        .filter(severity -> count(severity) > 0)
                        .map(severity -> Names.count(count(severity), severity.label()))
                        .collect(Collectors.joining(", "));
    }

    private static Optional<Hazard> hazard(
            Project project,
            Scenario scenario,
            Optional<Facility> facility,
            List<Problem> problems,
            Map<String, String> hashes) {
        if (!scenario.usesHazardFile()) {
            return Optional.of(scenario.sweep());
        }
        try {
            Path file = findHazardFile(project, scenario);
            if (facility.isEmpty()) {
                return Optional.empty();
            }
            HazardFileReader.Loaded loaded = HazardFileReader.read(file, facility.get(), scenario, problems);
            hashes.put(InputFile.nameOf(file), loaded.sha256());
            return Optional.of(loaded.events());
        } catch (InputException unusable) {
            problems.addAll(unusable.problems());
            return Optional.empty();
        }
    }

    static Path findHazardFile(Project project, Scenario scenario) throws InputException {
        String name = scenario.text(Setting.HAZARD_INPUT_FILE).orElseThrow();
        Path file = Project.pathOf(Setting.HAZARD_INPUT_FILE, name, project.configName());
        Set<Path> folders = new LinkedHashSet<>();
        Optional<String> given = scenario.text(Setting.HAZARD_INPUT_DIR);
        if (given.isPresent()) {
            Path folder = Project.pathOf(Setting.HAZARD_INPUT_DIR, given.get(), project.configName());
            folders.add(folder.toAbsolutePath().normalize());
            folders.add(project.root().resolve(folder).normalize());
        }
        folders.add(project.inputFolder());
        return folders.stream()
                .map(folder -> folder.resolve(file))
                .filter(Files::isRegularFile)
                .findFirst()
                .orElseThrow(() -> new InputException(Problem.inFile(
                                project.configName(),
                                "The hazard file is not in "
                                        + folders.stream().map(Path::toString).collect(Collectors.joining(" or "))
                                        + ".",
                                "Put it there, or correct HAZARD_INPUT_FILE and HAZARD_INPUT_DIR.")
                        .at(0, Setting.HAZARD_INPUT_FILE.name(), name)));
    }
}
