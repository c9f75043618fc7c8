package org.lifeline.format.results;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.stat.descriptive.moment.StandardDeviation;
import org.lifeline.analysis.Results;
import org.lifeline.format.file.Content;
import org.lifeline.format.text.CsvOutput;
import org.lifeline.format.text.Json;

/** SIRA's risk summary: statistics of the events' means, each event counting once. */
public final class SummaryStatistics {
    private static final List<String> NAMES = List.of("Mean", "Std", "Min", "Max", "Median");

    private final Map<String, double[]> columns = new LinkedHashMap<>();

    public SummaryStatistics(Results results) {
        columns.put(
                "Loss",
                describe(results.events().stream()
                        .mapToDouble(event -> event.loss().mean())
                        .toArray()));
        columns.put(
                "Output",
                describe(results.events().stream()
                        .mapToDouble(event -> event.output().mean())
                        .toArray()));
        columns.put("Recovery Time", describe(results.recoveryTimes().orElse(new double[] {Double.NaN})));
    }

    private static double[] describe(double[] values) {
        double[] sorted = Arrays.stream(values).sorted().toArray();
        int count = sorted.length;
        return new double[] {
            Arrays.stream(sorted).average().orElseThrow(),
            count < 2 ? Double.NaN : new StandardDeviation().evaluate(sorted),
            sorted[0],
            sorted[count - 1],
            (sorted[(count - 1) / 2] + sorted[count / 2]) / 2
        };
    }

    public Content csv() {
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

    public Content json() {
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
