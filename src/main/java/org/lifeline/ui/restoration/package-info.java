/**
 * The Restoration page: how long the system is out in a scenario or after known damage, its schedules, and what would shorten
 * them. Read {@link org.lifeline.ui.restoration.RestorationController} first.
 */
package org.lifeline.ui.restoration;
