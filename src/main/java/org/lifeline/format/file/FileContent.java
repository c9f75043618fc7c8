package org.lifeline.format.file;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;

/** A function that writes a file's bytes to a stream. */
@FunctionalInterface
public interface FileContent {
    /** Writes it all, and leaves the stream open. */
    void writeTo(OutputStream out) throws IOException;

    default byte[] bytes() {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            writeTo(out);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return out.toByteArray();
    }
}
