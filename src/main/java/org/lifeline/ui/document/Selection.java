package org.lifeline.ui.document;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lifeline.model.sheet.Column;
import org.lifeline.model.sheet.RowView;
import org.lifeline.model.sheet.SheetName;
import org.lifeline.model.topology.Topology.Link;

/** The components and the links that are selected, in the order in which they were picked. */
public record Selection(Set<String> components, Set<Link> links) {
    public static final Selection NONE = new Selection(Set.of(), Set.of());

    public static Selection of(Collection<String> components) {
        return new Selection(new LinkedHashSet<>(components), Set.of());
    }

    /** True if the row is that of a selected component or link. */
    public boolean isNamedBy(RowView row) {
        if (row.sheet() == SheetName.COMPONENT_CONNECTIONS) {
            return links.contains(Link.of(row));
        }
        return row.sheet() == SheetName.COMPONENT_LIST && components.contains(row.typed(Column.COMPONENT_ID));
    }

    public Selection plus(Selection other) {
        return new Selection(union(components, other.components), union(links, other.links));
    }

    /** Adds the other, or takes it away if all of it is selected already. */
    public Selection toggling(Selection other) {
        Selection both = plus(other);
        if (both.equals(this)) {
            both.components.removeAll(other.components);
            both.links.removeAll(other.links);
        }
        return both;
    }

    private static <T> Set<T> union(Set<T> a, Set<T> b) {
        return Stream.concat(a.stream(), b.stream()).collect(Collectors.toCollection(LinkedHashSet::new));
    }
}
