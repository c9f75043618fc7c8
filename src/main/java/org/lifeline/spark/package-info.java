/**
 * Runs {@code lifeline run} on a Spark cluster, with the same results as on one machine. Only the {@code spark}
 * profile compiles it. Read {@link org.lifeline.spark.SparkBackend} first.
 */
package org.lifeline.spark;
