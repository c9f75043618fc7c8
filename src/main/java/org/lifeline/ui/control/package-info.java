/**
 * Nodes that several pages share, and the theme. None of them knows the document. Read {@link
 * org.lifeline.ui.control.Nodes} and {@link org.lifeline.ui.control.Action} first.
 */
package org.lifeline.ui.control;
