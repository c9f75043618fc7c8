package org.lifeline.model;

import java.io.Serializable;
import java.util.Optional;
import java.util.OptionalDouble;
import org.lifeline.model.sheet.Column;
import org.lifeline.model.sheet.RowView;

/** A place on a diagram or, for a network, a longitude and a latitude in degrees. */
public record Position(double x, double y) implements Serializable {
    private static final double EARTH_RADIUS_KM = 6371.0088;

    /** A component's position, if both its cells hold numbers. */
    public static Optional<Position> of(RowView component) {
        OptionalDouble x = component.number(Column.POS_X);
        OptionalDouble y = component.number(Column.POS_Y);
        return x.isPresent() && y.isPresent()
                ? Optional.of(new Position(x.getAsDouble(), y.getAsDouble()))
                : Optional.empty();
    }

    public boolean isOnGlobe() {
        return x >= -180 && x <= 360 && Math.abs(y) <= 90;
    }

    /** The great-circle distance, by the haversine formula. */
    public double kilometresTo(Position other) {
        double north = Math.sin(Math.toRadians(other.y - y) / 2);
        double east = Math.sin(Math.toRadians(other.x - x) / 2);
        double haversine =
                north * north + Math.cos(Math.toRadians(y)) * Math.cos(Math.toRadians(other.y)) * east * east;
        return 2 * EARTH_RADIUS_KM * Math.asin(Math.min(1, Math.sqrt(haversine)));
    }
}
