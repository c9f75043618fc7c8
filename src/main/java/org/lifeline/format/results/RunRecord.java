package org.lifeline.format.results;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.lifeline.analysis.Results;
import org.lifeline.format.config.SettingJson;
import org.lifeline.format.file.FileContent;
import org.lifeline.format.file.InputFile;
import org.lifeline.format.text.Json;
import org.lifeline.model.Scenario;
import org.lifeline.model.config.ConfigValue;
import org.lifeline.model.config.Setting;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.value.Names;

/**
 * What it takes to repeat a run, for {@code run.json}.
 *
 * @param inputs the SHA-256 of each input, by file name
 * @param problems those that did not stop the run
 */
public record RunRecord(String version, Map<String, String> inputs, List<Problem> problems, Duration elapsed) {

    private static final String ALTERNATIVE = "alternative";

    /** A warning, if the record in a folder is that of another alternative than the one whose results will replace it. */
    public static Optional<String> otherAlternativeIn(Path folder, Optional<String> alternative) {
        Optional<String> earlier;
        try {
            InputFile file = InputFile.read(folder.resolve("run.json"));
            earlier = Json.read(new String(file.bytes(), StandardCharsets.UTF_8), file.name())
                    .get(ALTERNATIVE)
                    .map(ConfigValue::display);
        } catch (InputException noRecord) {
            return Optional.empty();
        }
        return earlier.equals(alternative)
                ? Optional.empty()
                : Optional.of("The results of " + subject(earlier) + " in " + folder + " were replaced by those of "
                        + subject(alternative) + ".");
    }

    private static String subject(Optional<String> alternative) {
        return alternative.map(name -> "the alternative " + Names.quote(name)).orElse("the base");
    }

    /** @param files the names of the other files that the run wrote */
    public FileContent json(Results results, List<String> files) {
        Scenario scenario = results.scenario();
        return Json.document(json -> {
            json.writeStringField("version", version);
            if (scenario.alternative().isPresent()) {
                json.writeStringField(ALTERNATIVE, scenario.alternative().get());
            }
            json.writeNumberField("seed", scenario.seed());
            json.writeNumberField("samples", scenario.samples());
            json.writeNumberField("events", results.hazard().count());
            json.writeStringField("basis", scenario.basis().key());
            json.writeNumberField("nominal_output", results.facility().nominalOutput());
            json.writeNumberField("undamaged_output", results.simulation().undamagedOutput());
            json.writeObjectFieldStart("settings");
            for (Setting setting : Setting.values()) {
                if (!scenario.texts(setting).isEmpty()) {
                    json.writeFieldName(setting.name());
                    SettingJson.write(json, setting, scenario.texts(setting));
                }
            }
            json.writeEndObject();
            json.writeArrayFieldStart("inputs");
            for (Map.Entry<String, String> input : new TreeMap<>(inputs).entrySet()) {
                json.writeStartObject();
                json.writeStringField("file", input.getKey());
                json.writeStringField("sha256", input.getValue());
                json.writeEndObject();
            }
            json.writeEndArray();
            ProblemsJson.write(json, "warnings", problems);
            Json.strings(json, "files", files);
            json.writeNumberField("elapsed_seconds", elapsed.toMillis() / 1000.0);
        });
    }
}
