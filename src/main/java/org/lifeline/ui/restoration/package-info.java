/**
 * The Restoration page: the repair plan for a focal scenario, a number of repair streams and an order of lines. Read
 * {@link org.lifeline.ui.restoration.RestorationController} first.
 */
package org.lifeline.ui.restoration;
