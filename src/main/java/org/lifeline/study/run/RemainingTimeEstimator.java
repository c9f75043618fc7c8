package org.lifeline.study.run;

import java.time.Duration;
import java.util.function.LongSupplier;

/** Estimates the rest of a job from its pace since its first step, so that a resumed job is not flattered. */
public final class RemainingTimeEstimator {
    private static final Duration BEFORE_A_GUESS = Duration.ofSeconds(2);

    private final LongSupplier nanoseconds;
    private double firstShare;
    private long firstTime;
    private double lastShare;

    public RemainingTimeEstimator(LongSupplier nanoseconds) {
        this.nanoseconds = nanoseconds;
    }

    /** For example {@code about 3 min left}; empty until there is a pace to go by. */
    public String after(double share) {
        long now = nanoseconds.getAsLong();
        if (firstShare == 0 || share < lastShare) {
            firstShare = share;
            firstTime = now;
        }
        lastShare = share;
        if (share <= firstShare || share >= 1 || now - firstTime < BEFORE_A_GUESS.toNanos()) {
            return "";
        }
        long seconds = (long) Math.ceil((now - firstTime) / 1e9 * (1 - share) / (share - firstShare));
        long minutes = Math.round(seconds / 60.0);
        return "about "
                + (seconds < 90
                        ? seconds + " s"
                        : minutes < 90 ? minutes + " min" : minutes / 60 + " h " + minutes % 60 + " min")
                + " left";
    }
}
