/**
 * Finds, opens, checks, saves and recovers a project's files. Read {@link org.lifeline.study.project.Study} first: a
 * {@link org.lifeline.study.project.StudyReview} checks it, and gives the {@link org.lifeline.study.project.Job} that
 * every analysis takes.
 */
package org.lifeline.study.project;
