package org.lifeline.cli;

import org.lifeline.study.Review;

/** Errors stop a command, and have been reported. */
final class NothingRunException extends RuntimeException {
    NothingRunException(Review review) {
        super("Nothing was run: " + review.tally() + ".");
    }
}
