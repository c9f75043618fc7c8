package org.lifeline.format.workbook;

import java.util.ArrayList;
import java.util.List;
import org.apache.poi.ss.formula.ptg.AttrPtg;
import org.apache.poi.ss.formula.ptg.ControlPtg;
import org.apache.poi.ss.formula.ptg.FuncVarPtg;
import org.apache.poi.ss.formula.ptg.MemAreaPtg;
import org.apache.poi.ss.formula.ptg.MemFuncPtg;
import org.apache.poi.ss.formula.ptg.OperationPtg;
import org.apache.poi.ss.formula.ptg.ParenthesisPtg;
import org.apache.poi.ss.formula.ptg.PowerPtg;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.apache.poi.ss.formula.ptg.UnaryMinusPtg;
import org.apache.poi.ss.formula.ptg.UnaryPlusPtg;

/** A parsed formula: an operand, or an operator or function with its arguments. */
record FormulaTree(Ptg token, List<FormulaTree> arguments, boolean bracketed) {
    /** @param tokens in reverse Polish order, as POI's parser gives them */
    static FormulaTree of(Ptg[] tokens) {
        List<FormulaTree> stack = new ArrayList<>();
        for (Ptg parsed : tokens) {
            Ptg token = parsed instanceof AttrPtg attribute && attribute.isSum() ? FuncVarPtg.SUM : parsed;
            if (token instanceof ParenthesisPtg) {
                FormulaTree inner = stack.remove(stack.size() - 1);
                stack.add(new FormulaTree(inner.token, inner.arguments, true));
            } else if (!(token instanceof ControlPtg || token instanceof MemFuncPtg || token instanceof MemAreaPtg)) {
                int count = token instanceof OperationPtg operation ? operation.getNumberOfOperands() : 0;
                List<FormulaTree> top = stack.subList(stack.size() - count, stack.size());
                FormulaTree node = node(token, List.copyOf(top));
                top.clear();
                stack.add(node);
            }
        }
        return stack.get(0);
    }

    /** POI parses {@code -2^2} as -(2^2). In a spreadsheet the sign binds first, so it is 4, and powers go left to right. */
    private static FormulaTree node(Ptg token, List<FormulaTree> arguments) {
        if (token instanceof UnaryMinusPtg || token instanceof UnaryPlusPtg || token instanceof PowerPtg) {
            FormulaTree last = arguments.get(arguments.size() - 1);
            if (last.token instanceof PowerPtg && !last.bracketed) {
                List<FormulaTree> first = new ArrayList<>(arguments);
                first.set(first.size() - 1, last.arguments.get(0));
                return new FormulaTree(last.token, List.of(node(token, first), last.arguments.get(1)), false);
            }
        }
        return new FormulaTree(token, arguments, false);
    }
}
