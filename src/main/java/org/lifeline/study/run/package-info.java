/**
 * Simulates a job: in memory, or as a stream of batches that can be resumed if its set of events is large. Read
 * {@link org.lifeline.study.run.JobRunner} first.
 */
package org.lifeline.study.run;
