package org.espalier.internal.model;

import java.math.BigDecimal;
import org.espalier.problem.Range;

/**
 * A range for the total of some amount over a cluster's items, beyond the model's own {@code size} and {@code weight}: one
 * of its {@code totals}, or a range of one layer. It is immutable.
 */
public final class Quota {
    /** The layer of a quota that holds in every layer. */
    public static final int EVERY_LAYER = -1;

    private final String name;
    private final int layer;
    private final Range range;
    private final Weights amounts;
    private final Interval allowed;

    Quota(String name, int layer, Range range, Weights amounts, Interval clusters) {
        this.name = name;
        this.layer = layer;
        this.range = range;
        this.amounts = amounts;
        allowed = amounts.allowed(range, clusters);
    }

    /** What it measures: {@code size}, {@code weight} or the attribute's name. */
    public String name() {
        return name;
    }

    /** The one layer that it holds in, or {@link #EVERY_LAYER}. */
    public int layer() {
        return layer;
    }

    public boolean holdsIn(int itsLayer) {
        return layer == EVERY_LAYER || layer == itsLayer;
    }

    /** As the model gives it. */
    public Range range() {
        return range;
    }

    /** The allowed scaled totals, within 0 and {@link #total()}; it may be empty. */
    public Interval allowed() {
        return allowed;
    }

    /** Scaled, and never negative. */
    public long amount(int item) {
        return amounts.values[item];
    }

    /** Of all items. */
    public long total() {
        return amounts.total;
    }

    /** A scaled total, as a user sees it. */
    public BigDecimal decimal(long scaled) {
        return amounts.scale.decimal(scaled);
    }
}
