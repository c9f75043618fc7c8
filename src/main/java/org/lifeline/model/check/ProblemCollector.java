package org.lifeline.model.check;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lifeline.model.problem.Fix;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.problem.Problem.Place;
import org.lifeline.model.problem.Problem.Severity;
import org.lifeline.model.sheet.Column;
import org.lifeline.model.sheet.RowView;
import org.lifeline.model.sheet.SheetName;
import org.lifeline.model.value.AnalysisKind;

/** Collects what the checks of one model file find, and groups the repeats of each fault. */
final class ProblemCollector {
    private record Kind(
            Severity severity,
            AnalysisKind need,
            SheetName sheet,
            @Nullable String header,
            String fault,
            String remedy) {}

    private record Address(int index, Column column) {}

    private final String file;
    private final Map<Kind, List<Draft>> groups = new LinkedHashMap<>();
    private final Set<Address> explained = new HashSet<>();

    ProblemCollector(String file) {
        this.file = file;
    }

    Draft at(RowView row, Column column) {
        return new Draft(row.sheet(), row.header(column), column.need(), row, column);
    }

    Draft inColumn(Column column) {
        return new Draft(column.sheet(), column.header(), column.need(), null, null);
    }

    Draft inSheet(SheetName sheet) {
        return new Draft(sheet, null, AnalysisKind.SIMULATION, null, null);
    }

    /** Silences later findings about a cell, whose cause has been named. */
    void explain(RowView row, Column column) {
        explained.add(new Address(row.index(), column));
    }

    boolean isExplained(RowView row, Column column) {
        return explained.contains(new Address(row.index(), column));
    }

    List<Problem> problems() {
        return groups.entrySet().stream()
                .map(group -> problem(group.getKey(), group.getValue()))
                .toList();
    }

    private Problem problem(Kind kind, List<Draft> repeats) {
        Draft first = repeats.get(0);
        List<RowView> rows =
                repeats.stream().flatMap(draft -> Stream.ofNullable(draft.row)).toList();
        List<Place> places =
                repeats.stream().flatMap(draft -> draft.place().stream()).toList();
        Fix fix = first.fix == null ? null : first.fix.apply(rows);
        return new Problem(
                kind.severity(),
                kind.need(),
                file,
                kind.sheet(),
                kind.header(),
                places,
                kind.fault() + first.detail,
                kind.remedy(),
                fix);
    }

    /** A finding whose place is known, and which is recorded once it is given its severity and words. */
    final class Draft {
        private final SheetName sheet;
        private final @Nullable String header;
        private final @Nullable RowView row;
        private final @Nullable Column column;
        private AnalysisKind need;
        private String detail = "";
        private @Nullable Function<List<RowView>, Fix> fix;

        private Draft(
                SheetName sheet,
                @Nullable String header,
                AnalysisKind need,
                @Nullable RowView row,
                @Nullable Column column) {
            this.sheet = sheet;
            this.header = header;
            this.need = need;
            this.row = row;
            this.column = column;
        }

        /** A sentence about this place alone, which does not keep it from being grouped with its repeats. */
        Draft detail(String sentence) {
            detail = " " + sentence;
            return this;
        }

        Draft need(AnalysisKind work) {
            need = work;
            return this;
        }

        /** How to mend all the rows that end up in this finding's group. */
        Draft fix(@Nullable Function<List<RowView>, Fix> forRows) {
            fix = forRows;
            return this;
        }

        void error(String fault, String remedy) {
            errorIf(true, fault, remedy);
        }

        void warning(String fault, String remedy) {
            errorIf(false, fault, remedy);
        }

        /** An error if some result rests on the place, and otherwise a warning. */
        void errorIf(boolean matters, String fault, String remedy) {
            if (row != null && column != null && isExplained(row, column)) {
                return;
            }
            Severity severity = matters && need != AnalysisKind.DESCRIPTION ? Severity.ERROR : Severity.WARNING;
            groups.computeIfAbsent(new Kind(severity, need, sheet, header, fault, remedy), kind -> new ArrayList<>())
                    .add(this);
        }

        private Optional<Place> place() {
            if (row == null || column == null) {
                return Optional.empty();
            }
            String value = row.typed(column);
            String label = row.label();
            return Optional.of(new Place(row.number(), label.equals(value) ? "" : label, value));
        }
    }
}
