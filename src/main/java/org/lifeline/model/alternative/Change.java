package org.lifeline.model.alternative;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lifeline.model.study.Rename;

/** One thing in which an alternative differs from the base. Columns go by their headers, so a user's own count too. */
public sealed interface Change {
    /** The same change, after something was renamed in the base. */
    Change renamed(Rename rename);

    /** A cell has another value. */
    record Cell(RowId row, String column, String value) implements Change {
        @Override
        public Change renamed(Rename rename) {
            return new Cell(row.renamed(rename), column, row.renamed(rename, column, value));
        }
    }

    /**
     * A row that the base lacks.
     *
     * @param cells by header, without the ids and the empty ones
     * @param before the base's row that it stands above. With none it follows its type's rows, or ends the sheet
     */
    record AddedRow(RowId row, Map<String, String> cells, Optional<RowId> before) implements Change {
        public AddedRow {
            cells = Collections.unmodifiableMap(new LinkedHashMap<>(cells));
        }

        @Override
        public Change renamed(Rename rename) {
            Map<String, String> changed = new LinkedHashMap<>(cells);
            changed.replaceAll((column, text) -> row.renamed(rename, column, text));
            return new AddedRow(row.renamed(rename), changed, before.map(next -> next.renamed(rename)));
        }
    }

    /** A row of the base is left out. */
    record DeletedRow(RowId row) implements Change {
        @Override
        public Change renamed(Rename rename) {
            return new DeletedRow(row.renamed(rename));
        }
    }

    /**
     * A setting of the config has another value.
     *
     * @param texts none if it is unset
     */
    record SettingValue(String key, List<String> texts) implements Change {
        @Override
        public Change renamed(Rename rename) {
            return this;
        }
    }
}
