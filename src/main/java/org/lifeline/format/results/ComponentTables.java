package org.lifeline.format.results;

import java.io.IOException;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.Consumer;
import org.lifeline.analysis.Results;
import org.lifeline.analysis.damage.DamageSummary;
import org.lifeline.engine.EventResult;
import org.lifeline.format.file.Content;
import org.lifeline.format.text.CsvOutput;
import org.lifeline.model.Component;

/** The CSV files about components and their types. Two header rows give the subject and the statistic, as SIRA's do. */
public final class ComponentTables {
    private static final List<String> OF_COMPONENT =
            List.of("damage_index", "failure_rate", "func_mean", "func_std", "loss_mean", "loss_std");
    private static final List<String> OF_TYPE =
            List.of("loss_mean", "loss_std", "loss_tot", "func_mean", "func_std", "failure_rate");

    private ComponentTables() {}

    public static Content components(Results results) {
        SortedMap<String, List<Integer>> groups = results.facility().costedGroups(Component::id);
        return CsvOutput.file(csv -> {
            headers(csv, "component_id", groups.keySet(), OF_COMPONENT);
            rows(
                    csv,
                    results,
                    groups.values(),
                    damage -> csv.integer(damage.medianState())
                            .number(damage.failureRate())
                            .number(damage.functionalityMean())
                            .number(damage.functionalityDeviation())
                            .number(damage.lossMean())
                            .number(damage.lossDeviation()));
        });
    }

    public static Content types(Results results) {
        SortedMap<String, List<Integer>> groups =
                results.facility().costedGroups(component -> component.type().name());
        return CsvOutput.file(csv -> {
            headers(csv, "component_type", groups.keySet(), OF_TYPE);
            csv.text("hazard_event")
                    .texts(Collections.nCopies(groups.size() * OF_TYPE.size(), ""))
                    .endRow();
            rows(
                    csv,
                    results,
                    groups.values(),
                    damage -> csv.number(damage.lossMean())
                            .number(damage.lossDeviation())
                            .number(damage.lossTotal())
                            .number(damage.functionalityMean())
                            .number(damage.functionalityDeviation())
                            .number(damage.failureRate()));
        });
    }

    private static void headers(CsvOutput csv, String subject, Set<String> names, List<String> statistics)
            throws IOException {
        csv.text(subject);
        for (String name : names) {
            csv.texts(Collections.nCopies(statistics.size(), name));
        }
        csv.endRow();
        csv.text("response");
        for (int i = 0; i < names.size(); i++) {
            csv.texts(statistics);
        }
        csv.endRow();
    }

    private static void rows(
            CsvOutput csv, Results results, Collection<List<Integer>> groups, Consumer<DamageSummary> columns)
            throws IOException {
        for (EventResult event : results.events()) {
            csv.text(event.id());
            for (List<Integer> members : groups) {
                columns.accept(DamageSummary.of(results.facility(), members, event));
            }
            csv.endRow();
        }
    }
}
