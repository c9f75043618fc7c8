/**
 * The manual's window, which shows the Markdown files of {@code docs}. Read {@link org.lifeline.ui.help.HelpController}
 * first. A new page of the manual gets a line in {@link org.lifeline.ui.help.ManualPage}.
 */
package org.lifeline.ui.help;
