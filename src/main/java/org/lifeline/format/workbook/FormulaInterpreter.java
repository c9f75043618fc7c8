package org.lifeline.format.workbook;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.poi.ss.formula.CacheAreaEval;
import org.apache.poi.ss.formula.EvaluationName;
import org.apache.poi.ss.formula.FormulaParser;
import org.apache.poi.ss.formula.FormulaType;
import org.apache.poi.ss.formula.IStabilityClassifier;
import org.apache.poi.ss.formula.OperationEvaluationContext;
import org.apache.poi.ss.formula.WorkbookEvaluator;
import org.apache.poi.ss.formula.eval.AreaEval;
import org.apache.poi.ss.formula.eval.BlankEval;
import org.apache.poi.ss.formula.eval.BoolEval;
import org.apache.poi.ss.formula.eval.ErrorEval;
import org.apache.poi.ss.formula.eval.EvaluationException;
import org.apache.poi.ss.formula.eval.FunctionEval;
import org.apache.poi.ss.formula.eval.MissingArgEval;
import org.apache.poi.ss.formula.eval.NumberEval;
import org.apache.poi.ss.formula.eval.OperandResolver;
import org.apache.poi.ss.formula.eval.StringEval;
import org.apache.poi.ss.formula.eval.ValueEval;
import org.apache.poi.ss.formula.functions.FreeRefFunction;
import org.apache.poi.ss.formula.functions.IfFunc;
import org.apache.poi.ss.formula.functions.Indirect;
import org.apache.poi.ss.formula.ptg.AbstractFunctionPtg;
import org.apache.poi.ss.formula.ptg.Area3DPxg;
import org.apache.poi.ss.formula.ptg.AreaPtg;
import org.apache.poi.ss.formula.ptg.AreaPtgBase;
import org.apache.poi.ss.formula.ptg.ArrayPtg;
import org.apache.poi.ss.formula.ptg.BoolPtg;
import org.apache.poi.ss.formula.ptg.ErrPtg;
import org.apache.poi.ss.formula.ptg.IntPtg;
import org.apache.poi.ss.formula.ptg.MissingArgPtg;
import org.apache.poi.ss.formula.ptg.NamePtg;
import org.apache.poi.ss.formula.ptg.NameXPxg;
import org.apache.poi.ss.formula.ptg.NumberPtg;
import org.apache.poi.ss.formula.ptg.OperationPtg;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.apache.poi.ss.formula.ptg.Pxg;
import org.apache.poi.ss.formula.ptg.Ref3DPxg;
import org.apache.poi.ss.formula.ptg.RefPtg;
import org.apache.poi.ss.formula.ptg.RefPtgBase;
import org.apache.poi.ss.formula.ptg.StringPtg;
import org.apache.poi.ss.formula.ptg.ValueOperatorPtg;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFEvaluationWorkbook;
import org.jspecify.annotations.Nullable;

/**
 * Calculates one formula from given values of the other cells. The parser and the functions are POI's. Its evaluator is
 * not used, because it takes one element of an array where a spreadsheet takes each, as in {@code SUMPRODUCT((a=1)*b)}.
 */
final class FormulaInterpreter {
    private static final int LARGEST_ARRAY = 3_000_000;
    private static final int DEEPEST_NAME = 32;

    /** @param basic true if only operators and basic functions were used, on ranges that can be meant in one way only */
    record Calculated(ValueEval value, boolean basic) {}

    private final XSSFEvaluationWorkbook grammar;
    private final OperationEvaluationContext context;
    private final CellKey place;
    private boolean basic = true;
    private int nameDepth;

    private FormulaInterpreter(XSSFEvaluationWorkbook grammar, Function<CellKey, ValueEval> values, CellKey place) {
        this.grammar = grammar;
        this.place = place;
        ValuesOnlyWorkbook view = new ValuesOnlyWorkbook(grammar, values);
        // Told that no cell changes, POI tracks no dependencies and needs no tracker.
        WorkbookEvaluator cells = new WorkbookEvaluator(view, IStabilityClassifier.TOTALLY_IMMUTABLE, null);
        context = new OperationEvaluationContext(cells, view, place.sheet(), place.row(), place.column(), null);
    }

    /** @throws RuntimeException of many kinds, if the formula needs syntax, a function or a workbook that POI lacks */
    static Calculated calculate(XSSFCell cell, XSSFEvaluationWorkbook grammar, Function<CellKey, ValueEval> values) {
        CellKey key = CellKey.of(cell);
        FormulaInterpreter interpreter = new FormulaInterpreter(grammar, values, key);
        boolean array = cell.isPartOfArrayFormulaGroup();
        ValueEval value = interpreter.evaluate(
                FormulaTree.of(
                        FormulaParser.parse(cell.getCellFormula(), grammar, FormulaType.CELL, key.sheet(), key.row())),
                array);
        if (array) {
            CellRangeAddress range = cell.getArrayFormulaRange();
            value = element(value, key.row() - range.getFirstRow(), key.column() - range.getFirstColumn());
        }
        value = interpreter.single(value);
        if (value instanceof NumberEval number && !Double.isFinite(number.getNumberValue())) {
            value = ErrorEval.NUM_ERROR;
        }
        if (value instanceof ErrorEval error && error.getErrorCode() < 0) {
            throw new UnsupportedOperationException(error.getErrorString());
        }
        boolean empty = value instanceof BlankEval || value instanceof MissingArgEval;
        return new Calculated(empty ? NumberEval.ZERO : value, interpreter.basic);
    }

    /** @param array true where a range that stands for one value is taken element by element */
    private ValueEval evaluate(FormulaTree node, boolean array) {
        if (node.token() instanceof AbstractFunctionPtg function) {
            return call(function, node.arguments(), array);
        }
        if (node.token() instanceof OperationPtg operator) {
            return apply(
                    arguments -> FormulaFunctions.operator(operator).evaluate(arguments, place.row(), place.column()),
                    node.arguments().stream().map(each -> evaluate(each, array)).toArray(ValueEval[]::new),
                    position -> operator instanceof ValueOperatorPtg,
                    array);
        }
        if (node.token() instanceof Pxg other && other.getExternalWorkbookNumber() > 0) {
            throw new UnsupportedOperationException("a link to another workbook");
        }
        if (node.token() instanceof NamePtg name) {
            return named(grammar.getName(name));
        }
        if (node.token() instanceof NameXPxg name) {
            int sheet = name.getSheetName() == null ? place.sheet() : grammar.getSheetIndex(name.getSheetName());
            return named(grammar.getName(name.getNameName(), sheet));
        }
        return operand(node.token());
    }

    private ValueEval named(@Nullable EvaluationName name) {
        if (name == null || !name.hasFormula() || ++nameDepth > DEEPEST_NAME) {
            throw new UnsupportedOperationException("an unknown or circular name");
        }
        ValueEval value = evaluate(FormulaTree.of(name.getNameDefinition()), true);
        nameDepth--;
        return value;
    }

    private ValueEval operand(Ptg token) {
        boolean relative = (token instanceof RefPtgBase cell && (cell.isRowRelative() || cell.isColRelative()))
                || (token instanceof AreaPtgBase area && (area.isLastRowRelative() || area.isLastColRelative()));
        // In a name, a relative reference counts from the cell that uses it, which POI ignores.
        basic &= !relative || nameDepth == 0;
        // POI takes an empty argument for one that was left out, where a spreadsheet takes it for 0.
        basic &= !(token instanceof MissingArgPtg);
        if (token instanceof RefPtg cell) {
            return context.getRefEval(cell.getRow(), cell.getColumn());
        } else if (token instanceof AreaPtg area) {
            return context.getAreaEval(
                    area.getFirstRow(), area.getFirstColumn(), area.getLastRow(), area.getLastColumn());
        } else if (token instanceof Ref3DPxg cell) {
            return context.getRef3DEval(cell);
        } else if (token instanceof Area3DPxg area) {
            return context.getArea3DEval(area);
        } else if (token instanceof ArrayPtg list) {
            return context.getAreaValueEval(
                    0, 0, list.getRowCount() - 1, list.getColumnCount() - 1, list.getTokenArrayValues());
        } else if (token instanceof IntPtg whole) {
            return new NumberEval(whole.getValue());
        } else if (token instanceof NumberPtg number) {
            return new NumberEval(number.getValue());
        } else if (token instanceof StringPtg text) {
            return new StringEval(text.getValue());
        } else if (token instanceof BoolPtg truth) {
            return BoolEval.valueOf(truth.getValue());
        } else if (token instanceof ErrPtg error) {
            return ErrorEval.valueOf(error.getErrorCode());
        }
        // What is left is a reference to deleted cells.
        return token instanceof MissingArgPtg ? MissingArgEval.instance : ErrorEval.REF_INVALID;
    }

    private ValueEval call(AbstractFunctionPtg token, List<FormulaTree> operands, boolean array) {
        String name = token.isExternalFunction() ? functionName(operands.get(0).token()) : token.getName();
        List<FormulaTree> given = operands.subList(token.isExternalFunction() ? 1 : 0, operands.size());
        basic &= FormulaFunctions.isBasic(name);
        if (name.equals("IF")) {
            return conditional(given, array);
        }
        ValueEval[] arguments = IntStream.range(0, given.size())
                .mapToObj(at -> evaluate(given.get(at), array || FormulaFunctions.takesArray(token, name, at)))
                .toArray(ValueEval[]::new);
        if (array && (name.equals("ROW") || name.equals("COLUMN")) && given.size() == 1 && isMany(arguments[0])) {
            return positions((AreaEval) arguments[0], name.equals("ROW"));
        }
        return apply(function(token, name), arguments, at -> FormulaFunctions.takesOneValue(token, name, at), array);
    }

    private String functionName(Ptg token) {
        String name = token instanceof NameXPxg other ? other.getNameName() : grammar.getNameText((NamePtg) token);
        return name.toUpperCase(Locale.ROOT).replace("_XLFN.", "");
    }

    private Function<ValueEval[], ValueEval> function(AbstractFunctionPtg token, String name) {
        if (!token.isExternalFunction() && !name.equals("INDIRECT")) {
            return arguments -> FunctionEval.getBasicFunction(token.getFunctionIndex())
                    .evaluate(arguments, place.row(), place.column());
        }
        FreeRefFunction added = name.equals("INDIRECT")
                ? Indirect.instance
                : grammar.getUDFFinder().findFunction(name);
        if (added == null) {
            throw new UnsupportedOperationException(name);
        }
        return arguments -> added.evaluate(arguments, context);
    }

    /** The branch that is not taken is not calculated. */
    private ValueEval conditional(List<FormulaTree> given, boolean array) {
        ValueEval test = evaluate(given.get(0), array);
        Function<Integer, ValueEval> branch = at -> at < given.size() ? evaluate(given.get(at), array) : BoolEval.FALSE;
        if (!isArray(test, array)) {
            return branchFor(single(test), branch);
        }
        return apply(
                each -> branchFor(each[0], at -> each[at]),
                new ValueEval[] {test, branch.apply(1), branch.apply(2)},
                position -> true,
                true);
    }

    private ValueEval branchFor(ValueEval test, Function<Integer, ValueEval> branch) {
        try {
            ValueEval value = branch.apply(IfFunc.evaluateFirstArg(test, place.row(), place.column()) ? 1 : 2);
            return value instanceof MissingArgEval ? NumberEval.ZERO : value;
        } catch (EvaluationException error) {
            return error.getErrorEval();
        }
    }

    /** Applies a function once or, if it is given an array where it takes one value, to each element. */
    private ValueEval apply(
            Function<ValueEval[], ValueEval> function, ValueEval[] arguments, IntPredicate takesOne, boolean array) {
        int height = 1;
        int width = 1;
        boolean[] spread = new boolean[arguments.length];
        for (int at = 0; at < arguments.length; at++) {
            if (takesOne.test(at) && arguments[at] instanceof AreaEval area) {
                spread[at] = isArray(area, array);
                height = Math.max(height, spread[at] ? area.getHeight() : 1);
                width = Math.max(width, spread[at] ? area.getWidth() : 1);
                arguments[at] = spread[at] ? area : single(area);
            }
        }
        if (height == 1 && width == 1) {
            ValueEval result = function.apply(arguments);
            // POI turns fewer texts into numbers than Excel does, and IFERROR may hide that.
            basic &= !ErrorEval.VALUE_INVALID.equals(result);
            return result;
        }
        if ((long) height * width > LARGEST_ARRAY) {
            throw new UnsupportedOperationException("an array that is too large");
        }
        basic = false;
        ValueEval[] results = new ValueEval[height * width];
        for (int index = 0; index < results.length; index++) {
            ValueEval[] each = arguments.clone();
            for (int at = 0; at < each.length; at++) {
                each[at] = spread[at] ? element(each[at], index / width, index % width) : each[at];
            }
            ValueEval result = function.apply(each);
            if (isMany(result)) {
                throw new UnsupportedOperationException("an array of ranges");
            }
            result = single(result);
            results[index] = result instanceof BlankEval ? NumberEval.ZERO : result;
        }
        return new CacheAreaEval(0, 0, height - 1, width - 1, results);
    }

    private static ValueEval positions(AreaEval area, boolean rows) {
        ValueEval[] numbers = IntStream.range(0, rows ? area.getHeight() : area.getWidth())
                .mapToObj(offset -> new NumberEval(1.0 + offset + (rows ? area.getFirstRow() : area.getFirstColumn())))
                .toArray(ValueEval[]::new);
        return new CacheAreaEval(0, 0, rows ? numbers.length - 1 : 0, rows ? 0 : numbers.length - 1, numbers);
    }

    private static boolean isMany(ValueEval value) {
        return value instanceof AreaEval area && (area.getHeight() > 1 || area.getWidth() > 1);
    }

    private static boolean isArray(ValueEval value, boolean array) {
        return isMany(value) && (array || value instanceof CacheAreaEval);
    }

    /** A single row or column is repeated to fill the other direction. */
    private static ValueEval element(ValueEval value, int row, int column) {
        if (!(value instanceof AreaEval area)) {
            return value;
        }
        int down = area.getHeight() == 1 ? 0 : row;
        int across = area.getWidth() == 1 ? 0 : column;
        return down < area.getHeight() && across < area.getWidth() ? area.getRelativeValue(down, across) : ErrorEval.NA;
    }

    /** Of a range, the cell in the formula's own row or column; of an array, the first element. */
    private ValueEval single(ValueEval value) {
        basic &= !isMany(value);
        try {
            return value instanceof CacheAreaEval
                    ? element(value, 0, 0)
                    : OperandResolver.getSingleValue(value, place.row(), place.column());
        } catch (EvaluationException error) {
            return error.getErrorEval();
        }
    }
}
