/**
 * What the readers of tables share: finding columns by meaning, converting units, and telling missing values. Start with
 * {@link org.lifeline.format.table.ColumnFinder}.
 */
package org.lifeline.format.table;
