package org.lifeline.format.results;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.lifeline.analysis.Results;
import org.lifeline.engine.SimulationResult;
import org.lifeline.format.file.FileContent;
import org.lifeline.model.FragilityBasis;
import org.lifeline.model.config.Setting;

/**
 * SIRA's raw arrays, as 64-bit floats in version 1.0 of NumPy's {@code .npy} format. Each has a column for each event. Those of a
 * streamed set are stored column by column, which NumPy reads alike.
 */
final class NpyArrays {
    private static final byte[] MAGIC = {(byte) 0x93, 'N', 'U', 'M', 'P', 'Y', 1, 0};
    private static final int ALIGNMENT = 64;

    private NpyArrays() {}

    /** A value by its row and event. */
    private interface Matrix {
        double at(int row, int event);
    }

    static List<EventTable> of(Results results) {
        List<EventTable> arrays = new ArrayList<>(List.of(
                exceedance("pe_sys_econloss", results, FragilityBasis.LOSS),
                exceedance("pe_sys_cpfailrate", results, FragilityBasis.CLASS_FAILURE)));
        if (results.scenario().isOn(Setting.SWITCH_SAVE_VARS_NPY)) {
            SimulationResult simulation = results.simulation();
            double nominal = results.facility().nominalOutput();
            arrays.add(array(
                    "economic_loss_array",
                    results,
                    results.samples(),
                    (sample, event) -> simulation.losses()[sample][event]));
            arrays.add(array(
                    "sys_output_array",
                    results,
                    results.samples(),
                    (sample, event) -> simulation.outputs()[sample][event] * nominal));
        }
        return arrays;
    }

    /** The first row is DS0, which is always reached. */
    private static EventTable exceedance(String name, Results results, FragilityBasis basis) {
        return array(
                name,
                results,
                results.scenario().stateNames().size() + 1,
                (state, event) -> state == 0
                        ? 1
                        : results.events()
                                .get(event)
                                .exceedance(basis, state - 1)
                                .mean());
    }

    private static EventTable array(String name, Results results, int rows, Matrix values) {
        boolean byColumn = results.hazard().isPartial();
        int lines = byColumn ? results.events().size() : rows;
        int length = byColumn ? rows : results.events().size();
        return new EventTable(
                "RAW_OUTPUT/" + name + ".npy", head(rows, results.hazard().count(), byColumn), out -> {
                    ByteBuffer buffer =
                            ByteBuffer.allocate(length * Double.BYTES).order(ByteOrder.LITTLE_ENDIAN);
                    for (int line = 0; line < lines; line++) {
                        buffer.clear();
                        for (int place = 0; place < length; place++) {
                            buffer.putDouble(byColumn ? values.at(place, line) : values.at(line, place));
                        }
                        out.write(buffer.array());
                    }
                });
    }

    private static FileContent head(int rows, long columns, boolean byColumn) {
        return out -> {
            String header = "{'descr': '<f8', 'fortran_order': " + (byColumn ? "True" : "False") + ", 'shape': (" + rows
                    + ", " + columns + "), }";
            int padding = Math.floorMod(-(MAGIC.length + Short.BYTES + header.length() + 1), ALIGNMENT);
            byte[] padded = (header + " ".repeat(padding) + "\n").getBytes(StandardCharsets.US_ASCII);
            out.write(MAGIC);
            out.write(ByteBuffer.allocate(Short.BYTES)
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .putShort((short) padded.length)
                    .array());
            out.write(padded);
        };
    }
}
