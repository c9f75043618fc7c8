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
}
