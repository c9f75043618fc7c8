package org.lifeline.spark;

import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.net.URI;
import org.apache.hadoop.fs.ChecksumFileSystem;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.util.SerializableConfiguration;

/** A file or folder that the driver and every executor can reach. */
record SharedFile(URI uri, SerializableConfiguration hadoop) implements Serializable {

    static SharedFile of(java.nio.file.Path local, JavaSparkContext spark) {
        return new SharedFile(
                local.toAbsolutePath().normalize().toUri(), new SerializableConfiguration(spark.hadoopConfiguration()));
    }

    /** With no scheme, it is on the cluster's default file system. */
    static SharedFile of(String uri, JavaSparkContext spark) {
        SharedFile given =
                new SharedFile(new Path(uri).toUri(), new SerializableConfiguration(spark.hadoopConfiguration()));
        try {
            return new SharedFile(given.system().makeQualified(given.path()).toUri(), given.hadoop());
        } catch (IOException unreachable) {
            throw new UncheckedIOException(unreachable);
        }
    }

    Path path() {
        return new Path(uri);
    }

    String name() {
        return path().getName();
    }

    SharedFile child(String name) {
        return new SharedFile(new Path(path(), name).toUri(), hadoop);
    }

    /** On a local disk, without the checksum files that Hadoop would leave beside ours. */
    FileSystem system() throws IOException {
        FileSystem system = path().getFileSystem(hadoop.value());
        return system instanceof ChecksumFileSystem checked ? checked.getRawFileSystem() : system;
    }

    InputStream open() throws IOException {
        return system().open(path());
    }

    long size() throws IOException {
        return system().getFileStatus(path()).getLen();
    }
}
