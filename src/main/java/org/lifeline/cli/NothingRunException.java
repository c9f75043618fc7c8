package org.lifeline.cli;

import org.lifeline.study.project.StudyReview;

/** Errors stop a command, and have been reported. */
final class NothingRunException extends RuntimeException {
    NothingRunException(StudyReview review) {
        super("Nothing was run: " + review.tally() + ".");
    }
}
