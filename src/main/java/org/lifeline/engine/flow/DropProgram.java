package org.lifeline.engine.flow;

import java.util.List;

/**
 * An output rule for samples in which nothing ever recovers along the levels. It answers a whole block of them at once.
 *
 * <p>A capacity that only falls, through a few known values, is fully told by the level at which it drops below each.
 * Every such level is the earlier or the later of two others, and in the end of those at which components reach their
 * states. So the rule is a list of minima and maxima of whole numbers, with no branch for the processor to guess.
 * {@link DropCompiler} makes the list. A row holds one of these levels for each sample of the block. It belongs to one thread.
 */
public final class DropProgram {
    /** The row of a drop that never comes. */
    static final int NEVER = 0;

    /** Sets one row to the earlier or the later of two others. */
    record Operation(int row, boolean earlier, int left, int right) {}

    /**
     * A capacity.
     *
     * @param values all that it can take, rising
     * @param rows for each value, the row of the level at which it drops below that; the first is {@link #NEVER}
     */
    record Drops(double[] values, int[] rows) {}

    private final int[][] rows;
    private final List<Operation> operations;
    private final List<Drops> lines;

    DropProgram(int[][] rows, List<Operation> operations, List<Drops> lines) {
        this.rows = rows;
        this.operations = operations;
        this.lines = lines;
    }

    /** Works out the block whose levels have been written to the rows that the program was compiled with. */
    public void evaluate() {
        for (Operation operation : operations) {
            if (operation.earlier()) {
                earlier(rows[operation.row()], rows[operation.left()], rows[operation.right()]);
            } else {
                later(rows[operation.row()], rows[operation.left()], rows[operation.right()]);
            }
        }
    }

    /** Writes one sample's lines where the evaluator would have. */
    public void writeLines(int sample, OutputEvaluator evaluator) {
        StepFunctions steps = evaluator.steps();
        for (int line = 0; line < lines.size(); line++) {
            Drops drops = lines.get(line);
            steps.begin(evaluator.output(line));
            int written = 0;
            for (int index = drops.rows().length - 1; index >= 0; index--) {
                int end = rows[drops.rows()[index]][sample];
                if (end > written) {
                    steps.extend(end, drops.values()[index]);
                    written = end;
                }
            }
        }
    }

    private static void earlier(int[] row, int[] left, int[] right) {
        for (int sample = 0; sample < row.length; sample++) {
            row[sample] = Math.min(left[sample], right[sample]);
        }
    }

    private static void later(int[] row, int[] left, int[] right) {
        for (int sample = 0; sample < row.length; sample++) {
            row[sample] = Math.max(left[sample], right[sample]);
        }
    }
}
