package org.lifeline.model.sheet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A state's data_source, read as clauses that are parted by a bar. It is plain text in the workbook, so it travels with the
 * model, and any text that is none of these clauses is the citation. For example:
 *
 * <pre>Adjusted from median 0.4, beta 0.2 | Original source: Shake-table tests | Reason: Anchored in 2019</pre>
 *
 * @param citation where the present damage curve comes from; empty once it has been adjusted
 * @param adjusted the earlier value of each part that has been changed, or nothing for a placeholder that has been set
 * @param original the citation of the curve that was adjusted
 * @param placeholders the parts that only have stand-in values
 */
public record CurveSource(
        String citation, Map<Part, String> adjusted, String original, Set<Part> placeholders, String reason) {
    /** How the reason begins for medians that were solved from a target. */
    public static final String CALIBRATED = "Calibrated to ";

    private static final String BAR = " | ";
    private static final String THEN = ". Then: ";
    private static final String CHANGED_AGAIN = "Changed again";
    private static final String ORIGINAL = "Original source: ";
    private static final String REASON = "Reason: ";
    private static final String PLACEHOLDERS = "Placeholder values: ";
    private static final String PLACEHOLDER_CURVE = "Placeholder, to be calibrated";

    /** The things that a state's row gives. */
    public enum Part {
        CURVE("curve", "Adjusted from ", "Curve set by judgement"),
        DAMAGE_RATIO("damage ratio", "Damage ratio adjusted from ", "Damage ratio set by judgement"),
        FUNCTIONALITY("functionality", "Functionality adjusted from ", "Functionality set by judgement"),
        RECOVERY("repair time", "Repair time adjusted from ", "Repair time set by judgement");

        private final String label;
        private final String adjustedFrom;
        private final String judged;

        Part(String label, String adjustedFrom, String judged) {
            this.label = label;
            this.adjustedFrom = adjustedFrom;
            this.judged = judged;
        }

        public String label() {
            return label;
        }

        /** For example {@code damage ratio, repair time}. */
        public static String listed(Set<Part> parts) {
            return parts.stream().sorted().map(Part::label).collect(Collectors.joining(", "));
        }
    }

    public CurveSource {
        adjusted = Map.copyOf(adjusted);
        placeholders = Set.copyOf(placeholders);
    }

    public static CurveSource of(String citation, Set<Part> placeholders) {
        return new CurveSource(citation, Map.of(), "", placeholders, "");
    }

    public static CurveSource of(RowView row) {
        return parse(row.text(Column.DATA_SOURCE).orElse(""));
    }

    public static CurveSource parse(String text) {
        List<String> citation = new ArrayList<>();
        List<String> original = new ArrayList<>();
        List<String> reason = new ArrayList<>();
        Map<Part, String> adjusted = new EnumMap<>(Part.class);
        Set<Part> placeholders = EnumSet.noneOf(Part.class);
        // Free text may hold a bar itself; what follows it belongs to the same clause.
        List<String> current = citation;
        for (String clause : text.split(" \\| ", -1)) {
            if (clause.startsWith(ORIGINAL)) {
                current = original;
                current.add(clause.substring(ORIGINAL.length()));
            } else if (clause.startsWith(REASON)) {
                current = reason;
                current.add(clause.substring(REASON.length()));
            } else if (!readMark(clause, adjusted, placeholders)) {
                current.add(clause);
            }
        }
        return new CurveSource(
                String.join(BAR, citation),
                adjusted,
                String.join(BAR, original),
                placeholders,
                String.join(BAR, reason));
    }

    private static boolean readMark(String clause, Map<Part, String> adjusted, Set<Part> placeholders) {
        if (clause.equals(PLACEHOLDER_CURVE)) {
            placeholders.add(Part.CURVE);
            return true;
        }
        if (clause.startsWith(PLACEHOLDERS)) {
            Arrays.stream(Part.values())
                    .filter(part -> clause.contains(part.label))
                    .forEach(placeholders::add);
            return true;
        }
        for (Part part : Part.values()) {
            if (clause.equals(part.judged) || clause.startsWith(part.adjustedFrom)) {
                adjusted.put(part, clause.equals(part.judged) ? "" : clause.substring(part.adjustedFrom.length()));
                return true;
            }
        }
        return false;
    }

    public String text() {
        List<String> clauses = new ArrayList<>(List.of(citation));
        for (Part part : Part.values()) {
            String earlier = adjusted.get(part);
            if (earlier != null) {
                clauses.add(earlier.isEmpty() ? part.judged : part.adjustedFrom + earlier);
            }
        }
        clauses.add(original.isEmpty() ? "" : ORIGINAL + original);
        if (!placeholders.isEmpty()) {
            clauses.add(
                    placeholders.equals(Set.of(Part.CURVE))
                            ? PLACEHOLDER_CURVE
                            : PLACEHOLDERS + Part.listed(placeholders));
        }
        clauses.add(reason.isEmpty() ? "" : REASON + reason);
        return clauses.stream().filter(clause -> !clause.isEmpty()).collect(Collectors.joining(BAR));
    }

    /** After a part is changed by hand. The first value that it had is the one that is kept. */
    public CurveSource changed(Part part, String before, String now) {
        Map<Part, String> marks = new EnumMap<>(Part.class);
        marks.putAll(adjusted);
        String why = part == Part.CURVE ? overtakenReason() : reason;
        if (placeholders.contains(part)) {
            marks.put(part, "");
            return new CurveSource(citation, marks, original, without(part), why);
        }
        if (part == Part.CURVE && !citation.isEmpty()) {
            marks.put(part, before);
            return new CurveSource("", marks, citation, placeholders, why);
        }
        if (marks.remove(part, now)) {
            // It is back where it was.
            boolean curve = part == Part.CURVE;
            return new CurveSource(
                    curve ? original : citation,
                    marks,
                    curve ? "" : original,
                    placeholders,
                    marks.isEmpty() ? "" : why);
        }
        marks.putIfAbsent(part, before);
        return new CurveSource(citation, marks, original, placeholders, why);
    }

    /**
     * After the damage curve is replaced by one from a fit, a judgement or a library.
     *
     * @param before empty if there was no curve, or the same one
     */
    public CurveSource replaced(String newCitation, String before) {
        Map<Part, String> marks = new EnumMap<>(Part.class);
        marks.putAll(adjusted);
        marks.remove(Part.CURVE, "");
        boolean first = !marks.containsKey(Part.CURVE) && !placeholders.contains(Part.CURVE) && !before.isEmpty();
        if (first) {
            marks.put(Part.CURVE, before);
        }
        return new CurveSource(newCitation, marks, first ? citation : original, without(Part.CURVE), overtakenReason());
    }

    /** Takes the stand-in values as they are. */
    public CurveSource accepted() {
        CurveSource source = this;
        for (Part part : placeholders) {
            source = source.changed(part, "", "");
        }
        return source;
    }

    public CurveSource because(String why) {
        return new CurveSource(citation, adjusted, original, placeholders, why);
    }

    /** The reason with one more step after it, so that no earlier step is lost or hidden. */
    public String reasonThen(String step) {
        String earlier = reason.isEmpty() && adjusted.containsKey(Part.CURVE) ? "Changed with no reason given" : reason;
        return earlier.isEmpty() ? step : earlier.replaceFirst("\\.$", "") + THEN + step;
    }

    /** The steps of the reason that an earlier source of the same state did not have. */
    public String reasonSince(CurveSource earlier) {
        String old = earlier.reasonThen("");
        return reason.equals(earlier.reason) ? "" : reason.startsWith(old) ? reason.substring(old.length()) : reason;
    }

    /** With a reason that someone has typed. It follows a calibration's factor and interval, and does not replace them. */
    public CurveSource explained(String why) {
        boolean follows = reason.contains(CALIBRATED) && !why.isEmpty() && !why.contains(CALIBRATED);
        return because(follows ? reasonThen(why) : why);
    }

    /** The reason once the curve has changed, when a factor in it no longer leads to that curve. */
    private String overtakenReason() {
        return reason.contains(CALIBRATED) && !reason.endsWith(CHANGED_AGAIN) ? reasonThen(CHANGED_AGAIN) : reason;
    }

    private Set<Part> without(Part part) {
        return placeholders.stream().filter(other -> other != part).collect(Collectors.toSet());
    }
}
