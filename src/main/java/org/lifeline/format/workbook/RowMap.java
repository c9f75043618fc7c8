package org.lifeline.format.workbook;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.lifeline.model.sheet.Table;

/** Where each row of a sheet has gone, and so what a reference to it must become. Rows count from 0. */
final class RowMap {
    static final int GONE = -1;

    /** The first and the last row of a range. */
    record Span(int first, int last) {}

    private final int start;
    private final int oldEnd;
    private final int newEnd;
    private final int footer;
    private final int[] moved;
    private final BitSet stayed;
    private final Map<Span, Optional<Span>> spans = new HashMap<>();

    private final Map<Span, Boolean> intact = new HashMap<>();

    /** @param footer how many rows at the end of both tables are totals, notes and the blank rows among them */
    RowMap(Table before, Table after, int footer) {
        this.footer = footer;
        start = after.headerRow();
        oldEnd = start + before.rows().size();
        newEnd = start + after.rows().size();
        moved = new int[before.rows().size()];
        Arrays.fill(moved, GONE);
        for (int index = 0; index < after.rows().size(); index++) {
            int origin = after.rows().get(index).origin();
            if (origin >= start && origin < oldEnd) {
                moved[origin - start] = start + index;
            }
        }
        stayed = longestRunInOrder(moved);
    }

    boolean changesNothing() {
        return oldEnd == newEnd && IntStream.range(start, oldEnd).allMatch(row -> row(row) == row);
    }

    /** The row's new place, or {@link #GONE}. Titles above the table and empty rows below it stay. */
    int row(int old) {
        return old < start || old >= oldEnd ? old : moved[old - start];
    }

    /** A range's new extent; empty if all of it is gone. One over the whole table keeps covering the whole table. */
    Optional<Span> span(int first, int last) {
        return spans.computeIfAbsent(new Span(first, last), this::follow);
    }

    /** False if the range, moved, would lose a row that still exists or take in one that was outside it. */
    boolean keepsItsRows(int first, int last) {
        return intact.computeIfAbsent(
                new Span(first, last),
                old -> span(first, last)
                        .map(now -> IntStream.range(start, oldEnd)
                                .allMatch(row -> row(row) == GONE
                                        || (row >= first && row <= last)
                                                == (row(row) >= now.first() && row(row) <= now.last())))
                        .orElse(true));
    }

    private Optional<Span> follow(Span old) {
        if (old.last() < start || old.first() >= oldEnd) {
            return Optional.of(old);
        }
        if (old.first() <= start && old.last() >= oldEnd - 1 && old.first() < old.last()) {
            int last = old.last() >= oldEnd ? Math.max(old.last(), newEnd - 1) : newEnd - 1;
            return last < old.first() ? Optional.empty() : Optional.of(new Span(old.first(), last));
        }
        if (old.first() <= start && old.last() == oldEnd - footer - 1 && old.first() < old.last()) {
            int last = newEnd - footer - 1;
            return last < old.first() ? Optional.empty() : Optional.of(new Span(old.first(), last));
        }
        // As in a spreadsheet, a row that was moved away leaves the range, and one that was moved into it joins it.
        BitSet members = new BitSet();
        BitSet anchors = new BitSet();
        for (int row = old.first(); row <= Math.min(old.last(), oldEnd - 1); row++) {
            if (row(row) != GONE) {
                members.set(row(row));
                anchors.set(row(row), row < start || stayed.get(row - start));
            }
        }
        if (members.isEmpty()) {
            return old.last() >= oldEnd
                    ? Optional.of(new Span(Math.min(newEnd, old.last()), old.last()))
                    : Optional.empty();
        }
        BitSet core = anchors.isEmpty() ? members : anchors;
        int last =
                old.last() >= oldEnd ? Math.max(old.last(), newEnd - 1) : members.nextClearBit(core.length() - 1) - 1;
        return Optional.of(new Span(members.previousClearBit(core.nextSetBit(0)) + 1, last));
    }

    /** The most rows that are still in their old order, by patience sorting; the others are the ones that were moved. */
    private static BitSet longestRunInOrder(int[] places) {
        TreeMap<Integer, Integer> ends = new TreeMap<>();
        int[] previous = new int[places.length];
        for (int row = 0; row < places.length; row++) {
            if (places[row] != GONE) {
                Map.Entry<Integer, Integer> before = ends.lowerEntry(places[row]);
                previous[row] = before == null ? -1 : before.getValue();
                Optional.ofNullable(ends.higherKey(places[row])).ifPresent(ends::remove);
                ends.put(places[row], row);
            }
        }
        BitSet run = new BitSet();
        for (int row = ends.isEmpty() ? -1 : ends.lastEntry().getValue(); row >= 0; row = previous[row]) {
            run.set(row);
        }
        return run;
    }
}
