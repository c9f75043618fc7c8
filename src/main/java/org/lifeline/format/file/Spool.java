package org.lifeline.format.file;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;

/** Bytes that are appended and then read back. Beyond a few megabytes they go to a temporary file, which no crash leaves behind. */
public final class Spool extends OutputStream {
    private static final int IN_MEMORY = 4 << 20;

    private final ByteArrayOutputStream recent = new ByteArrayOutputStream();
    private @Nullable FileChannel file;
    private long onDisk;

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int from, int length) throws IOException {
        recent.write(bytes, from, length);
        if (recent.size() > IN_MEMORY) {
            spill();
        }
    }

    public long size() {
        return onDisk + recent.size();
    }

    /** The bytes from this place on. Several such streams can be read at once. */
    public synchronized DataInputStream from(long start, int bufferSize) throws IOException {
        FileChannel channel = file;
        if (channel == null) {
            return new DataInputStream(new ByteArrayInputStream(recent.toByteArray(), (int) start, recent.size()));
        }
        spill();
        return new DataInputStream(new BufferedInputStream(new Reading(channel, start), bufferSize));
    }

    private void spill() throws IOException {
        if (file == null) {
            file = FileChannel.open(
                    Files.createTempFile("lifeline-", ".spool"),
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.DELETE_ON_CLOSE);
        }
        recent.writeTo(Channels.newOutputStream(file));
        onDisk += recent.size();
        recent.reset();
    }

    /** A spool that is never closed frees its file when it is collected. */
    @Override
    public void close() throws IOException {
        if (file != null) {
            file.close();
        }
    }

    private static final class Reading extends InputStream {
        private final FileChannel channel;
        private long position;

        Reading(FileChannel channel, long position) {
            this.channel = channel;
            this.position = position;
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
        }

        @Override
        public int read(byte[] into, int from, int length) throws IOException {
            int count = channel.read(ByteBuffer.wrap(into, from, length), position);
            position += Math.max(0, count);
            return count;
        }
    }
}
