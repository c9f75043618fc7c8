package org.lifeline.format.results;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import org.lifeline.format.file.FileContent;
import org.lifeline.format.text.Json;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.sheet.SheetName;

/** Problems in the form that {@code lifeline check --json} and {@code run.json} share. */
public final class ProblemsJson {
    private ProblemsJson() {}

    public static FileContent document(List<Problem> problems) {
        return Json.document(json -> write(json, "problems", problems));
    }

    /** Notes are a member of their own, so that a script which counts problems does not count them. */
    static void write(JsonGenerator json, String name, List<Problem> problems) throws IOException {
        writeArray(
                json,
                name,
                problems.stream().filter(problem -> !problem.isNote()).toList());
        writeArray(
                json, "input_notes", problems.stream().filter(Problem::isNote).toList());
    }

    private static void writeArray(JsonGenerator json, String name, List<Problem> problems) throws IOException {
        json.writeArrayFieldStart(name);
        for (Problem problem : problems) {
            SheetName sheet = problem.sheet();
            json.writeStartObject();
            json.writeStringField("severity", problem.severity().label());
            json.writeStringField("sheet", sheet == null ? null : sheet.tabName());
            if (problem.row().isPresent()) {
                json.writeNumberField("row", problem.row().getAsInt());
            } else {
                json.writeNullField("row");
            }
            json.writeStringField("column", problem.column());
            json.writeStringField("message", problem.message());
            json.writeStringField("file", problem.file());
            json.writeStringField(
                    "value",
                    problem.places().isEmpty() ? null : problem.places().get(0).value());
            json.writeStringField("remedy", problem.remedy());
            int[] rows = problem.places().stream()
                    .mapToInt(Problem.Place::row)
                    .filter(row -> row > 0)
                    .toArray();
            json.writeFieldName("rows");
            json.writeArray(rows, 0, rows.length);
            json.writeEndObject();
        }
        json.writeEndArray();
    }
}
