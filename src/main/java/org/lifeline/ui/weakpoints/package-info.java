/**
 * The Weak points page: cut sets, importance and retrofits, and a tab for rare events with its own model, view and
 * controller. Read {@link org.lifeline.ui.weakpoints.WeakPointsController} first.
 */
package org.lifeline.ui.weakpoints;
