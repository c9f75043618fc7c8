/**
 * Parsing and showing single values, such as numbers and names, as people type them; and tables of results.
 *
 * <p>Start with {@link org.lifeline.model.value.ValueType}.
 */
package org.lifeline.model.value;
