package org.espalier.internal.exact.constraint.formulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.espalier.internal.bound.ClusterLimits;
import org.espalier.internal.exact.engine.Bool;
import org.espalier.internal.exact.engine.ConstraintModel;
import org.espalier.internal.exact.engine.IntVar;
import org.espalier.internal.exact.engine.Linear;
import org.espalier.internal.exact.engine.Term;
import org.espalier.internal.exact.engine.Values;
import org.espalier.internal.model.Candidate;
import org.espalier.internal.model.HeadCosts;
import org.espalier.internal.model.Interval;
import org.espalier.internal.model.ItemGraph;
import org.espalier.internal.model.Problem;
import org.espalier.internal.model.Quota;

/**
 * The assignment formulation: a Boolean for each item and slot. Items are put in a fixed order, and slots are filled in
 * the order of their first items, so that each partition has exactly one assignment.
 */
final class Assignment implements Clusters {
    private final Problem problem;
    private final ItemGraph graph;
    private final ConstraintModel model;
    private final ClusterLimits limits;
    private final int slots;
    private final int[] order;
    private final Bool[][] member;
    private final Bool[][] first;
    private final Bool[] used;
    private final List<List<Bool>> layerOfSlot = new ArrayList<>();
    private final Memo<Bool> inside = new Memo<>(this::newInside);
    private final Memo<Bool> wire;
    private final Memo<Bool> leads;
    private final Memo<Term> deviation = new Memo<>(this::newDeviation);

    Assignment(ConstraintModel model, Scope scope) {
        this.problem = scope.problem();
        this.graph = problem.graph();
        this.model = model;
        limits = scope.limits();
        slots = (int) limits.clusters().max();
        // Heavy and well-connected items come first, since fixing their slots decides most.
        order = IntStream.range(0, problem.items())
                .boxed()
                .sorted(Comparator.<Integer>comparingLong(item -> -problem.itemWeight(item))
                        .thenComparingInt(item -> -graph.incident(item).length))
                .mapToInt(Integer::intValue)
                .toArray();
        member = new Bool[problem.items()][slots];
        first = new Bool[problem.items()][slots];
        used = new Bool[slots];
        leads = new Memo<>(item -> model.asBool(Linear.of(first[item])));
        wire = new Memo<>(edge -> {
            Bool isWire = scope.edges().allowsWires(edge) ? model.bool() : model.constant(false);
            model.atMost(isWire, inside(edge));
            return isWire;
        });
        assignInOrder();
        chooseLayers();
        keepLimits();
        keepGroups();
    }

    private void assignInOrder() {
        Arrays.fill(used, model.constant(false));
        for (int place = 0; place < order.length; place++) {
            int item = order[place];
            // Going down, used[slot - 1] still tells whether an earlier item has opened that slot.
            for (int slot = slots - 1; slot >= 0; slot--) {
                member[item][slot] = slot <= place ? model.bool() : model.constant(false);
                first[item][slot] = slot <= place ? model.bool() : model.constant(false);
                model.atMost(first[item][slot], member[item][slot]);
                used[slot] = model.asBool(Linear.of(used[slot], first[item][slot]));
                model.atMost(member[item][slot], used[slot]);
                if (slot > 0) {
                    model.atMost(used[slot], used[slot - 1]);
                }
            }
            model.equal(Linear.of(member[item]), 1);
            Arrays.stream(member[item]).forEach(model::decideEarly);
        }
        for (int slot = 0; slot < limits.clusters().min(); slot++) {
            model.equal(used[slot], 1);
            used[slot] = model.constant(true);
        }
    }

    private void chooseLayers() {
        for (int slot = 0; slot < slots; slot++) {
            layerOfSlot.add(problem.layered() ? model.bools(problem.layers()) : List.of(used[slot]));
            model.equal(Linear.sum(layerOfSlot.get(slot)), used[slot]);
        }
        for (int layer = 0; layer < problem.layers() && problem.layered(); layer++) {
            int wanted = layer;
            model.between(
                    Linear.sum(layerOfSlot.stream()
                            .map(layers -> layers.get(wanted))
                            .toList()),
                    problem.clustersIn(layer).min(),
                    problem.clustersIn(layer).max());
        }
        for (int item = 0; item < problem.items(); item++) {
            for (int slot = 0; slot < slots && problem.pin(item) != Problem.NONE; slot++) {
                model.atMost(
                        member[item][slot],
                        problem.pin(item) < problem.layers()
                                ? layerOfSlot.get(slot).get(problem.pin(item))
                                : model.constant(false));
            }
        }
    }

    private void keepLimits() {
        for (int slot = 0; slot < slots; slot++) {
            model.between(
                    total(slot, item -> 1), limits.size().min(), limits.size().max(), used[slot]);
            if (problem.weighsItems()) {
                model.between(
                        total(slot, problem::itemWeight),
                        limits.weight().min(),
                        limits.weight().max(),
                        used[slot]);
            }
            for (Quota quota : problem.quotas()) {
                model.between(
                        total(slot, quota::amount),
                        quota.allowed().min(),
                        quota.allowed().max(),
                        quota.layer() == Quota.EVERY_LAYER
                                ? used[slot]
                                : layerOfSlot.get(slot).get(quota.layer()));
            }
        }
    }

    private void keepGroups() {
        for (int slot = 0; slot < slots; slot++) {
            for (int[] group : problem.together()) {
                for (int item : group) {
                    model.equal(member[item][slot], member[group[0]][slot]);
                }
            }
            for (int[] group : problem.separated()) {
                Linear present = Linear.zero();
                for (int item : group) {
                    present.plus(member[item][slot]);
                }
                model.atMost(present, 1);
            }
        }
    }

    @Override
    public int slots() {
        return slots;
    }

    @Override
    public Bool used(int slot) {
        return used[slot];
    }

    @Override
    public Term count() {
        return Linear.of(used);
    }

    @Override
    public Bool leads(int item) {
        return leads.apply(item);
    }

    @Override
    public Term inside(int edge) {
        return inside.apply(edge);
    }

    private Bool newInside(int edge) {
        Linear slotsWithBoth = Linear.zero();
        for (int slot = 0; slot < slots; slot++) {
            Bool source = member[graph.source(edge)][slot];
            Bool target = member[graph.target(edge)][slot];
            Bool both = model.bool();
            model.atMost(both, source);
            model.atMost(both, target);
            model.atMost(Linear.of(source, target).minus(both), 1);
            slotsWithBoth.plus(both);
        }
        return model.asBool(slotsWithBoth);
    }

    @Override
    public Term wire(int edge) {
        return wire.apply(edge);
    }

    @Override
    public boolean connectedByThemselves() {
        return false;
    }

    @Override
    public Term total(int slot, IntToLongFunction ofItem) {
        Linear total = Linear.zero();
        for (int item = 0; item < member.length; item++) {
            total.plus(ofItem.applyAsLong(item), member[item][slot]);
        }
        return total;
    }

    @Override
    public Term inPickedGroup(int slot, IntUnaryOperator groupOf, Map<Integer, Bool> picks) {
        Linear count = Linear.zero();
        for (int item = 0; item < member.length; item++) {
            Bool pick = picks.get(groupOf.applyAsInt(item));
            if (pick != null) {
                Bool both = model.bool();
                model.atMost(both, pick);
                model.atMost(both, member[item][slot]);
                count.plus(both);
            }
        }
        return count;
    }

    @Override
    public Term sum(int slot, List<? extends Term> ofItem, long most) {
        Linear sum = Linear.zero();
        for (int item = 0; item < member.length; item++) {
            IntVar share = model.integer(
                    0, Math.min(most, model.reach(ofItem.get(item)).max()));
            model.equal(share, ofItem.get(item), member[item][slot]);
            model.equal(share, 0, member[item][slot].not());
            sum.plus(share);
        }
        IntVar result = model.integer(0, most);
        model.equal(result, sum);
        return result;
    }

    @Override
    public Term shared(int slot, List<IntVar> label) {
        Interval range = model.reach(label.get(0));
        IntVar value = model.integer(range.min(), range.max());
        for (int item = 0; item < member.length; item++) {
            model.equal(value, label.get(item), member[item][slot]);
        }
        return value;
    }

    @Override
    public Term deviation(int slot) {
        return deviation.apply(slot);
    }

    /** For one count, |x| = 2 max(x, 0) - x, so only the surplus needs a variable. For a range the shortage needs one too. */
    private Term newDeviation(int slot) {
        Linear sum = Linear.zero();
        boolean fixed = IntStream.range(0, problem.layers())
                .allMatch(layer -> problem.makeUp(layer).isFixed());
        for (int type = 0; type < problem.types().size(); type++) {
            int counted = type;
            Linear excess = Linear.of(total(slot, item -> problem.type(item) == counted ? 1 : 0));
            Linear lack = Linear.zero().minus(excess);
            for (int layer = 0; layer < problem.layers(); layer++) {
                excess.plus(
                        -problem.makeUp(layer).most(type), layerOfSlot.get(slot).get(layer));
                lack.plus(
                        problem.makeUp(layer).fewest(type),
                        layerOfSlot.get(slot).get(layer));
            }
            IntVar surplus =
                    model.integer(0, Math.min(limits.deviation(), limits.size().max()));
            model.atMost(excess, surplus);
            if (fixed) {
                sum.plus(2, surplus).minus(excess);
            } else {
                IntVar shortage = model.integer(
                        0,
                        Math.min(
                                limits.deviation(),
                                Math.max(0, model.reach(lack).max())));
                model.atMost(lack, shortage);
                sum.plus(surplus).plus(shortage);
            }
        }
        return sum;
    }

    @Override
    public Term aroundHeads(HeadCosts costs, long most) {
        return HessModel.cost(model, member, count(), costs, most);
    }

    @Override
    public Bool inLayer(int item, int layer) {
        Bool in = model.bool();
        for (int slot = 0; slot < slots; slot++) {
            model.equal(in, layerOfSlot.get(slot).get(layer), member[item][slot]);
        }
        return in;
    }

    @Override
    public List<Bool> possibleDegrees(int slot) {
        return IntStream.range(0, slots)
                .mapToObj(degree -> model.constant(
                        degree > 0 || problem.trees() > 1 || limits.clusters().contains(1)))
                .toList();
    }

    @Override
    public void hint(Candidate known) {
        Map<Integer, Integer> slotOfCluster = new HashMap<>();
        for (int item : order) {
            int home = slotOfCluster.computeIfAbsent(known.clusterOf()[item], cluster -> slotOfCluster.size());
            for (int slot = 0; slot < slots; slot++) {
                model.hint(member[item][slot], slot == home);
            }
        }
    }

    @Override
    public int[] slotOfItems(Values values) {
        return Arrays.stream(member)
                .mapToInt(slotsOfItem -> firstHolding(Arrays.asList(slotsOfItem), values))
                .toArray();
    }

    @Override
    public int layerOf(int slot, Values values) {
        return firstHolding(layerOfSlot.get(slot), values);
    }

    private static int firstHolding(List<Bool> choices, Values values) {
        return IntStream.range(0, choices.size())
                .filter(i -> values.holds(choices.get(i)))
                .findFirst()
                .orElseThrow();
    }
}
