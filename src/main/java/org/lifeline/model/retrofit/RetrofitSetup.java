package org.lifeline.model.retrofit;

import java.util.List;
import java.util.function.UnaryOperator;
import org.lifeline.model.config.ConfigValue;
import org.lifeline.model.edit.Edit;
import org.lifeline.model.study.StudyObject;
import org.lifeline.model.study.StudySection;
import org.lifeline.model.study.StudyValue;
import org.lifeline.model.value.Names;

/**
 * The retrofit options and the question that a study keeps, as typed.
 *
 * @param budget empty if none is given
 * @param intensity at which the lost output is to be least; empty to go by the annual cost
 */
public record RetrofitSetup(List<OptionRow> rows, String budget, String intensity) {
    public static final RetrofitSetup NONE = new RetrofitSetup(List.of(), "", "");
    public static final StudySection<RetrofitSetup> SECTION = new StudySection<>(
            "retrofit",
            NONE,
            RetrofitSetup::read,
            RetrofitSetup::json,
            (setup, rename) -> setup.withTargets(target -> OptionTarget.renamed(target, rename)));

    public RetrofitSetup {
        rows = List.copyOf(rows);
    }

    public RetrofitSetup withRows(List<OptionRow> others) {
        return new RetrofitSetup(others, budget, intensity);
    }

    public RetrofitSetup withBudget(String text) {
        return new RetrofitSetup(rows, Names.tidy(text), intensity);
    }

    public RetrofitSetup withIntensity(String text) {
        return new RetrofitSetup(rows, budget, Names.tidy(text));
    }

    /** False if no row can have this as its target. */
    public boolean mayName(String alternative) {
        return rows.stream()
                .anyMatch(row -> OptionTarget.Kind.ALTERNATIVE
                        .nameIn(row.get(OptionField.TARGET))
                        .equalsIgnoreCase(alternative));
    }

    /** Lets the options follow an alternative to its new name. */
    public static Edit followAlternative(String from, String to) {
        return Edit.ofSection(
                "Rename the alternative",
                SECTION,
                setup -> setup.withTargets(target -> OptionTarget.Kind.ALTERNATIVE.renamed(target, from, to)));
    }

    private RetrofitSetup withTargets(UnaryOperator<String> change) {
        return withRows(rows.stream()
                .map(row -> row.with(OptionField.TARGET, change.apply(row.get(OptionField.TARGET))))
                .toList());
    }

    private static RetrofitSetup read(StudyValue json) {
        return new RetrofitSetup(
                json.find("options").map(list -> list.list(RetrofitSetup::row)).orElse(List.of()),
                json.textOf("budget"),
                json.textOf("intensity"));
    }

    private static OptionRow row(StudyValue json) {
        OptionRow row = OptionRow.EMPTY;
        for (OptionField field : OptionField.values()) {
            row = row.with(field, json.textOf(field.header()));
        }
        return row;
    }

    private ConfigValue json() {
        StudyObject json = new StudyObject();
        if (!budget.isEmpty()) {
            json.with("budget", budget);
        }
        if (!intensity.isEmpty()) {
            json.with("intensity", intensity);
        }
        return json.with("options", StudyObject.list(rows, RetrofitSetup::json)).json();
    }

    private static ConfigValue json(OptionRow row) {
        StudyObject json = new StudyObject();
        row.cells().forEach((field, text) -> json.with(field.header(), text));
        return json.json();
    }
}
