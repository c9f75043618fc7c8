package org.lifeline.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** One of the process's own streams, which knows whether its reader has stopped reading, as {@code head} does. */
final class StandardStream extends FileOutputStream {
    private volatile boolean readerLeft;

    StandardStream(FileDescriptor descriptor) {
        super(descriptor);
    }

    /** In the system's encoding, unless that is plain ASCII, which would print accented ids as question marks. */
    PrintStream printer() {
        Charset system = Charset.forName(System.getProperty("native.encoding", "UTF-8"));
        return new PrintStream(this, true, system.equals(StandardCharsets.US_ASCII) ? StandardCharsets.UTF_8 : system);
    }

    boolean hasReaderLeft() {
        return readerLeft;
    }

    @Override
    public void write(byte[] bytes, int from, int length) throws IOException {
        try {
            super.write(bytes, from, length);
        } catch (IOException failure) {
            readerLeft = String.valueOf(failure.getMessage()).matches("Broken pipe|The pipe .*");
            throw failure;
        }
    }
}
