package org.lifeline.format.workbook;

import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.apache.poi.ss.formula.eval.ConcatEval;
import org.apache.poi.ss.formula.eval.IntersectionEval;
import org.apache.poi.ss.formula.eval.PercentEval;
import org.apache.poi.ss.formula.eval.RangeEval;
import org.apache.poi.ss.formula.eval.RefListEval;
import org.apache.poi.ss.formula.eval.RelationalOperationEval;
import org.apache.poi.ss.formula.eval.TwoOperandNumericOperation;
import org.apache.poi.ss.formula.eval.UnaryMinusEval;
import org.apache.poi.ss.formula.eval.UnaryPlusEval;
import org.apache.poi.ss.formula.functions.Function;
import org.apache.poi.ss.formula.ptg.AbstractFunctionPtg;
import org.apache.poi.ss.formula.ptg.AddPtg;
import org.apache.poi.ss.formula.ptg.ConcatPtg;
import org.apache.poi.ss.formula.ptg.DividePtg;
import org.apache.poi.ss.formula.ptg.EqualPtg;
import org.apache.poi.ss.formula.ptg.GreaterEqualPtg;
import org.apache.poi.ss.formula.ptg.GreaterThanPtg;
import org.apache.poi.ss.formula.ptg.IntersectionPtg;
import org.apache.poi.ss.formula.ptg.LessEqualPtg;
import org.apache.poi.ss.formula.ptg.LessThanPtg;
import org.apache.poi.ss.formula.ptg.MultiplyPtg;
import org.apache.poi.ss.formula.ptg.NotEqualPtg;
import org.apache.poi.ss.formula.ptg.PercentPtg;
import org.apache.poi.ss.formula.ptg.PowerPtg;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.apache.poi.ss.formula.ptg.RangePtg;
import org.apache.poi.ss.formula.ptg.SubtractPtg;
import org.apache.poi.ss.formula.ptg.UnaryMinusPtg;
import org.apache.poi.ss.formula.ptg.UnaryPlusPtg;
import org.apache.poi.ss.formula.ptg.UnionPtg;

/** What the interpreter must know of a spreadsheet's operators and functions. */
final class FormulaFunctions {
    /** The functions that are trusted with no saved value to check them against. POI gets corners of many others wrong. */
    private static final Set<String> BASIC =
            Set.of(("SUM AVERAGE MIN MAX MEDIAN COUNT PRODUCT SUMPRODUCT SUMSQ ABS SQRT EXP"
                            + " LN LOG LOG10 POWER PI ROUND IF IFERROR AND OR NOT TRUE FALSE NA ROW COLUMN CONCATENATE VLOOKUP"
                            + " HLOOKUP INDEX MATCH")
                    .split(" ", -1));

    private static final Map<Ptg, Function> OPERATORS = Map.ofEntries(
            Map.entry(AddPtg.instance, TwoOperandNumericOperation.AddEval),
            Map.entry(SubtractPtg.instance, TwoOperandNumericOperation.SubtractEval),
            Map.entry(MultiplyPtg.instance, TwoOperandNumericOperation.MultiplyEval),
            Map.entry(DividePtg.instance, TwoOperandNumericOperation.DivideEval),
            Map.entry(PowerPtg.instance, TwoOperandNumericOperation.PowerEval),
            Map.entry(EqualPtg.instance, RelationalOperationEval.EqualEval),
            Map.entry(NotEqualPtg.instance, RelationalOperationEval.NotEqualEval),
            Map.entry(LessThanPtg.instance, RelationalOperationEval.LessThanEval),
            Map.entry(LessEqualPtg.instance, RelationalOperationEval.LessEqualEval),
            Map.entry(GreaterThanPtg.instance, RelationalOperationEval.GreaterThanEval),
            Map.entry(GreaterEqualPtg.instance, RelationalOperationEval.GreaterEqualEval),
            Map.entry(ConcatPtg.instance, ConcatEval.instance),
            Map.entry(PercentPtg.instance, PercentEval.instance),
            Map.entry(UnaryMinusPtg.instance, UnaryMinusEval.instance),
            Map.entry(UnaryPlusPtg.instance, UnaryPlusEval.instance),
            Map.entry(RangePtg.instance, RangeEval.instance),
            Map.entry(IntersectionPtg.instance, IntersectionEval.instance),
            Map.entry(UnionPtg.instance, (ranges, row, column) -> new RefListEval(ranges[0], ranges[1])));

    private FormulaFunctions() {}

    static Function operator(Ptg token) {
        return Objects.requireNonNull(OPERATORS.get(token));
    }

    static boolean isBasic(String name) {
        return BASIC.contains(name);
    }

    /** True if the function wants one value there, and so is applied to each element of an array in turn. */
    static boolean takesOneValue(AbstractFunctionPtg token, String name, int position) {
        return switch (name) {
            case "IFERROR", "IFNA", "IFS", "SWITCH" -> true;
            case "COUNTIFS" -> position % 2 == 1;
            case "SUMIFS", "AVERAGEIFS", "MAXIFS", "MINIFS" -> position > 0 && position % 2 == 0;
            case "AVERAGEIF" -> position == 1;
            case "XLOOKUP", "XMATCH" -> position == 0;
            case "NORM.DIST", "NORM.S.DIST", "NORM.INV", "NORM.S.INV", "ISEVEN", "ISODD", "MROUND" -> true;
            default -> !token.isExternalFunction() && token.getParameterClass(position) == Ptg.CLASS_VALUE;
        };
    }

    /** True if that argument is calculated as an array even in an ordinary formula, as SUMPRODUCT's are. */
    static boolean takesArray(AbstractFunctionPtg token, String name, int position) {
        return switch (name) {
            case "INDEX" -> position == 0;
            case "LOOKUP", "XLOOKUP", "XMATCH" -> position > 0;
            default -> !token.isExternalFunction() && token.getParameterClass(position) == Ptg.CLASS_ARRAY;
        };
    }
}
