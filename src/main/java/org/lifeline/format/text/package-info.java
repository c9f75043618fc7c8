/**
 * CSV, JSON and XML, in the encodings and dialects that people save them in.
 *
 * <p>Start with {@link org.lifeline.format.text.CsvInput}.
 */
package org.lifeline.format.text;
