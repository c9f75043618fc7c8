package org.lifeline.format.hazard;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lifeline.format.text.CsvInput;
import org.lifeline.model.Component;
import org.lifeline.model.Facility;
import org.lifeline.model.Hazard;
import org.lifeline.model.Position;
import org.lifeline.model.Scenario;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.value.Numbers;

/** One row for each place and one column for each event. A component takes the row nearest to it on the globe. */
final class WideForm {
    /** Further than this from its row, a component is probably in another coordinate system or region. */
    private static final double FAR_KM = 50;

    private static final String[] LONGITUDE = {"pos_x", "lon", "longitude"};
    private static final String[] LATITUDE = {"pos_y", "lat", "latitude"};

    private record Site(Position position, double[] intensities) {}

    /** Ties go by position, so that the order of the rows does not matter. */
    private static final Comparator<Site> BY_POSITION = Comparator.<Site>comparingDouble(
                    site -> site.position().x())
            .thenComparingDouble(site -> site.position().y());

    private WideForm() {}

    static boolean fits(List<String> header) {
        return CsvInput.column(header, LONGITUDE) >= 0 && CsvInput.column(header, LATITUDE) >= 0;
    }

    static Hazard.EventSet read(CsvInput csv, String name, Facility facility, Scenario scenario, List<Problem> warnings)
            throws InputException {
        int x = CsvInput.column(csv.header(), LONGITUDE);
        int y = CsvInput.column(csv.header(), LATITUDE);
        int[] columns = eventColumns(csv, x, y);
        List<Component> exposed =
                facility.components().stream().filter(Component::isDamageable).toList();
        Map<Position, Site> nearest = new HashMap<>();
        Set<Position> places = exposed.stream()
                .flatMap(component -> Stream.ofNullable(component.position()))
                .filter(Position::isOnGlobe)
                .collect(Collectors.toSet());
        Site last = null;
        int rows = 0;
        for (; csv.next(); rows++) {
            last = new Site(new Position(csv.number(x), csv.number(y)), new double[columns.length]);
            if (!last.position().isOnGlobe()) {
                throw csv.fault(
                        Math.abs(last.position().y()) > 90 ? y : x,
                        "This is not a longitude or a latitude.",
                        "Give the longitude in pos_x and the latitude in pos_y, in degrees.");
            }
            for (int event = 0; event < columns.length; event++) {
                last.intensities()[event] = HazardFileReader.intensity(csv, columns[event], scenario);
            }
            offer(last, places, nearest, csv, x);
        }
        if (last == null || columns.length == 0) {
            throw HazardFileReader.noEvents(name);
        }
        // A facility's positions are on its drawing, not on the globe, so one row simply stands for all of it.
        Site only = rows == 1 && !scenario.isNetwork() ? last : null;
        if (only == null) {
            checkDistances(exposed, nearest, name, warnings);
        }
        List<Site> siteOf = facility.components().stream()
                .map(component ->
                        !component.isDamageable() ? null : only != null ? only : nearest.get(component.position()))
                .toList();
        return eventSet(Arrays.stream(columns).mapToObj(csv.header()::get).toList(), siteOf);
    }

    private static int[] eventColumns(CsvInput csv, int x, int y) throws InputException {
        List<String> header = csv.header();
        int label = CsvInput.column(header, "site_id");
        int[] columns = IntStream.range(0, header.size())
                .filter(column -> column != x
                        && column != y
                        && column != label
                        && !header.get(column).isEmpty())
                .toArray();
        Set<String> seen = new HashSet<>();
        for (int column : columns) {
            if (!seen.add(header.get(column))) {
                throw csv.fault(column, "Two columns have this event's name.", "Rename or delete one.");
            }
        }
        return columns;
    }

    private static void offer(Site site, Set<Position> places, Map<Position, Site> nearest, CsvInput csv, int x)
            throws InputException {
        for (Position place : places) {
            Site best = nearest.putIfAbsent(place, site);
            if (best == null) {
                continue;
            }
            if (best.position().equals(site.position()) && !Arrays.equals(best.intensities(), site.intensities())) {
                throw csv.fault(
                        x,
                        "An earlier row has the same position and other intensities.",
                        "Keep one row for each place.");
            }
            if (Comparator.<Site>comparingDouble(each -> place.kilometresTo(each.position()))
                            .thenComparing(BY_POSITION)
                            .compare(site, best)
                    < 0) {
                nearest.put(place, site);
            }
        }
    }

    private static void checkDistances(
            List<Component> exposed, Map<Position, Site> nearest, String name, List<Problem> warnings)
            throws InputException {
        List<Component> unplaced = exposed.stream()
                .filter(component -> !nearest.containsKey(component.position()))
                .toList();
        if (!unplaced.isEmpty()) {
            throw new InputException(
                    name,
                    "This file is matched by position, but the component " + HazardFileReader.some(unplaced)
                            + " has no longitude and latitude.",
                    "Give them in pos_x and pos_y, or use a file of event_id and site_id.");
        }
        Set<Position> remote = nearest.entrySet().stream()
                .filter(entry -> entry.getKey().kilometresTo(entry.getValue().position()) > FAR_KM)
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet());
        List<Component> far = exposed.stream()
                .filter(component -> remote.contains(component.position()))
                .toList();
        if (!far.isEmpty()) {
            warnings.add(Problem.inFile(
                            name,
                            "The nearest row is more than " + Numbers.exact(FAR_KM) + " km from the component "
                                    + HazardFileReader.some(far) + ".",
                            "Check that the file covers the system, and that both give longitude and latitude.")
                    .asWarning());
        }
    }

    private static Hazard.EventSet eventSet(List<String> ids, List<@Nullable Site> siteOf) {
        List<Site> used = siteOf.stream()
                .filter(Objects::nonNull)
                .distinct()
                .sorted(BY_POSITION)
                .toList();
        double[][] intensities = IntStream.range(0, ids.size())
                .mapToObj(event -> used.stream()
                        .mapToDouble(site -> site.intensities()[event])
                        .toArray())
                .toArray(double[][]::new);
        return new Hazard.EventSet(
                ids,
                intensities,
                siteOf.stream()
                        .mapToInt(site -> site == null ? -1 : Collections.binarySearch(used, site, BY_POSITION))
                        .toArray());
    }
}
