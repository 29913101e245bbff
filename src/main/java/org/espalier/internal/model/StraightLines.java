package org.espalier.internal.model;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import org.espalier.internal.text.Words;
import org.espalier.problem.InputException;
import org.espalier.problem.Instance;
import org.espalier.problem.Item;
import org.espalier.problem.Position;

/** Straight distances between the items' positions, rounded half up to whole units. A coordinate is its shortest decimal. */
final class StraightLines {
    private static final double LONGEST = 1e15;
    // Far above the relative error of a few operations on doubles.
    private static final double DOUBT = 1e-12;

    private final List<Position> positions;
    private final int places;
    private final double unit;

    StraightLines(Instance instance, int places) {
        List<String> lacking = instance.items().stream()
                .filter(item -> item.position() == null)
                .map(Item::id)
                .toList();
        if (!lacking.isEmpty()) {
            throw new InputException("metric: a straight line needs positions, and there is none for "
                    + Words.list(lacking) + "; give every item x and y, or lon and lat, or use --metric path");
        }
        positions = instance.items().stream()
                .map(item -> Objects.requireNonNull(item.position()))
                .toList();
        this.places = places;
        unit = BigDecimal.TEN.pow(places).doubleValue();
        if (positions.stream()
                .anyMatch(at -> at.geographic() != positions.get(0).geographic() || !(extent(at) < LONGEST))) {
            throw new InputException("metric: the positions mix degrees with x and y, or have over 15 digits at "
                    + Words.count(places, "decimal place") + "; give them all in one smaller form");
        }
    }

    long between(int a, int b) {
        Position from = positions.get(Math.min(a, b));
        Position to = positions.get(Math.max(a, b));
        if (from.geographic()) {
            return (long) Math.floor(GreatCircle.kilometres(from.x(), from.y(), to.x(), to.y()) * unit + 0.5);
        }
        double dx = from.x() - to.x();
        double dy = from.y() - to.y();
        double rough = Math.sqrt(dx * dx + dy * dy) * unit;
        // Floating point serves only where its error cannot change the rounding.
        if (Math.abs(rough - Math.floor(rough) - 0.5) > DOUBT * (1 + extent(from) + extent(to))) {
            return Math.round(rough);
        }
        BigInteger fourSquares = squared(from.x(), to.x())
                .add(squared(from.y(), to.y()))
                .scaleByPowerOfTen(2 * places)
                .multiply(BigDecimal.valueOf(4))
                .toBigInteger();
        return (fourSquares.sqrt().longValueExact() + 1) / 2;
    }

    private double extent(Position at) {
        return (Math.abs(at.x()) + Math.abs(at.y())) * unit;
    }

    private static BigDecimal squared(double a, double b) {
        return BigDecimal.valueOf(a).subtract(BigDecimal.valueOf(b)).pow(2);
    }
}
