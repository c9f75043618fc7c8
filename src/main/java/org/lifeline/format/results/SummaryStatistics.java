package org.lifeline.format.results;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.lifeline.analysis.events.EventStatistics;
import org.lifeline.analysis.events.EventSummary;
import org.lifeline.format.file.FileContent;
import org.lifeline.format.text.CsvOutput;
import org.lifeline.format.text.Json;

/** SIRA's risk summary: statistics of the events' means, each event counting once. */
public final class SummaryStatistics {
    private static final List<String> NAMES = EventStatistics.STATISTICS;

    private final Map<String, double[]> columns = new LinkedHashMap<>();

    public SummaryStatistics(EventStatistics events) {
        columns.put("Loss", events.describe(EventSummary.Quantity.LOSS));
        columns.put("Output", events.describe(EventSummary.Quantity.OUTPUT));
        columns.put("Recovery Time", events.describe(EventSummary.Quantity.RECOVERY));
    }

    public FileContent csv() {
        return CsvOutput.file(csv -> {
            csv.text("").texts(List.copyOf(columns.keySet())).endRow();
            for (int row = 0; row < NAMES.size(); row++) {
                csv.text(NAMES.get(row));
                for (double[] column : columns.values()) {
                    csv.number(column[row]);
                }
                csv.endRow();
            }
        });
    }

    public FileContent json() {
        return Json.document(json -> {
            for (Map.Entry<String, double[]> column : columns.entrySet()) {
                json.writeObjectFieldStart(column.getKey());
                for (int row = 0; row < NAMES.size(); row++) {
                    Json.number(json, NAMES.get(row), column.getValue()[row]);
                }
                json.writeEndObject();
            }
        });
    }
}
