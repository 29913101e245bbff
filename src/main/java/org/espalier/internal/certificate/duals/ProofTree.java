package org.espalier.internal.certificate.duals;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import org.espalier.internal.budget.Budget;
import org.espalier.internal.certificate.check.EvidenceChecker;
import org.espalier.internal.certificate.check.Multipliers;
import org.espalier.internal.certificate.check.Pricing;
import org.espalier.internal.certificate.check.Subcase;
import org.espalier.internal.certificate.cnf.GaveUpException;
import org.espalier.internal.model.Bounds;
import org.espalier.internal.model.DisjointSets;
import org.espalier.problem.Criterion.Kind;

/** Branches depth first until duals close every leaf, and writes the tree as the checker reads it. */
final class ProofTree {
    private static final long MOST_GIGABYTES = 4;

    private final BoxProgram program;
    private final ProofMaster master;
    private final Pricing pricing;
    private final EdgeChoice choice;
    private final Writer out;
    private final Budget budget;
    private final Consumer<int[]> partitions;
    private double[] rootDuals;
    private long written;

    /** The consumer gets each item's cluster, if a partition keeps all that duals can speak of. */
    ProofTree(
            BoxProgram program,
            ProofMaster master,
            Pricing pricing,
            double[] start,
            Writer out,
            Budget budget,
            Consumer<int[]> partitions) {
        this.program = program;
        this.master = master;
        this.pricing = pricing;
        this.out = out;
        this.budget = budget;
        this.partitions = partitions;
        rootDuals = start;
        choice = new EdgeChoice(program, master);
    }

    /** Throws {@link GaveUpException} if it cannot finish. */
    void write() throws IOException {
        write(program.rules.root(), new LeafSearch.Centre(rootDuals, Double.NEGATIVE_INFINITY), 0);
    }

    /** The best duals for the whole box, so far. */
    double[] rootDuals() {
        return rootDuals;
    }

    private void write(Subcase subcase, LeafSearch.Centre start, int depth) throws IOException {
        if (depth > EvidenceChecker.MOST_DEPTH) {
            throw new GaveUpException("the branchings grew too deep");
        }
        LeafSearch search = new LeafSearch(program, master, pricing, subcase, start, budget);
        Optional<Multipliers> leaf = search.run();
        rootDuals = depth == 0 ? search.centre().duals() : rootDuals;
        if (leaf.isPresent()) {
            write(leaf.get());
            return;
        }
        for (Subcase part : branch(subcase, master.support(), search.gap())) {
            write(part, search.centre(), depth + 1);
        }
    }

    private List<Subcase> branch(Subcase subcase, Map<ProofColumn, Double> support, double gap) throws IOException {
        Bounds box = program.rules.box;
        OptionalLong size = between(support, column -> column.size, box.of(Kind.SIZE_SPREAD));
        if (size.isPresent()) {
            out.write("size " + size.getAsLong() + "\n");
            return subcase.onSize(size.getAsLong(), box);
        }
        OptionalLong weight = between(support, column -> column.weight, box.of(Kind.WEIGHT_SPREAD));
        if (weight.isPresent()) {
            out.write("weight " + weight.getAsLong() + "\n");
            return subcase.onWeight(weight.getAsLong(), box);
        }
        OptionalInt edge = choice.choose(subcase, support, gap);
        if (edge.isPresent()) {
            out.write("edge " + edge.getAsInt() + "\n");
            return subcase.onEdge(edge.getAsInt());
        }
        partitions.accept(partition(support));
        throw new GaveUpException("duals cannot tell this box from one that has a solution");
    }

    /** If the columns break the bound on a spread, a value that leaves the smallest on one side and the largest on the other. */
    private static OptionalLong between(
            Map<ProofColumn, Double> support, ToLongFunction<ProofColumn> measure, long spread) {
        LongSummaryStatistics range =
                support.keySet().stream().mapToLong(measure).summaryStatistics();
        long excess = range.getMax() - range.getMin() - spread;
        return excess > 0 ? OptionalLong.of(range.getMin() + (excess - 1) / 2) : OptionalLong.empty();
    }

    private int[] partition(Map<ProofColumn, Double> support) {
        DisjointSets clusters = new DisjointSets(program.graph.items());
        support.keySet().stream()
                .map(column -> column.identity.items())
                .forEach(items -> items.stream().forEach(item -> clusters.union(item, items.nextSetBit(0))));
        return clusters.numbered();
    }

    private void write(Multipliers leaf) throws IOException {
        String line = "leaf" + words("items", leaf.items()) + words("layers", leaf.layers())
                + words("rates", leaf.rates()) + words("earlier", leaf.earlier()) + words("edges", leaf.edges()) + "\n";
        out.write(line);
        written += line.length();
        if (written > MOST_GIGABYTES * 1_000_000_000) {
            throw new GaveUpException("the unfinished tree grew beyond " + MOST_GIGABYTES + " GB");
        }
    }

    private static String words(String keyword, long[] numbers) {
        return numbers.length == 0
                ? ""
                : Arrays.stream(numbers)
                        .mapToObj(Long::toString)
                        .collect(Collectors.joining(" ", " " + keyword + " ", ""));
    }
}
