package org.espalier.internal.io;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.espalier.internal.geometry.Footprint;
import org.espalier.internal.io.Columns.Column;
import org.espalier.internal.io.format.Atlas;
import org.espalier.internal.io.format.Role;
import org.espalier.internal.io.syntax.Numbers;
import org.espalier.internal.io.syntax.Source;
import org.espalier.internal.io.syntax.Value;
import org.espalier.problem.InputException;
import org.espalier.problem.Metric;
import org.espalier.problem.Model;
import org.espalier.problem.Position;
import org.jspecify.annotations.Nullable;

/** Reads the items' coordinates: their places on a map, or else {@code lon} and {@code lat}, or else {@code x} and {@code y}, or else the pair {@code pos}. */
final class PositionReader implements Caveat {
    private static final double FARTHEST = 1e100;

    private final Column x;
    private final Column y;
    private final Column pair;
    private final boolean degrees;

    private final @Nullable Atlas atlas;
    // The first one that a drawing can bear, and a straight metric cannot.
    private @Nullable String offEarth;

    PositionReader(Columns columns, @Nullable Atlas atlas) {
        this.atlas = atlas;
        Column longitude = columns.find(Role.LONGITUDE);
        Column latitude = columns.find(Role.LATITUDE);
        Column planeX = columns.find(Role.X);
        Column planeY = columns.find(Role.Y);
        degrees = longitude.exists() && latitude.exists();
        boolean planar = planeX.exists() && planeY.exists();
        x = degrees ? longitude : planar ? planeX : Column.ABSENT;
        y = degrees ? latitude : planar ? planeY : Column.ABSENT;
        pair = degrees || planar ? Column.ABSENT : columns.find(Role.POSITION);
    }

    Column x() {
        return x;
    }

    Column y() {
        return y;
    }

    boolean exist() {
        return atlas != null || x.exists() || pair.exists();
    }

    /** One position for each row. Where they only serve the drawing, a bad one is a warning, and is left out. */
    List<@Nullable Position> read(List<Value> rows, Numbers numbers, boolean needed, List<String> warnings) {
        List<@Nullable Position> positions = new ArrayList<>();
        if (atlas != null) {
            for (Footprint footprint : atlas.footprints()) {
                Position centre = footprint.centre(atlas.geographic());
                if (centre == null && needed) {
                    throw rows.get(positions.size())
                            .error(
                                    "the feature has no geometry, and the edges are made from it; remove it, or name the edges with --edges");
                }
                positions.add(centre);
            }
            return positions;
        }
        boolean warned = false;

        for (Value row : rows) {
            Position position = null;
            try {
                position = read(row, numbers, needed);
            } catch (InputException e) {
                if (needed) {
                    throw e;
                }
                if (!warned) {
                    warnings.add(e.getMessage() + ". Coordinates that cannot be read are left out of drawings");
                }
                warned = true;
            }
            if (position != null && degrees && (Math.abs(position.x()) > 360 || Math.abs(position.y()) > 90)) {
                String fault = row.at(
                        "longitude " + position.x() + ", latitude " + position.y()
                                + " is no place on Earth; swap them if they are swapped, or call them x and y if they are not degrees");
                if (needed) {
                    throw new InputException(fault);
                }
                offEarth = offEarth == null ? fault : offEarth;
            }
            positions.add(position);
        }
        // Some collections keep a drawing's coordinates under lon and lat.
        if (offEarth != null) {
            positions.replaceAll(position -> position == null ? null : new Position(position.x(), position.y(), false));
        }
        return positions;
    }

    @Override
    public Optional<String> under(Model model) {
        if (offEarth != null && model.metric().filter(Metric::straight).isPresent()) {
            throw new InputException(offEarth);
        }
        return Optional.empty();
    }

    private @Nullable Position read(Value row, Numbers numbers, boolean needed) {
        Value both = pair.in(row);
        List<Value> values = both != null
                ? split(both)
                : Stream.of(x, y)
                        .map(column -> column.in(row))
                        .filter(Objects::nonNull)
                        .toList();
        if (values.isEmpty() && !needed) {
            return null;
        }
        if (values.size() < 2) {
            throw row.error(
                    "an item lacks a coordinate; give both" + (needed ? ", since the edges are made from them" : ""));
        }
        return new Position(coordinate(values.get(0), numbers), coordinate(values.get(1), numbers), degrees);
    }

    /** NetworkX writes a list, and Graphviz "1,2!". */
    private static List<Value> split(Value pair) {
        if (pair.is(Value.Kind.LIST)) {
            return pair.list();
        }
        return Arrays.stream(pair.text().split("[\\s,!()\\[\\]]+", -1))
                .filter(part -> !part.isEmpty())
                .map(part -> Value.scalar(pair.source(), pair.line(), Value.Kind.NUMBER, part))
                .toList();
    }

    private static double coordinate(Value value, Numbers numbers) {
        double coordinate = numbers.read(value, "the coordinate").doubleValue();
        if (Math.abs(coordinate) > FARTHEST) {
            throw value.error("the coordinate " + Source.quote(value.spelling())
                    + " is beyond the limit of 1e100; use another unit");
        }
        return coordinate;
    }
}
