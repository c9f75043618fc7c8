/**
 * The page that shows while no model is open. Read {@link org.lifeline.ui.welcome.WelcomeView} first.
 */
package org.lifeline.ui.welcome;
