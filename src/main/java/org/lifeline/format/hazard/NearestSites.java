package org.lifeline.format.hazard;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lifeline.format.table.ColumnFinder;
import org.lifeline.format.table.ColumnRole;
import org.lifeline.format.text.RowInput;
import org.lifeline.model.Component;
import org.lifeline.model.Facility;
import org.lifeline.model.Position;
import org.lifeline.model.Scenario;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.value.Numbers;

/** Gives each exposed component the nearest on the globe of the sites that are offered. */
final class NearestSites<T> {
    private static final ColumnRole LONGITUDE = ColumnRole.named("longitude", "posx", "lon|long|lng|longitude");
    private static final ColumnRole LATITUDE = ColumnRole.named("latitude", "posy", "lat|latitude");

    /** Further than this from its site, a component is probably in another coordinate system or region. */
    private static final double FAR_KM = 50;

    /** Ties go by position, so that the order of the rows does not matter. */
    private static final Comparator<Position> BY_POSITION =
            Comparator.comparingDouble(Position::x).thenComparingDouble(Position::y);

    private final Facility facility;
    private final List<Component> exposed;
    private final Set<Position> places;
    private final Map<Position, Nearest<T>> nearest = new HashMap<>();
    private final RowInput rows;
    private final int x;
    private final int y;
    private @Nullable Nearest<T> last;
    private int offered;

    private record Nearest<T>(Position position, T site, double kilometres) {}

    /** @param siteOfComponent the place of each component's site in the list, or -1 */
    record Matching<T>(List<T> sites, int[] siteOfComponent) {}

    NearestSites(Facility facility, RowInput rows, ColumnFinder columns) throws InputException {
        this.facility = facility;
        this.rows = rows;
        x = columns.require(LONGITUDE);
        y = columns.require(LATITUDE);
        exposed = facility.components().stream().filter(Component::isDamageable).toList();
        places = exposed.stream()
                .flatMap(component -> Stream.ofNullable(component.position()))
                .filter(Position::isOnGlobe)
                .collect(Collectors.toSet());
    }

    static boolean hasPositions(List<String> header) {
        return LONGITUDE.isIn(header) && LATITUDE.isIn(header);
    }

    /** That of the current row. */
    Position position() throws InputException {
        Position position = new Position(rows.number(x), rows.number(y));
        if (!position.isOnGlobe()) {
            throw rows.fault(
                    Math.abs(position.y()) > 90 ? y : x,
                    "This is not a longitude or a latitude.",
                    "Give the longitude in " + rows.header().get(x) + " and the latitude in "
                            + rows.header().get(y) + ", in degrees.");
        }
        return position;
    }

    /** @param differing what two rows at one place must not differ in */
    void offer(Position position, T site, String differing) throws InputException {
        offered++;
        last = new Nearest<>(position, site, 0);
        for (Position place : places) {
            Nearest<T> best = nearest.get(place);
            if (best != null && best.position().equals(position) && !best.site().equals(site)) {
                throw rows.fault(
                        x,
                        "An earlier row has the same position and " + differing + ".",
                        "Keep one row for each place.");
            }
            double kilometres = place.kilometresTo(position);
            if (best == null
                    || kilometres < best.kilometres()
                    || (kilometres == best.kilometres() && BY_POSITION.compare(position, best.position()) < 0)) {
                nearest.put(place, new Nearest<>(position, site, kilometres));
            }
        }
    }

    /** The distance to the nearest site; infinite from a place that is not on the globe. */
    double kilometresFrom(Position place) {
        Nearest<T> best = nearest.get(place);
        return best == null ? Double.POSITIVE_INFINITY : best.kilometres();
    }

    Matching<T> matching(Scenario scenario, List<Problem> warnings) throws InputException {
        // A facility's positions are on its drawing, not on the globe, so one row simply stands for all of it.
        Nearest<T> only = offered == 1 && !scenario.isNetwork() ? last : null;
        if (only == null) {
            checkDistances(warnings);
        }
        Function<Component, Nearest<T>> own =
                component -> only != null ? only : Objects.requireNonNull(nearest.get(component.position()));
        SortedMap<Position, T> used = new TreeMap<>(BY_POSITION);
        exposed.stream().map(own).forEach(site -> used.put(site.position(), site.site()));
        List<Position> order = List.copyOf(used.keySet());
        return new Matching<>(
                List.copyOf(used.values()),
                facility.components().stream()
                        .mapToInt(component -> component.isDamageable()
                                ? Collections.binarySearch(
                                        order, own.apply(component).position(), BY_POSITION)
                                : -1)
                        .toArray());
    }

    private void checkDistances(List<Problem> warnings) throws InputException {
        List<Component> unplaced = exposed.stream()
                .filter(component -> !nearest.containsKey(component.position()))
                .toList();
        if (!unplaced.isEmpty()) {
            throw new InputException(
                    rows.name(),
                    "This file is matched by position, but the component " + HazardFileReader.some(unplaced)
                            + " has no longitude and latitude.",
                    "Give them in pos_x and pos_y, or use a file of event_id and site_id.");
        }
        List<Component> far = exposed.stream()
                .filter(component -> Objects.requireNonNull(nearest.get(component.position()))
                                .kilometres()
                        > FAR_KM)
                .toList();
        if (!far.isEmpty()) {
            warnings.add(Problem.inFile(
                            rows.name(),
                            "The nearest row is more than " + Numbers.exact(FAR_KM) + " km from the component "
                                    + HazardFileReader.some(far) + ".",
                            "Check that the file covers the system, and that both give longitude and latitude.")
                    .asWarning());
        }
    }
}
