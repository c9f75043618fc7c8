package org.lifeline.format.risk;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.lifeline.format.table.ColumnFinder;
import org.lifeline.format.table.ColumnRole;
import org.lifeline.format.text.CsvInput;
import org.lifeline.format.text.TableHead;
import org.lifeline.model.problem.ColumnChoices;
import org.lifeline.model.problem.InputException;

/**
 * The column of a table that says how often an intensity is exceeded.
 *
 * @param years those that a probability or a rate is for
 * @param percent true if the header says that the values are percentages
 * @param oneIn true if it gives the X of "1 in X"
 */
record FrequencyColumn(int column, Kind kind, double years, boolean percent, boolean oneIn) {
    private static final Pattern ONE_IN = Pattern.compile("(?i)1 ?(in|:) ?[a-z]*");

    /** A 1 as in 1/yr or yr-1 scales nothing. */
    private static final Pattern PER_YEAR = Pattern.compile("(?i)(?<![0-9])1 ?/ ?[ya]|(?<=[rya])\\^?-1(?![0-9])");

    private static final Pattern IN_YEARS =
            Pattern.compile("(?i)(?<![0-9,.^e])([0-9]{1,6}(?:\\.[0-9]{1,2})?)[ _-]?(?:years?|yrs?|y)(?![a-z])");
    private static final Pattern OTHER_TIME = Pattern.compile("(?i).*(month|week|day|hour|kyr|\\bka\\b).*");

    /** In order of preference, where a table has several. */
    enum Kind {
        PERIOD(ColumnRole.named(
                "return_period",
                "(mean|average)?(return(period|time|interval)|recurrenceinterval|rp|ari|mri)(in)?(y|yrs?|years?)?",
                "years|t|tr")),
        RATE(
                ColumnRole.named(
                        "annual_rate",
                        "(mean)?(annual)?(exceed[ae]nce)?(rate|frequency)(ofexceed[ae]nce)?(per[0-9]*(years?|yrs?))?|m?afe|maf|lambda|\u03bb")),
        PROBABILITY(
                ColumnRole.named(
                        "probability",
                        "([0-9]+(years?|yrs?|y))?(aep|(annual)?(exceed[ae]nce)?(probability|prob|poe)(ofexceed[ae]nce)?)(percent|pct|%)?((in)?[0-9]+(years?|yrs?|y))?"));

        private final ColumnRole role;

        Kind(ColumnRole role) {
            this.role = role;
        }
    }

    static boolean isIn(List<String> header) {
        return Arrays.stream(Kind.values()).anyMatch(kind -> kind.role.isIn(header));
    }

    static FrequencyColumn find(ColumnFinder finder, TableHead head, ColumnChoices choices) throws InputException {
        Kind kind = Stream.concat(
                        Arrays.stream(Kind.values())
                                .filter(each -> choices.byRole().containsKey(each.role.name())),
                        Arrays.stream(Kind.values()).filter(each -> each.role.isIn(head.header())))
                .findFirst()
                .orElse(Kind.PERIOD);
        int column = finder.require(kind.role, "Head one return_period or annual_rate.");
        String header = head.header().get(column);
        if (OTHER_TIME.matcher(header).matches()) {
            throw new InputException(head.problem(column, "This column is not in years.", "Convert it to years."));
        }
        Matcher years = IN_YEARS.matcher(header);
        boolean stated = kind != Kind.PERIOD && years.find();
        double span = stated ? Double.parseDouble(years.group(1)) : 1;
        String rest = PER_YEAR.matcher(
                        ONE_IN.matcher(stated ? years.replaceFirst("") : header).replaceAll(""))
                .replaceAll("");
        if (span == 0 || rest.matches("(?i).*([0-9]|thousand|million|century|millenni).*")) {
            throw new InputException(head.problem(
                    column,
                    "The header seems to scale the values, in a way that is not understood.",
                    "Give plain years, annual rates or probabilities, with no number in the header."));
        }
        if (kind == Kind.PROBABILITY && !stated && !header.matches("(?i).*(aep|annual|year|yr).*")) {
            throw new InputException(head.problem(
                    column,
                    "The header does not say how many years the probability is for.",
                    "Head it \"annual probability\", or \"probability in 50 years\"."));
        }
        return new FrequencyColumn(
                column,
                kind,
                span,
                header.matches("(?i).*(%|percent|pct).*"),
                kind != Kind.PERIOD && ONE_IN.matcher(header).find());
    }

    /** The current row's years, annual rate or probability. */
    double value(CsvInput csv) throws InputException {
        if ((kind == Kind.PERIOD || oneIn) && csv.field(column).matches("[1-9][0-9]{0,2}[.,][0-9]{3}")) {
            throw csv.fault(
                    column,
                    "This could be thousands of years, or a decimal.",
                    "Write the years with no separator, such as 2475.");
        }
        double typed = csv.number(column) / (percent && !csv.field(column).endsWith("%") ? 100 : 1);
        double value = (oneIn ? 1 / typed : typed) / (kind == Kind.RATE ? years : 1);
        if (value < 0
                || Double.isInfinite(value)
                || (kind == Kind.PERIOD && value == 0)
                || (kind == Kind.PROBABILITY && value > 1)) {
            throw csv.fault(
                    column,
                    kind == Kind.PROBABILITY ? "This is not a probability." : "The value must be above 0.",
                    kind == Kind.PROBABILITY ? "Give one from 0 to 1, or put % in the header." : "Correct it.");
        }
        return value;
    }

    /** In years: 0 for a probability of 1, and infinite for what never happens. */
    double returnPeriod(CsvInput csv) throws InputException {
        return switch (kind) {
            case PERIOD -> value(csv);
            case RATE -> 1 / value(csv);
            case PROBABILITY -> years / Math.abs(Math.log1p(-value(csv)));
        };
    }
}
