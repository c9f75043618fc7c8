package org.lifeline.format.workbook;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Function;
import org.apache.poi.ss.formula.eval.BlankEval;
import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFEvaluationWorkbook;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.jspecify.annotations.Nullable;
import org.lifeline.format.workbook.FormulaInterpreter.Calculated;
import org.lifeline.format.workbook.FormulaResult.Status;

/**
 * Decides each formula's value, on demand. As opened, it is the saved value, if there is one. After edits, a formula is
 * recalculated only if the interpreter reproduced its saved value from the saved inputs. Any other keeps its saved value,
 * and is stale once a cell that it refers to has changed.
 */
final class FormulaValues {
    /** A longer chain of formulas is worked through in stretches, so that the stack cannot overflow. */
    private static final int DEEPEST = 40;

    private static final int DOUBTS_KEPT = 20;
    private static final double RELATIVE_TOLERANCE = 1e-9;
    private static final double ROUNDING_NOISE = 1e-14;
    private static final long HASH_FACTOR = 0x9e3779b97f4a7c15L;

    private static final class TooDeep extends RuntimeException {
        private final transient CellKey first;

        TooDeep(CellKey first) {
            super(null, null, false, false);
            this.first = first;
        }
    }

    private final XSSFWorkbook workbook;
    private final XSSFEvaluationWorkbook grammar;
    private final SavedValues saved;
    private final Function<CellKey, @Nullable FormulaResult> beforeEdits;
    private final Map<CellKey, FormulaResult> results = new HashMap<>();
    private final Map<CellKey, ValueEval> plainValues = new HashMap<>();
    private final Set<CellKey> underWay = new HashSet<>();
    private int depth;

    /** For a workbook as it was opened. */
    FormulaValues(XSSFWorkbook workbook) {
        this(workbook, key -> null);
    }

    /** @param beforeEdits the result that the formula now in a cell had when the workbook was opened */
    FormulaValues(XSSFWorkbook workbook, Function<CellKey, @Nullable FormulaResult> beforeEdits) {
        this.workbook = workbook;
        this.beforeEdits = beforeEdits;
        grammar = XSSFEvaluationWorkbook.create(workbook);
        saved = new SavedValues(workbook);
    }

    /** The results of all the workbook's formulas. */
    Map<CellKey, FormulaResult> all() {
        SavedValues.formulaCells(workbook).forEach(cell -> of(CellKey.of(cell)));
        return Map.copyOf(results);
    }

    FormulaResult of(CellKey formula) {
        Deque<CellKey> waiting = new ArrayDeque<>(List.of(formula));
        while (!waiting.isEmpty()) {
            try {
                resolve(waiting.element());
                waiting.pop();
            } catch (TooDeep chain) {
                underWay.add(waiting.element());
                waiting.push(chain.first);
            }
        }
        return resolve(formula);
    }

    @Nullable
    XSSFCell cell(CellKey key) {
        XSSFRow row = workbook.getSheetAt(key.sheet()).getRow(key.row());
        return row == null ? null : row.getCell(key.column());
    }

    private FormulaResult resolve(CellKey key) {
        FormulaResult result = results.get(key);
        if (result != null) {
            return result;
        }
        if (depth >= DEEPEST) {
            throw new TooDeep(key);
        }
        depth++;
        underWay.add(key);
        try {
            Decision decision = new Decision(Objects.requireNonNull(cell(key)));
            FormulaResult before = beforeEdits.apply(key);
            result = before == null ? decision.asOpened() : decision.afterEdits(before);
        } finally {
            depth--;
            underWay.remove(key);
        }
        results.put(key, result);
        return result;
    }

    /** True if two values differ by no more than two programs' rounding. */
    private static boolean agree(ValueEval one, ValueEval other) {
        if (one instanceof NumberEval a && other instanceof NumberEval b) {
            return Math.abs(a.getNumberValue() - b.getNumberValue())
                    <= RELATIVE_TOLERANCE * Math.abs(b.getNumberValue()) + ROUNDING_NOISE;
        }
        return (one instanceof ErrorEval && other instanceof ErrorEval) || identical(one, other);
    }

    private static boolean identical(ValueEval one, @Nullable ValueEval other) {
        return one.toString().equals(String.valueOf(other));
    }

    /** The work on one formula, which notes the doubts about each cell that it reads. */
    private final class Decision {
        private final XSSFCell formula;
        private final Set<CellKey> doubts = new LinkedHashSet<>();
        private @Nullable CellKey staleInput;

        Decision(XSSFCell formula) {
            this.formula = formula;
        }

        FormulaResult asOpened() {
            ValueEval stored = saved.of(formula);
            Calculated ours = calculate();
            boolean marked = saved.isMarkedDoubtful(formula);
            if (ours == null) {
                return kept(stored == null ? Status.UNKNOWN : marked ? Status.STALE : Status.UNCHECKED, stored, null);
            }
            if (stored == null) {
                boolean replaced = saved.hasPlaceholder(formula) && !agree(ours.value(), NumberEval.ZERO);
                Status ifBasic = replaced ? Status.REPLACED_ZERO : Status.CALCULATED;
                return following(ours.basic() ? ifBasic : Status.UNCONFIRMED, ours.value(), ours);
            }
            // An .ods file saves a truth value as 1 or 0.
            if (ours.value() instanceof BoolEval truth && agree(new NumberEval(truth.getNumberValue()), stored)) {
                stored = truth;
            }
            return agree(ours.value(), stored)
                    ? following(marked ? Status.UNCONFIRMED : Status.CONFIRMED, stored, ours)
                    : kept(marked ? Status.STALE : Status.DIFFERS, stored, ours.value());
        }

        FormulaResult afterEdits(FormulaResult before) {
            if (before.status().keepsSavedValue()) {
                OptionalLong inputs = hashInputs();
                boolean unchanged = inputs.isPresent() && inputs.equals(before.inputs()) && staleInput == null;
                return result(unchanged ? before.status() : Status.STALE, before.value(), before.calculated(), inputs);
            }
            Calculated ours = calculate();
            if (ours == null) {
                boolean hadSaved = before.status() == Status.CONFIRMED;
                return kept(hadSaved ? Status.STALE : Status.UNKNOWN, hadSaved ? before.value() : null, null);
            }
            if (identical(ours.value(), before.calculated())) {
                return following(before.status(), before.value(), ours);
            }
            boolean basic = ours.basic() && before.status() != Status.UNCONFIRMED;
            Status ifUnsaved = basic ? Status.CALCULATED : Status.UNCONFIRMED;
            return following(before.status() == Status.CONFIRMED ? Status.CONFIRMED : ifUnsaved, ours.value(), ours);
        }

        private FormulaResult following(Status status, @Nullable ValueEval value, Calculated ours) {
            return result(status, value, ours.value(), OptionalLong.empty());
        }

        private FormulaResult kept(Status status, @Nullable ValueEval value, @Nullable ValueEval ours) {
            return result(status, value, ours, hashInputs());
        }

        private FormulaResult result(
                Status status, @Nullable ValueEval value, @Nullable ValueEval ours, OptionalLong inputs) {
            return new FormulaResult(status, value, ours, inputs, doubts.isEmpty() ? Set.of() : doubts, staleInput);
        }

        private @Nullable Calculated calculate() {
            try {
                return FormulaInterpreter.calculate(formula, grammar, this::read);
            } catch (TooDeep chain) {
                throw chain;
            } catch (RuntimeException | StackOverflowError unsupported) {
                return null;
            }
        }

        /** A cell with no known value stops the calculation. As an error value, IFERROR would turn it into a number. */
        private ValueEval read(CellKey key) {
            ValueEval value = valueOf(key);
            if (value == null) {
                throw new UnsupportedOperationException("an input with no value");
            }
            return value;
        }

        private @Nullable ValueEval valueOf(CellKey key) {
            ValueEval plain = plainValues.get(key);
            if (plain != null) {
                return plain;
            }
            FormulaResult input = results.get(key);
            if (input == null) {
                XSSFCell cell = cell(key);
                if (cell == null) {
                    return BlankEval.instance;
                }
                if (cell.getCellType() != CellType.FORMULA) {
                    return plainValues.computeIfAbsent(key, absent -> SavedValues.stored(cell));
                }
                if (underWay.contains(key)) {
                    // Excel may have iterated round a circular reference, which is not repeated after an edit.
                    return beforeEdits.apply(key) == null ? saved.of(cell) : null;
                }
                input = resolve(key);
            }
            if (doubts.size() < DOUBTS_KEPT) {
                doubts.addAll(input.doubtfulInputs());
                if (input.status().needsWarning()) {
                    doubts.add(key);
                }
            }
            if (staleInput == null) {
                staleInput = input.status() == Status.STALE ? key : input.staleInput();
            }
            return input.value();
        }

        private OptionalLong hashInputs() {
            Optional<List<FormulaReferences.Range>> ranges = FormulaReferences.of(formula);
            long hash = 1;
            for (FormulaReferences.Range range : ranges.orElse(List.of())) {
                XSSFSheet sheet = workbook.getSheetAt(range.sheet());
                int last = Math.min(range.cells().getLastRow(), sheet.getLastRowNum());
                hash *= HASH_FACTOR;
                for (int row = range.cells().getFirstRow(); row <= last; row++) {
                    for (Cell cell : Objects.<Iterable<Cell>>requireNonNullElse(sheet.getRow(row), List.of())) {
                        if (range.cells().containsColumn(cell.getColumnIndex())) {
                            hash = mix(hash, new CellKey(range.sheet(), row, cell.getColumnIndex()), range);
                        }
                    }
                }
            }
            return ranges.isPresent() ? OptionalLong.of(hash) : OptionalLong.empty();
        }

        private long mix(long hash, CellKey key, FormulaReferences.Range range) {
            ValueEval value = valueOf(key);
            if (value instanceof BlankEval) {
                return hash;
            }
            FormulaResult unknown = value == null ? results.get(key) : null;
            String entry = (key.row() - range.cells().getFirstRow()) + " " + key.column() + " "
                    + (unknown == null ? value : unknown.inputs());
            return entry.chars().asLongStream().reduce(hash, (sum, next) -> (sum + next) * HASH_FACTOR);
        }
    }
}
