/**
 * The Results page: the charts of the latest run, built in the background. Read {@link
 * org.lifeline.ui.results.ResultsController} first. The Scenario and Compare tabs each have a model and a controller of their own.
 */
package org.lifeline.ui.results;
