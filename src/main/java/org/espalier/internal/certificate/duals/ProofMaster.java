package org.espalier.internal.certificate.duals;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.espalier.internal.budget.Budget;
import org.espalier.internal.certificate.check.Subcase;
import org.espalier.internal.exact.engine.LinearProgram;

/**
 * A {@link BoxProgram} over the columns found so far, which serves a whole tree of branchings. Slack variables hold the
 * duals near the best ones known. Where {@code links} or {@code cost} is bounded, it also has a variable for each edge of the spanning
 * forest, and adds the rows that keep it a forest as they are broken.
 */
final class ProofMaster implements AutoCloseable {
    static final double TOLERANCE = 1e-7;
    private static final int MOST_FOR_EACH_ROW = 10;
    private static final int KEPT_FOR_EACH_ROW = 4;

    /** A variable that breaks a row upward or downward. */
    private record Slack(int row, int sign, int column) {}

    private final BoxProgram program;
    private final Budget budget;
    private final List<Slack> slacks = new ArrayList<>();
    private final List<ProofColumn> columns = new ArrayList<>();
    private final Set<ProofColumn.Identity> known = new HashSet<>();
    private final BitSet barred = new BitSet();
    private final Map<BitSet, Integer> rowOfSubtour = new LinkedHashMap<>();
    private LinearProgram lp;
    private int firstCluster;
    private int most;
    // Whether columns were barred since the last solve. The dual simplex method suits that, and new rows.
    private boolean narrowed;

    ProofMaster(BoxProgram program, Budget budget) {
        this.program = program;
        this.budget = budget;
        lp = new LinearProgram(budget);
        build(List.of(), List.of());
    }

    /** Returns whether the column is new. */
    boolean add(ProofColumn column) {
        if (!known.add(column.identity)) {
            return false;
        }
        columns.add(column);
        int number = lp.addColumn(column.cost);
        for (int i = 0; i < column.rows.length; i++) {
            lp.set(column.rows[i], number, column.entries[i]);
        }
        return true;
    }

    /** The columns with the lowest reduced costs, a few for each row. */
    List<ProofColumn> cheapest(double[] duals) {
        double[] reduced = columns.stream()
                .mapToDouble(column -> column.reducedCost(duals))
                .toArray();
        return IntStream.range(0, reduced.length)
                .boxed()
                .sorted(Comparator.comparingDouble(place -> reduced[place]))
                .limit((long) KEPT_FOR_EACH_ROW * program.firstEdge)
                .map(columns::get)
                .toList();
    }

    boolean isCrowded() {
        return columns.size() > most;
    }

    /** Starts again with these columns, and with the subtours that mattered. It must just have been solved. */
    void thinTo(List<ProofColumn> kept) {
        List<BitSet> subtours = rowOfSubtour.entrySet().stream()
                .filter(entry -> lp.dual(entry.getValue()) < -TOLERANCE)
                .map(Map.Entry::getKey)
                .toList();
        lp.close();
        lp = new LinearProgram(budget);
        build(kept, subtours);
    }

    /** Bars the columns that the branchings rule out, and frees all others. */
    void restrict(Subcase subcase) {
        for (int place = 0; place < columns.size(); place++) {
            if (barred.get(place) == columns.get(place).fits(subcase, program.graph)) {
                barred.flip(place);
                narrowed = true;
                lp.setMost(firstCluster + place, barred.get(place) ? 0 : Double.POSITIVE_INFINITY);
            }
        }
    }

    void holdNear(double[] centre, double radius) {
        for (Slack slack : slacks) {
            // One cluster is worth as much as all its items.
            double reach = isLayer(slack.row()) ? radius * program.firstLayer : radius;
            lp.setCost(slack.column(), slack.sign() * centre[slack.row()] + reach);
        }
    }

    /** Returns the optimum, if it was reached. Only then may the rest be asked. */
    OptionalDouble solve() {
        for (boolean dual = narrowed; dual ? lp.solveDual() : lp.solve(); dual = true) {
            narrowed = false;
            double[] shares = IntStream.range(0, program.rules.tiedEdges())
                    .mapToDouble(lp::value)
                    .toArray();
            List<BitSet> broken = shares.length == 0
                    ? List.of()
                    : Subtours.overfull(program.graph, shares).stream()
                            .filter(set -> !rowOfSubtour.containsKey(set))
                            .toList();
            if (broken.isEmpty()) {
                return OptionalDouble.of(lp.optimum());
            }
            broken.forEach(this::addSubtour);
        }
        return OptionalDouble.empty();
    }

    /** A quick look at the optimum with fewer columns, or with others, which adds no row. */
    OptionalDouble probe(Subcase subcase) {
        restrict(subcase);
        return lp.solveDual() ? OptionalDouble.of(lp.optimum()) : OptionalDouble.empty();
    }

    double[] duals() {
        return IntStream.range(0, program.rows).mapToDouble(lp::dual).toArray();
    }

    /** Whether no slack is used, so that the solution keeps every row. */
    boolean keepsRows() {
        return slacks.stream().allMatch(slack -> lp.value(slack.column()) <= TOLERANCE);
    }

    /** The columns in the solution, with their shares. */
    Map<ProofColumn, Double> support() {
        Map<ProofColumn, Double> support = new LinkedHashMap<>();
        for (int place = barred.nextClearBit(0); place < columns.size(); place = barred.nextClearBit(place + 1)) {
            double share = lp.value(firstCluster + place);
            if (share > TOLERANCE) {
                support.put(columns.get(place), share);
            }
        }
        return support;
    }

    @Override
    public void close() {
        lp.close();
    }

    private void build(List<ProofColumn> first, List<BitSet> subtours) {
        Stream.of(slacks, columns, known).forEach(Collection::clear);
        barred.clear();
        rowOfSubtour.clear();
        for (int row = 0; row < program.rows; row++) {
            lp.addRow(program.min(row), program.max(row));
        }
        int edges = program.rules.tiedEdges();
        double spanning = edges == 0 ? 0 : program.graph.items() - program.rules.problem.trees();
        lp.addRow(spanning, spanning);
        for (int edge = 0; edge < edges; edge++) {
            Map<Integer, Double> entries = new LinkedHashMap<>(Map.of(program.rows, 1.0));
            int column = lp.addColumn(program.inForest(edge, entries));
            entries.forEach((row, entry) -> lp.set(row, column, entry));
            lp.setMost(column, 1);
        }
        for (int row = 0; row < program.rows; row++) {
            if (Double.isFinite(program.min(row)) || Double.isFinite(program.max(row))) {
                // A layer has no slack for more clusters. That keeps the program bounded, wherever the centre lies.
                for (int sign = 1; sign >= (isLayer(row) ? 1 : -1); sign -= 2) {
                    slacks.add(new Slack(row, sign, lp.addColumn(0)));
                    lp.set(row, edges + slacks.size() - 1, sign);
                }
            }
        }
        firstCluster = edges + slacks.size();
        subtours.forEach(this::addSubtour);
        first.forEach(this::add);
        most = columns.size() + MOST_FOR_EACH_ROW * program.firstEdge;
    }

    private void addSubtour(BitSet items) {
        int row = program.rows + 1 + rowOfSubtour.size();
        rowOfSubtour.put(items, row);
        lp.addRow(Double.NEGATIVE_INFINITY, items.cardinality() - 1);
        for (int edge = 0; edge < program.graph.edges(); edge++) {
            if (items.get(program.graph.source(edge)) && items.get(program.graph.target(edge))) {
                lp.set(row, edge, 1);
            }
        }
    }

    private boolean isLayer(int row) {
        return row >= program.firstLayer && row < program.firstEarlier;
    }
}
