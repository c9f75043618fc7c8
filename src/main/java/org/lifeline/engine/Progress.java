package org.lifeline.engine;

/** Follows a long job, and may stop it. It is called from the job's threads, one at a time. */
@FunctionalInterface
public interface Progress {
    Progress NONE = share -> {};

    /**
     * @param share how much is done, from 0 to 1
     * @throws java.util.concurrent.CancellationException to stop the job
     */
    void report(double share);

    /** Names the part of a job that starts now. Its shares begin again at 0. */
    default void begin(String stage) {}

    /** For a part of the job, which takes it from one share to another. */
    default Progress between(double from, double to) {
        return share -> report(from + share * (to - from));
    }

    /** For one of so many equal steps, counted from 0. */
    default Progress step(int step, int steps) {
        return share -> report((step + share) / steps);
    }

    /** For a part that is too short to show, but can be stopped. */
    default Progress heldAt(double share) {
        return any -> report(share);
    }
}
