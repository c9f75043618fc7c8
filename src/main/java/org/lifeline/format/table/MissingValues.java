package org.lifeline.format.table;

import java.util.Set;
import org.lifeline.model.value.Names;

/** The ways in which tables say that they have no value. */
public final class MissingValues {
    private static final Set<String> WORDS =
            Set.of("", "na", "n/a", "#n/a", "<na>", "nan", "null", "none", "nodata", "dry", "\u2013", "\u2014");

    /** The marks of common raster formats, less their sign: runs of nines, and the ends of integer types. */
    private static final Set<Double> MARKS = Set.of(
            9999.0, 99999.0, 999999.0, 9999999.0, 32767.0, 32768.0, 65535.0, 2147483647.0, 2147483648.0, 4294967295.0);

    /** The ends of a 32-bit float, NetCDF's 9.97e36 and the like lie beyond this. */
    private static final double LARGEST_VALUE = 1e15;

    private MissingValues() {}

    /** True for a blank, a dash, or a word such as NaN or dry. */
    public static boolean isBlank(String text) {
        return text.isEmpty()
                || (!Character.isDigit(text.charAt(text.length() - 1)) && WORDS.contains(Names.key(text)));
    }

    /** True for a number such as -9999, which a raster holds where it has no data. */
    public static boolean isNoDataMark(double value) {
        double size = Math.abs(value);
        return size >= 999
                && (size >= LARGEST_VALUE
                        || MARKS.contains(value < 0 ? Math.floor(size) : size)
                        || (value < 0 && size < 1000));
    }
}
