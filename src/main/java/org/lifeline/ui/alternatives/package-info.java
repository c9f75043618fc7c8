/**
 * Choosing and managing alternatives, in the window's tool bar and menu. Read {@link
 * org.lifeline.ui.alternatives.AlternativesController} first. They are compared on the Results page.
 */
package org.lifeline.ui.alternatives;
