package org.espalier.internal.heuristic.local;

import java.util.Arrays;
import org.espalier.internal.model.Bounds;
import org.espalier.internal.model.Interval;
import org.espalier.internal.model.Problem;
import org.espalier.internal.model.Quota;
import org.espalier.problem.Criterion;
import org.espalier.problem.Criterion.Kind;

/**
 * The penalty for what the clusters break, whatever the tree: their number, size, weight, quotas and deviation, and the rules
 * on items. A cluster's fault is priced by the pressure on its items, which builds up where faults last, so that the
 * search learns the hard spots of an instance and stays free elsewhere.
 */
final class Violations {
    private static final double FIRST_PRESSURE = 1;
    private static final double LEAST_PRESSURE = 0.5;
    private static final double RISE = 0.1;
    private static final double DECAY = 0.01;
    private static final double WEIGHT_STEP = 0.1;

    /** The clusters that have a fault. */
    final IndexSet faulty;

    private final Clustering clustering;
    private final Problem problem;
    private final ItemRules itemRules;
    private final double perWeight;
    private final double[] perAmount;
    private final double[] pressure;
    private final double[] penalty;
    private final double[] proposed;
    private final Penalty tooMany;
    private final Penalty tooFew;
    private long balanceLimit;
    private Interval allowedWeight;
    private double countPenalty;
    private double proposedCountPenalty;

    Violations(Clustering clustering, Bounds bounds) {
        this.clustering = clustering;
        problem = clustering.problem;
        itemRules = new ItemRules(clustering);
        perWeight = 1 / Units.itemWeight(problem);
        perAmount = Arrays.stream(clustering.quotas)
                .mapToDouble(quota -> (double) problem.items() / Math.max(1, quota.total()))
                .toArray();
        faulty = new IndexSet(clustering.capacity);
        pressure = new double[problem.items()];
        penalty = new double[clustering.capacity];
        proposed = new double[clustering.capacity];
        // Dropping or adding a cluster can hide a fault as large as a cluster, so it must start out as dear.
        double meanSize =
                (double) problem.items() / Math.max(1, problem.clusters().max());
        tooMany = new Penalty(meanSize);
        tooFew = new Penalty(meanSize);
        Arrays.fill(pressure, FIRST_PRESSURE);
        balanceLimit = bounds.of(Kind.BALANCE);
        allowedWeight = problem.weight().within(0, bounds.of(Kind.HEAVIEST));
        priceAll();
    }

    /** Whether a bound on the criterion is a range for each cluster, which is priced here so that it steers the moves. */
    static boolean prices(Criterion criterion) {
        return criterion.kind() == Kind.BALANCE || criterion.kind() == Kind.HEAVIEST;
    }

    /** Lowers the bound on a criterion that it {@link #prices}. */
    void limit(Criterion criterion, long limit) {
        if (criterion.kind() == Kind.BALANCE) {
            balanceLimit = limit;
        } else {
            allowedWeight = allowedWeight.within(0, limit);
        }
        priceAll();
    }

    private void priceAll() {
        for (int cluster = 0; cluster < penalty.length; cluster++) {
            penalty[cluster] = penaltyOf(cluster);
            faulty.set(cluster, penalty[cluster] > 0);
        }
        countPenalty = countPenalty();
    }

    boolean none() {
        return faulty.size() == 0 && countPenalty == 0;
    }

    /** The fault of a cluster with these totals, apart from its quotas and the rules on items. An empty one has none. */
    double strain(int size, long weight, long deviation) {
        if (size == 0) {
            return 0;
        }
        long offWeight = EnergyTerms.outside(allowedWeight, weight);
        return Math.max(0, deviation - balanceLimit)
                + (double) EnergyTerms.outside(problem.size(), size)
                + (offWeight == 0 ? 0 : WEIGHT_STEP + offWeight * perWeight);
    }

    /** The fault of a cluster in the layer with this total for a quota. */
    double quotaStrain(int quota, int layer, long total) {
        Quota rule = clustering.quotas[quota];
        long off = rule.holdsIn(layer) ? EnergyTerms.outside(rule.allowed(), total) : 0;
        return off == 0 ? 0 : WEIGHT_STEP + off * perAmount[quota];
    }

    double strain(int cluster) {
        return strain(clustering.size[cluster], clustering.weight[cluster], clustering.deviation[cluster])
                + quotaStrainAfter(cluster, 0, 0);
    }

    /** The cluster's strain once it has gained (1) or lost (-1) the item. */
    double strainAfter(int cluster, int item, int change) {
        return strain(
                        clustering.size[cluster] + change,
                        clustering.weight[cluster] + change * problem.itemWeight(item),
                        clustering.deviationAfter(cluster, item, change))
                + quotaStrainAfter(cluster, item, change);
    }

    /** By how much this step raises the penalty. */
    double propose() {
        proposedCountPenalty = countPenalty();
        double rise = proposedCountPenalty - countPenalty;
        for (int i = 0; i < clustering.changed.size(); i++) {
            int cluster = clustering.changed.get(i);
            proposed[cluster] = penaltyOf(cluster);
            rise += proposed[cluster] - penalty[cluster];
        }
        return rise;
    }

    void accept() {
        countPenalty = proposedCountPenalty;
        for (int i = 0; i < clustering.changed.size(); i++) {
            int cluster = clustering.changed.get(i);
            penalty[cluster] = proposed[cluster];
            faulty.set(cluster, penalty[cluster] > 0);
        }
    }

    /** Raises the penalty of what is broken now, and lowers that of the rest. */
    void adapt() {
        for (int item = 0; item < pressure.length; item++) {
            pressure[item] += (faulty.contains(clustering.clusterOf[item]) ? RISE : 0)
                    - DECAY * (pressure[item] - LEAST_PRESSURE);
        }
        for (int i = 0; i < faulty.size(); i++) {
            penalty[faulty.get(i)] = penaltyOf(faulty.get(i));
        }
        tooMany.adapt(miscount(1) > 0);
        tooFew.adapt(miscount(-1) > 0);
        countPenalty = countPenalty();
    }

    /** The clusters that the layers have too many (1) or too few (-1). Each tree needs one too. */
    long miscount(int sign) {
        long off = 0;
        for (int layer = 0; layer < problem.layers(); layer++) {
            Interval allowed = problem.clustersIn(layer);
            int count = clustering.clustersInLayer[layer];
            off += Math.max(0, sign > 0 ? count - allowed.max() : allowed.min() - count);
        }
        return sign > 0 ? off : Math.max(off, problem.trees() - clustering.count());
    }

    private double quotaStrainAfter(int cluster, int item, int change) {
        double strain = 0;
        for (int quota = 0; quota < perAmount.length && clustering.size[cluster] + change > 0; quota++) {
            strain += quotaStrain(
                    quota,
                    clustering.layer[cluster],
                    clustering.total(cluster, quota) + change * clustering.quotas[quota].amount(item));
        }
        return strain;
    }

    private double countPenalty() {
        return tooMany.of((double) miscount(1)) + tooFew.of((double) miscount(-1));
    }

    private double penaltyOf(int cluster) {
        double fault = strain(cluster) + itemRules.flaws(cluster);
        if (fault == 0) {
            return 0;
        }
        double total = 0;
        for (int i = 0; i < clustering.size[cluster]; i++) {
            total += pressure[clustering.members[cluster][i]];
        }
        return fault * total / clustering.size[cluster];
    }
}
