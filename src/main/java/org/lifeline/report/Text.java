package org.lifeline.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.lifeline.model.value.Names;
import org.lifeline.report.document.Label;
import org.lifeline.report.document.Span;

/**
 * A paragraph that may have a bold lead-in and cross-references. Nothing in its words is read as markup.
 *
 * <p>{@code Text.lead("How long.").then("It is out for 3 days").see("downtime").then(".")} gives "<b>How long.</b> It is
 * out for 3 days (Figure 4)." A reference to something that the report lacks is left out, with the words around it.
 */
final class Text {
    private final List<Function<Map<String, Label>, List<Span>>> parts;

    private Text(List<Function<Map<String, Label>, List<Span>>> parts) {
        this.parts = parts;
    }

    static Text of(String words) {
        return new Text(List.of()).then(words);
    }

    /** Bold words, and a space. */
    static Text lead(String words) {
        return new Text(List.of(labels -> List.of(Span.bold(Names.oneLine(words))))).then(" ");
    }

    /** More words, with no space before them. */
    Text then(String words) {
        return with(labels -> List.of(Span.plain(Names.oneLine(words))));
    }

    /** For example {@code " (Figure 3 and Table 2)"}. */
    Text see(String... keys) {
        return referring(" (", List.of(keys), ")");
    }

    /** For example {@code referring(" The method is in ", List.of("method"), ".")}. */
    Text referring(String before, List<String> keys, String after) {
        return with(labels -> {
            List<Label> found = keys.stream()
                    .map(labels::get)
                    .filter(Objects::nonNull)
                    .distinct()
                    .toList();
            List<Span> spans = new ArrayList<>();
            for (int index = 0; index < found.size(); index++) {
                spans.add(Span.plain(index == 0 ? Names.oneLine(before) : index < found.size() - 1 ? ", " : " and "));
                spans.add(Span.to(found.get(index)));
            }
            if (!found.isEmpty()) {
                spans.add(Span.plain(Names.oneLine(after)));
            }
            return spans;
        });
    }

    private Text with(Function<Map<String, Label>, List<Span>> part) {
        List<Function<Map<String, Label>, List<Span>>> longer = new ArrayList<>(parts);
        longer.add(part);
        return new Text(longer);
    }

    /** @param labels by key */
    List<Span> spans(Map<String, Label> labels) {
        return parts.stream()
                .flatMap(part -> part.apply(labels).stream())
                .filter(span -> !span.text().isEmpty())
                .toList();
    }
}
