package org.lifeline.format.results;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;
import org.lifeline.analysis.Results;
import org.lifeline.format.file.Content;
import org.lifeline.model.Basis;

/** SIRA's raw arrays, as 64-bit floats in version 1.0 of NumPy's {@code .npy} format. */
public final class NpyArrays {
    private static final byte[] MAGIC = {(byte) 0x93, 'N', 'U', 'M', 'P', 'Y', 1, 0};
    private static final int ALIGNMENT = 64;

    private NpyArrays() {}

    /** States by events; the first row is DS0, which is always reached. */
    public static Content exceedance(Results results, Basis basis) {
        double[][] rows = IntStream.rangeClosed(
                        0, results.scenario().stateNames().size())
                .mapToObj(state -> results.events().stream()
                        .mapToDouble(event -> state == 0
                                ? 1
                                : event.exceedance(basis, state - 1).mean())
                        .toArray())
                .toArray(double[][]::new);
        return matrix(rows, 1);
    }

    /** Samples by events, as fractions of the system's value. */
    public static Content losses(Results results) {
        return matrix(results.simulation().losses(), 1);
    }

    /** Samples by events, in the unit of {@code output_node_capacity}. */
    public static Content outputs(Results results) {
        return matrix(results.simulation().outputs(), results.facility().nominalOutput());
    }

    private static Content matrix(double[][] rows, double factor) {
        return out -> {
            String header = "{'descr': '<f8', 'fortran_order': False, 'shape': (" + rows.length + ", " + rows[0].length
                    + "), }";
            int padding = Math.floorMod(-(MAGIC.length + Short.BYTES + header.length() + 1), ALIGNMENT);
            byte[] padded = (header + " ".repeat(padding) + "\n").getBytes(StandardCharsets.US_ASCII);
            out.write(MAGIC);
            out.write(ByteBuffer.allocate(Short.BYTES)
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .putShort((short) padded.length)
                    .array());
            out.write(padded);
            ByteBuffer buffer =
                    ByteBuffer.allocate(rows[0].length * Double.BYTES).order(ByteOrder.LITTLE_ENDIAN);
            for (double[] row : rows) {
                buffer.clear();
                for (double value : row) {
                    buffer.putDouble(value * factor);
                }
                out.write(buffer.array());
            }
        };
    }
}
