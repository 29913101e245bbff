package org.espalier.internal.heuristic.local;

import java.util.Arrays;
import java.util.function.LongSupplier;

/** The sum or the largest of one share per cluster. A step measures only the clusters that it changed. */
final class ClusterTerm implements EnergyTerm {
    /** How the shares make the value. */
    enum Fold {
        /** A sum in which every cluster has its part. */
        TOTAL,
        /** A sum of flaws, which a good solution has in few clusters. */
        FLAWS,
        LARGEST
    }

    private final State state;
    private final Fold fold;
    private final ClusterShare measure;
    private final LongSupplier rest;
    private final long[] share;
    private final long[] proposed;
    private final IndexSet measured;
    private final boolean readsLinks;
    private long limit;
    private long sum;
    private long proposedSum;

    /** The rest is added to a sum of shares. */
    ClusterTerm(State state, Fold fold, boolean readsLinks, ClusterShare measure, LongSupplier rest) {
        this.state = state;
        this.fold = fold;
        this.readsLinks = readsLinks;
        this.measure = measure;
        this.rest = rest;
        share = new long[state.clustering.capacity];
        proposed = new long[share.length];
        measured = new IndexSet(share.length);
    }

    @Override
    public long reset(long newLimit) {
        limit = newLimit;
        sum = 0;
        for (int cluster = 0; cluster < share.length; cluster++) {
            share[cluster] = shareOf(cluster);
            sum += counted(share[cluster]);
        }
        return excess(sum);
    }

    @Override
    public long propose() {
        measured.clear();
        proposedSum = sum;
        measureAll(state.clustering.changed);
        if (readsLinks) {
            measureAll(state.forest.touched);
        }
        return excess(proposedSum);
    }

    @Override
    public void accept() {
        for (int i = 0; i < measured.size(); i++) {
            share[measured.get(i)] = proposed[measured.get(i)];
        }
        sum = proposedSum;
        measure.accept();
    }

    @Override
    public long value() {
        return isLinear() ? sum + rest.getAsLong() : Arrays.stream(share).max().orElseThrow();
    }

    @Override
    public boolean isLinear() {
        return fold != Fold.LARGEST;
    }

    @Override
    public boolean blames(int cluster) {
        return fold != Fold.TOTAL && counted(share[cluster]) > 0;
    }

    private void measureAll(IndexSet clusters) {
        for (int i = 0; i < clusters.size(); i++) {
            int cluster = clusters.get(i);
            if (!measured.contains(cluster)) {
                measured.add(cluster);
                proposed[cluster] = shareOf(cluster);
                proposedSum += counted(proposed[cluster]) - counted(share[cluster]);
            }
        }
    }

    private long shareOf(int cluster) {
        return state.clustering.size[cluster] == 0 ? 0 : measure.of(cluster);
    }

    private long counted(long amount) {
        return isLinear() ? amount : Math.max(0, amount - limit);
    }

    private long excess(long total) {
        return isLinear() ? Math.max(0, total + rest.getAsLong() - limit) : total;
    }
}
