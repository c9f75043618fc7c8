package org.lifeline.model.value;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** Numbers as people type them, and as messages show them, in any locale. */
public final class Numbers {
    private static final Pattern PLAIN = Pattern.compile("[+-]?([0-9]++\\.?[0-9]*+|\\.[0-9]++)([eE][+-]?[0-9]{1,4})?");
    private static final Pattern AMBIGUOUS = Pattern.compile("[+-]?[1-9][0-9]{0,2},[0-9]{3}");
    private static final Pattern COMMA_GROUPS = Pattern.compile("[+-]?[1-9][0-9]{0,2}(,[0-9]{3}){1,6}(\\.[0-9]+)?");
    private static final Pattern POINT_GROUPS = Pattern.compile("[+-]?[1-9][0-9]{0,2}(\\.[0-9]{3}){1,6},[0-9]+");
    private static final Pattern SPACE_GROUPS =
            Pattern.compile("[+-]?[1-9][0-9]{0,2}([ \u202f'][0-9]{3}){1,6}([.,][0-9]+)?");

    /** A double holds every whole number of so many digits exactly. */
    private static final int EXACT_DIGITS = 15;

    private Numbers() {}

    /** Reads a finite number with a decimal point or comma, grouped thousands or a percent sign. */
    public static OptionalDouble parse(String text) {
        OptionalDouble simple = parseShortDecimal(text);
        return simple.isPresent() ? simple : parseAnyForm(text);
    }

    /** Nearly every number in a large file is a few digits and a point. One division rounds it correctly. */
    private static OptionalDouble parseShortDecimal(String text) {
        long digits = 0;
        long divisor = 0;
        for (int index = 0; index < text.length(); index++) {
            char next = text.charAt(index);
            if (next >= '0' && next <= '9' && index < EXACT_DIGITS) {
                digits = 10 * digits + (next - '0');
                divisor *= 10;
            } else if (next == '.' && divisor == 0 && index > 0) {
                divisor = 1;
            } else {
                return OptionalDouble.empty();
            }
        }
        return text.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of((double) digits / Math.max(1, divisor));
    }

    private static OptionalDouble parseAnyForm(String text) {
        String number = Names.tidy(text).replace('\u2212', '-');
        if (number.isEmpty()) {
            return OptionalDouble.empty();
        }
        boolean percent = number.endsWith("%");
        if (percent) {
            number = Names.tidy(number.substring(0, number.length() - 1));
        }
        if (!PLAIN.matcher(number).matches()) {
            number = withoutSeparators(number);
            if (!PLAIN.matcher(number).matches()) {
                return OptionalDouble.empty();
            }
        }
        double value =
                percent ? new BigDecimal(number).scaleByPowerOfTen(-2).doubleValue() : Double.parseDouble(number);
        // Adding 0 turns -0 into 0.
        return Double.isFinite(value) ? OptionalDouble.of(value + 0.0) : OptionalDouble.empty();
    }

    /** True for a text such as {@code 1,250}, which is one and a quarter in some countries and over a thousand in others. */
    public static boolean isAmbiguous(String text) {
        return AMBIGUOUS.matcher(text).matches();
    }

    private static String withoutSeparators(String number) {
        if (isAmbiguous(number)) {
            return number;
        }
        if (COMMA_GROUPS.matcher(number).matches()) {
            return number.replace(",", "");
        }
        if (POINT_GROUPS.matcher(number).matches()) {
            return number.replace(".", "").replace(',', '.');
        }
        String digits = SPACE_GROUPS.matcher(number).matches() ? number.replaceAll("[ \u202f']", "") : number;
        return digits.replace(',', '.');
    }

    /** Text that reads back as exactly this number, with no needless zeros or exponent. */
    public static String exact(double value) {
        double size = Math.abs(value);
        boolean plain = size == 0 || (size >= 1e-7 && size < 1e21);
        return plain ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString() : Double.toString(value);
    }

    /** A result for a reader: three digits or all the whole ones, and a dash for one that is not known. Thousands are not grouped, since many read that comma as a decimal mark. */
    public static String shown(double value) {
        double size = Math.abs(value);
        if (!Double.isFinite(value) || size == 0) {
            return size == 0 ? "0" : Double.isNaN(value) ? "\u2013" : value > 0 ? "\u221e" : "-\u221e";
        }
        if (size < 0.9995e-3 || size >= 1e9) {
            return String.format(Locale.ROOT, "%.2e", value).replaceFirst("e\\+?(-?)0?", "e$1");
        }
        return String.format(Locale.ROOT, size >= 99.95 ? "%.0f" : "%.3g", value);
    }

    /** The number to so many significant digits. */
    public static String rounded(double value, int digits) {
        return Double.isFinite(value)
                ? exact(BigDecimal.valueOf(value).round(new MathContext(digits)).doubleValue())
                : Double.toString(value);
    }

    /** A share as a percentage that never rounds something to nothing, or nearly all to all. */
    public static String percent(double share) {
        if (share > 0 && share < 0.0001) {
            return "<0.01%";
        }
        return share > 0.995 && share < 1 - 1e-9 ? ">99%" : rounded(100 * share, share >= 1 ? 3 : 2) + "%";
    }

    /** A given value for a sentence, such as {@code 2,475}: up to six digits, with its thousands grouped. */
    public static String grouped(double value) {
        BigDecimal decimal = BigDecimal.valueOf(value).round(new MathContext(6)).stripTrailingZeros();
        return String.format(Locale.ROOT, "%,." + Math.max(0, decimal.scale()) + "f", decimal);
    }
}
