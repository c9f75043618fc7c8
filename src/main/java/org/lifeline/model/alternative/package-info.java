/**
 * Named alternatives: lists of changes to the base model, which find their rows by id. Read {@link
 * org.lifeline.model.alternative.Alternatives} first.
 */
package org.lifeline.model.alternative;
