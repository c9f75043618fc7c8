package org.lifeline.model.study;

import java.util.LinkedHashMap;
import java.util.Map;
import org.lifeline.model.config.ConfigValue;

/**
 * What a report's title page says, and the firm's files that it uses. Each is as the user typed it, and empty if not given.
 *
 * @param date in the user's own words; empty for the day on which the report is written
 * @param logo the path of a PNG or JPEG file, from the model's folder or in full
 * @param template the path of a Word file, likewise
 */
public record ReportDetails(
        String project, String client, String author, String date, String revision, String logo, String template) {
    public static final ReportDetails NONE = new ReportDetails("", "", "", "", "", "", "");

    public static final StudySection<ReportDetails> SECTION =
            new StudySection<>("report_details", NONE, ReportDetails::read, ReportDetails::json);

    public ReportDetails withTemplate(String path) {
        return new ReportDetails(project, client, author, date, revision, logo, path);
    }

    private static ReportDetails read(StudyValue json) {
        return new ReportDetails(
                json.textOf("project"),
                json.textOf("client"),
                json.textOf("author"),
                json.textOf("date"),
                json.textOf("revision"),
                json.textOf("logo"),
                json.textOf("template"));
    }

    private ConfigValue json() {
        Map<String, String> given = new LinkedHashMap<>();
        given.put("project", project);
        given.put("client", client);
        given.put("author", author);
        given.put("date", date);
        given.put("revision", revision);
        given.put("logo", logo);
        given.put("template", template);
        given.values().removeIf(String::isEmpty);
        return StudyObject.textsByName(given);
    }
}
