package org.lifeline.figure;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;

/**
 * Writes an image as a PNG that states its resolution, so that a word processor places it at its true size. ImageIO's
 * writer copies each pixel several times, which was most of the cost of a report.
 */
final class PngWriter {
    private static final long SIGNATURE = 0x89504e470d0a1a0aL;

    /** Eight bits for each of red, green and blue; the standard's one compression and filtering; no interlacing. */
    private static final byte[] RGB = {8, 2, 0, 0, 0};

    private static final byte PER_METRE = 1;

    /** Of 9. Higher levels take far longer for files that are barely smaller. */
    private static final int COMPRESSION = 4;

    private PngWriter() {}

    /** @param image of {@link BufferedImage#TYPE_3BYTE_BGR} */
    static void write(BufferedImage image, double dotsPerInch, OutputStream stream) throws IOException {
        int perMetre = (int) Math.round(dotsPerInch / 0.0254);
        DataOutputStream out = new DataOutputStream(stream);
        out.writeLong(SIGNATURE);
        chunk(
                out,
                "IHDR",
                ByteBuffer.allocate(13)
                        .putInt(image.getWidth())
                        .putInt(image.getHeight())
                        .put(RGB)
                        .array());
        chunk(
                out,
                "pHYs",
                ByteBuffer.allocate(9)
                        .putInt(perMetre)
                        .putInt(perMetre)
                        .put(PER_METRE)
                        .array());
        chunk(out, "IDAT", compressedRows(image));
        chunk(out, "IEND", new byte[0]);
    }

    private static byte[] compressedRows(BufferedImage image) throws IOException {
        byte[] pixels = ((DataBufferByte) image.getRaster().getDataBuffer()).getData();
        // A row's first byte names its filter. It stays 0, for none, which suits large areas of one colour.
        byte[] row = new byte[1 + 3 * image.getWidth()];
        ByteArrayOutputStream compressed = new ByteArrayOutputStream();
        Deflater deflater = new Deflater(COMPRESSION);
        try (OutputStream out = new DeflaterOutputStream(compressed, deflater)) {
            for (int from = 0; from < pixels.length; ) {
                for (int to = 1; to < row.length; to += 3, from += 3) {
                    row[to] = pixels[from + 2];
                    row[to + 1] = pixels[from + 1];
                    row[to + 2] = pixels[from];
                }
                out.write(row);
            }
        } finally {
            deflater.end();
        }
        return compressed.toByteArray();
    }

    private static void chunk(DataOutputStream out, String name, byte[] data) throws IOException {
        byte[] type = name.getBytes(StandardCharsets.US_ASCII);
        CRC32 check = new CRC32();
        check.update(type);
        check.update(data);
        out.writeInt(data.length);
        out.write(type);
        out.write(data);
        out.writeInt((int) check.getValue());
    }
}
