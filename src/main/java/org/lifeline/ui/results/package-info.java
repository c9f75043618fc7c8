/**
 * The Results page: the charts of the latest run, built in the background. Read {@link
 * org.lifeline.ui.results.ResultsController} first. The Scenario tab has a model and a controller of its own.
 */
package org.lifeline.ui.results;
