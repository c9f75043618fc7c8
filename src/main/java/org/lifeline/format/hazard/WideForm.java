package org.lifeline.format.hazard;

import java.io.Serializable;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.Set;
import java.util.stream.IntStream;
import org.lifeline.format.text.CsvInput;
import org.lifeline.format.text.RowInput;
import org.lifeline.model.Facility;
import org.lifeline.model.Position;
import org.lifeline.model.Scenario;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.problem.Problem;

/**
 * One row for each place and one column for each event. A component takes the row nearest to it on the globe.
 *
 * @param rows the intensities at each site that is used, by event
 */
public record WideForm(List<String> events, List<double[]> rows, int[] siteOfComponent) implements Serializable {

    static boolean fits(List<String> header) {
        return NearestSites.hasPositions(header);
    }

    public static WideForm read(RowInput input, Facility facility, Scenario scenario, List<Problem> warnings)
            throws InputException {
        int[] columns = eventColumns(input);
        NearestSites<double[]> nearest = new NearestSites<>(facility, input);
        IntensityRule rule = IntensityRule.of(scenario);
        boolean any = false;
        while (input.next()) {
            any = true;
            Position position = nearest.position();
            double[] intensities = new double[columns.length];
            for (int event = 0; event < columns.length; event++) {
                intensities[event] = rule.read(input, columns[event]);
            }
            nearest.offer(position, intensities, "other intensities");
        }
        if (!any || columns.length == 0) {
            throw HazardFileReader.noEvents(input.name());
        }
        NearestSites.Matching<double[]> matching = nearest.matching(scenario, warnings);
        return new WideForm(
                Arrays.stream(columns).mapToObj(input.header()::get).toList(),
                matching.sites(),
                matching.siteOfComponent());
    }

    /** In the order of the columns. */
    public Footprint.Cursor footprints() {
        int[] sites = IntStream.range(0, rows.size()).toArray();
        PrimitiveIterator.OfInt order = IntStream.range(0, events.size()).iterator();
        return () -> {
            if (!order.hasNext()) {
                return null;
            }
            int event = order.nextInt();
            return new Footprint(
                    events.get(event),
                    sites,
                    rows.stream().mapToDouble(row -> row[event]).toArray(),
                    new int[sites.length]);
        };
    }

    private static int[] eventColumns(RowInput input) throws InputException {
        List<String> header = input.header();
        List<Integer> others = List.of(
                CsvInput.column(header, NearestSites.LONGITUDE),
                CsvInput.column(header, NearestSites.LATITUDE),
                CsvInput.column(header, "site_id"));
        int[] columns = IntStream.range(0, header.size())
                .filter(column ->
                        !others.contains(column) && !header.get(column).isEmpty())
                .toArray();
        Set<String> seen = new HashSet<>();
        for (int column : columns) {
            if (!seen.add(header.get(column))) {
                throw input.fault(column, "Two columns have this event's name.", "Rename or delete one.");
            }
        }
        return columns;
    }
}
