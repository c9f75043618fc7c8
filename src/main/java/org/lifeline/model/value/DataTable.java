package org.lifeline.model.value;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Results as rows and columns, for the window, a CSV file and the reports alike. */
public record DataTable(List<String> headers, List<List<Value>> rows) {
    /**
     * One cell.
     *
     * @param text what a reader sees
     * @param number its full value; NaN for a text, or a number that is not known
     */
    public record Value(String text, double number, boolean numeric) {
        public static Value of(String text) {
            return new Value(text, Double.NaN, false);
        }

        public static Value of(double number) {
            return new Value(Numbers.shown(number), number, true);
        }

        public static Value decimals(double number, int decimals) {
            return new Value(
                    Double.isFinite(number)
                            ? String.format(Locale.ROOT, "%." + decimals + "f", number)
                            : Numbers.shown(number),
                    number,
                    true);
        }

        /** With so many significant digits, and an exponent if it is small. */
        public static Value digits(double number, int digits) {
            boolean small = number != 0 && Math.abs(number) < 0.01;
            return new Value(
                    Double.isFinite(number) && number != 0
                            ? String.format(
                                            Locale.ROOT,
                                            small ? "%." + (digits - 1) + "e" : "%." + digits + "g",
                                            number)
                                    .replaceFirst("e-0", "e-")
                            : Numbers.shown(number),
                    number,
                    true);
        }

        public Value followedBy(String unit) {
            return new Value(text + unit, number, numeric);
        }

        /** A count, or a number that someone typed, with all its digits. */
        public static Value exact(double number) {
            return new Value(Double.isFinite(number) ? Numbers.exact(number) : Numbers.shown(number), number, true);
        }
    }

    public static Builder headed(String... headers) {
        return new Builder(List.of(headers));
    }

    public static Builder headed(List<String> headers) {
        return new Builder(headers);
    }

    public boolean isNumeric(int column) {
        return rows.stream().anyMatch(row -> row.get(column).numeric());
    }

    public DataTable first(int count) {
        return new DataTable(headers, rows.subList(0, Math.min(count, rows.size())));
    }

    /** The table without the columns that are blank in every row. */
    public DataTable withoutBlankColumns() {
        int[] kept = IntStream.range(0, headers.size())
                .filter(column -> rows.isEmpty()
                        || rows.stream().anyMatch(row -> !row.get(column).text().isEmpty()))
                .toArray();
        return new DataTable(
                Arrays.stream(kept).mapToObj(headers::get).toList(),
                rows.stream()
                        .map(row -> Arrays.stream(kept).mapToObj(row::get).toList())
                        .toList());
    }

    /** Collects rows. */
    public static final class Builder {
        private final List<String> headers;
        private final List<List<Value>> rows = new ArrayList<>();

        private Builder(List<String> headers) {
            this.headers = List.copyOf(headers);
        }

        /** Each cell is a text, a number or a {@link Value}. */
        public Builder row(Object... cells) {
            return rowOf(Arrays.asList(cells));
        }

        public Builder rowOf(List<?> cells) {
            if (cells.size() != headers.size()) {
                throw new IllegalArgumentException(cells.size() + " cells under " + headers);
            }
            rows.add(cells.stream().map(Builder::value).toList());
            return this;
        }

        public DataTable build() {
            return new DataTable(headers, List.copyOf(rows));
        }

        private static Value value(Object cell) {
            if (cell instanceof Double number) {
                return Value.of(number);
            }
            if (cell instanceof Number count) {
                return Value.exact(count.doubleValue());
            }
            return cell instanceof Value value ? value : Value.of((String) cell);
        }
    }
}
