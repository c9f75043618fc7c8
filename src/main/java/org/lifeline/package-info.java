/**
 * Lifeline Workbench. The commands and the files are its interface; no class but the two entry points is.
 *
 * <p>Start with {@link org.lifeline.Main}.
 */
package org.lifeline;
