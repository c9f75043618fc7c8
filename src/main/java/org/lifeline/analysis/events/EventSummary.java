package org.lifeline.analysis.events;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.io.Serializable;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.util.Arrays;
import org.lifeline.engine.Estimate;
import org.lifeline.engine.EventResult;
import org.lifeline.model.FragilityBasis;

/**
 * The few numbers of one event that statistics over a set need.
 *
 * @param lossError the standard error of the mean loss
 * @param recovery NaN if it is not known
 * @param exceedance by basis, then system state
 */
public record EventSummary(
        double intensity, double loss, double lossError, double output, double recovery, double[] exceedance)
        implements Serializable {

    /** What is described over all events. */
    public enum Quantity {
        LOSS,
        OUTPUT,
        RECOVERY;

        double of(EventSummary event) {
            return switch (this) {
                case LOSS -> event.loss();
                case OUTPUT -> event.output();
                case RECOVERY -> event.recovery();
            };
        }
    }

    public static EventSummary of(EventResult event, double recovery, int states) {
        Estimate loss = event.loss();
        double[] exceedance = new double[FragilityBasis.values().length * states];
        Arrays.setAll(
                exceedance,
                place -> event.exceedance(FragilityBasis.values()[place / states], place % states)
                        .mean());
        return new EventSummary(
                event.intensity(),
                loss.mean(),
                loss.standardError(),
                event.output().mean(),
                recovery,
                exceedance);
    }

    public static EventSummary read(DataInput in) throws IOException {
        DoubleBuffer head = doubles(in, 5);
        double[] exceedance = new double[in.readUnsignedByte()];
        doubles(in, exceedance.length).get(exceedance);
        return new EventSummary(head.get(), head.get(), head.get(), head.get(), head.get(), exceedance);
    }

    private static DoubleBuffer doubles(DataInput in, int count) throws IOException {
        byte[] bytes = new byte[count * Double.BYTES];
        in.readFully(bytes);
        return ByteBuffer.wrap(bytes).asDoubleBuffer();
    }

    public void write(DataOutput out) throws IOException {
        for (double value : new double[] {intensity, loss, lossError, output, recovery}) {
            out.writeDouble(value);
        }
        out.writeByte(exceedance.length);
        for (double value : exceedance) {
            out.writeDouble(value);
        }
    }
}
