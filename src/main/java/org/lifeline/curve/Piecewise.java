package org.lifeline.curve;

import java.io.Serializable;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Curves that each hold on their own half-open range. Outside all ranges the probability is 0. */
public record Piecewise(List<Piece> pieces) implements Curve {
    /** A curve that holds from {@code range.from()} up to, but not at, {@code range.to()}. */
    public record Piece(Interval range, Curve curve) implements Serializable {}

    public Piecewise {
        pieces = List.copyOf(pieces);
    }

    /** The curve from {@code minimum} on, and 0 below it. */
    public static Curve startingAt(double minimum, Curve curve) {
        return new Piecewise(List.of(new Piece(new Interval(minimum, Double.POSITIVE_INFINITY), curve)));
    }

    @Override
    public double at(double x) {
        for (Piece piece : pieces) {
            if (x >= piece.range().from() && x < piece.range().to()) {
                return piece.curve().at(x);
            }
        }
        return 0;
    }

    @Override
    public DoubleStream corners() {
        return pieces.stream()
                .flatMapToDouble(piece -> DoubleStream.concat(
                        DoubleStream.of(piece.range().from(), piece.range().to()),
                        piece.curve().corners()))
                .filter(Double::isFinite);
    }

    @Override
    public Interval span() {
        DoubleSummaryStatistics ends = pieces.stream()
                .flatMap(piece -> Stream.of(piece.range(), piece.curve().span()))
                .flatMapToDouble(range -> DoubleStream.of(range.from(), range.to()))
                .filter(Double::isFinite)
                .summaryStatistics();
        return new Interval(ends.getMin(), ends.getMax());
    }
}
