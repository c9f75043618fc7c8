/**
 * Reads and writes SIRA's JSON form of a model.
 *
 * <p>Start with {@link org.lifeline.format.sira.JsonModelReader}.
 */
package org.lifeline.format.sira;
