package org.lifeline.engine.flow;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One operation in the output rule. Its operands are the numbers of earlier terms.
 *
 * @param left the first operand or, for an input, the component's index
 * @param number a constant's value, a sum's cap or a scale's factor
 */
record Term(
        Kind kind,
        int left,
        int right,
        double number,
        @Nullable Mesh mesh) {
    enum Kind {
        CONSTANT,
        INPUT,
        MIN,
        SUM,
        SCALE,
        MAX_FLOW
    }

    /** The numbers of these terms, and of all that they are worked out from. */
    static BitSet neededFor(int[] results, List<Term> terms) {
        BitSet needed = new BitSet();
        Arrays.stream(results).forEach(needed::set);
        for (int term = needed.length() - 1; term >= 0; term = needed.previousSetBit(term - 1)) {
            terms.get(term).operands().forEach(needed::set);
        }
        return needed;
    }

    private IntStream operands() {
        return switch (kind) {
            case CONSTANT, INPUT -> IntStream.empty();
            case MIN, SUM -> IntStream.of(left, right);
            case SCALE -> IntStream.of(left);
            case MAX_FLOW ->
                Objects.requireNonNull(mesh).links().stream()
                        .flatMapToInt(link -> IntStream.of(link.forward(), link.backward()));
        };
    }

    // Written out because the generated methods are linked at first use, which a short run would notice.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Term that
                && kind == that.kind
                && left == that.left
                && right == that.right
                && number == that.number
                && Objects.equals(mesh, that.mesh);
    }

    @Override
    public int hashCode() {
        return ((left * 92_821 + right) * 31 + kind.ordinal()) * 31 + Double.hashCode(number) + Objects.hashCode(mesh);
    }
}
