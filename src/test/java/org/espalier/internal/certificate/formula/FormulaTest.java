package org.espalier.internal.certificate.formula;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.espalier.internal.budget.Budget;
import org.espalier.internal.certificate.cnf.Cnf;
import org.espalier.internal.evaluation.Archive;
import org.espalier.internal.evaluation.Evaluator;
import org.espalier.internal.evaluation.Scored;
import org.espalier.internal.model.Candidate;
import org.espalier.internal.model.Problem;
import org.espalier.problem.Criterion;
import org.espalier.problem.Edge;
import org.espalier.problem.Instance;
import org.espalier.problem.Layer;
import org.espalier.problem.Link;
import org.espalier.problem.Method;
import org.espalier.problem.Model;
import org.espalier.problem.Range;
import org.espalier.problem.Shape;
import org.espalier.testing.Exhaustive;
import org.espalier.testing.Fixtures;
import org.espalier.testing.RandomProblems;
import org.junit.jupiter.api.Test;
import org.sat4j.core.VecInt;
import org.sat4j.minisat.SolverFactory;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.ISolver;
import org.sat4j.specs.TimeoutException;

class FormulaTest {
    private static final int SEEDS = Integer.getInteger("espalier.seeds", 220);

    @Test
    void everySolutionSatisfiesTheFormulaWithItsOwnScoresAsBounds() {
        long solutions = 0;
        for (long seed = 0; seed < SEEDS; seed++) {
            solutions += assertLosesNothing(RandomProblems.of(seed, 1 + (int) (seed % 6)), "seed " + seed);
        }
        assertThat(solutions).isGreaterThan(2000);
    }

    @Test
    void refutesExactlyTheCompleteFronts() {
        for (long seed = 0; seed < SEEDS; seed++) {
            assertDecidesFront(RandomProblems.small(seed), "seed " + seed);
        }
    }

    @Test
    void decidesFrontsOfLargeWeights() {
        for (long seed = 0; seed < 2; seed++) {
            assertDecidesFront(withLargeWeights(seed), "seed " + seed);
        }
    }

    @Test
    void allowsNoSolutionWithMoreClustersThanItems() {
        Problem problem =
                Problem.of(Fixtures.parse("a b", "a-b"), Model.defaults().withClusters(3));
        assertThat(solution(problem, List.of())).isEmpty();
    }

    /** If this fails, saved certificates no longer verify. Add a new version of the formula; never change the hash. */
    @Test
    void versionOneNeverChanges() throws IOException, NoSuchAlgorithmException {
        MessageDigest digest = MessageDigest.getInstance("SHA-256");
        for (Problem problem : pinnedProblems()) {
            long[] low = LongStream.range(1, problem.ranked().size() + 1).toArray();
            long[] high = Arrays.stream(low).map(value -> 12 - 2 * value).toArray();
            long[] large = Arrays.stream(low).map(value -> 9_000_000 * value).toArray();
            for (long[] point : List.of(low, high, large)) {
                StringWriter text = new StringWriter();
                Formula.of(problem, List.of(point), Budget.unlimited()).cnf().writeDimacs(text);
                digest.update(text.toString().getBytes(StandardCharsets.UTF_8));
            }
        }
        assertThat(HexFormat.of().formatHex(digest.digest()))
                .isEqualTo("39c00ee334f25ada16208c36fc16626f189a46e02f0c586886a0c366683d8680");
    }

    @Test
    void asksForVersionTwoOnlyWhereVersionOneLacksAKeyOrCriterion() {
        assertThat(pinnedProblems()).allMatch(problem -> FormulaVersion.of(problem) == 1);
        Instance path = Fixtures.parse("a b c", "a-b b-c");
        Model two = Model.defaults().withClusters(2);
        Layer layer = new Layer("top", Range.exactly(2), Map.of("A", 1));
        Map<String, Range> ranged = Map.of("A", Range.between(1, 2));
        assertThat(List.of(
                        two.withTrees(1),
                        two.withRoots(List.of("a", "c")),
                        two.withObjectives("heaviest"),
                        two.withRequire("inertia<=3"),
                        two.withWeight(Range.parse("50%")),
                        two.withTargetRanges(ranged),
                        Model.defaults().withGroups(List.of(layer)),
                        Model.defaults().withLayers(List.of(layer.withTargetRanges(ranged)))))
                .allMatch(model -> FormulaVersion.of(Problem.of(path, model)) == 2);
    }

    /** They are spelled out, so that a change to the random problems cannot move the hash. */
    private static List<Problem> pinnedProblems() {
        Instance plain = Fixtures.parse(
                "a:A:1 b:B:2.5 c:A:3 d:C:0 e:B:2 f:A:4 g:C:1", "a-b:1 b-c:2 c-d:0 d-e:1.5 e-f:3 f-g:1 g-a:2 b-e:4");
        Model base = Model.defaults()
                .withTarget(Map.of("A", 1, "B", 1, "D", 1))
                .withClusters(4)
                .withShape(Shape.parse("kary:2"))
                .withFrom(Map.of("a", "x", "b", "y", "c", "x", "e", "z"));
        List<Problem> problems = new ArrayList<>();
        String criteria = "balance balance-sum size-spread weight-spread clusters degree:3 max-degree hubs height:2"
                + " depth diameter subtree-spread shape links wiring cost cut cut-edges moves";
        for (String criterion : criteria.split(" ", -1)) {
            problems.add(Problem.of(plain, base.withObjectives(criterion)));
        }
        Model ranged = base.withShape(null).withClusters(Range.between(2, 5));
        Stream.of(
                        ranged.withThen(List.of(Criterion.parse("cost"))).withRequire("hubs<=2", "clusters<=4"),
                        ranged.withMethod(Method.LEX).withRoot("c"),
                        ranged.withSize(Range.between(2, 3)).withWeight(Range.between(1, 7)),
                        ranged.withTogether(List.of(List.of("a", "c"))).withApart(List.of(List.of("a", "d", "f"))),
                        base.withObjectives("shape").withShape(Shape.parse("star")),
                        base.withObjectives("shape")
                                .withShape(new Shape.Listed(
                                        List.of(new Link("q", "p"), new Link("r", "s"), new Link("p", "r")))))
                .forEach(model -> problems.add(Problem.of(plain, model)));
        Instance pinned = Instance.of(
                plain.items().stream()
                        .map(item -> item.id().equals("d") ? item.withLayer("low") : item)
                        .toList(),
                plain.edges());
        problems.add(Problem.of(
                pinned,
                Model.defaults()
                        .withLayers(List.of(
                                new Layer("top", Range.between(1, 2), Map.of("A", 2)),
                                new Layer("low", Range.exactly(2), Map.of("B", 1))))));
        problems.add(withLargeWeights(0));
        return problems;
    }

    /** Its sums take too many values for unary. */
    private static Problem withLargeWeights(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Instance bare =
                Fixtures.parse("a b c d e f g h i j", "a-b b-c c-d d-e e-f f-g g-h h-i i-j j-a a-e b-g c-i d-h");
        Instance instance = Instance.of(
                bare.items().stream()
                        .map(item -> item.withWeight(BigDecimal.valueOf(random.nextInt(9_000_000), 6)))
                        .toList(),
                bare.edges().stream()
                        .map(edge -> new Edge(
                                edge.source(), edge.target(), BigDecimal.valueOf(random.nextInt(9_000_000), 6)))
                        .toList());
        return Problem.of(
                instance,
                Model.defaults()
                        .withClusters(Range.between(1 + seed % 2, 2))
                        .withWeight(Range.between(10, 60))
                        .withObjectives("weight-spread", "cut"));
    }

    private static int assertLosesNothing(Problem problem, String name) {
        List<Scored> all = Exhaustive.all(problem);
        Formula formula = Formula.of(problem, List.of(), Budget.unlimited());
        List<int[]> wishes =
                all.stream().map(scored -> literalsOf(problem, formula, scored)).toList();
        Optional<ISolver> solver = load(formula.cnf());
        for (int i = 0; i < all.size(); i++) {
            assertThat(solver.isPresent() && holds(solver.get(), wishes.get(i)))
                    .as("%s loses %s", name, all.get(i).candidate().toSolution(problem))
                    .isTrue();
        }
        return all.size();
    }

    /** The exhaustive search numbers clusters by their first items, as the formula does. */
    private static int[] literalsOf(Problem problem, Formula formula, Scored scored) {
        Candidate solution = scored.candidate();
        PartitionClauses partition = formula.unknowns().partition();
        Tree tree = formula.unknowns().tree();
        IntStream.Builder literals = IntStream.builder();
        for (int item = 0; item < problem.items(); item++) {
            literals.add(partition.in[item][solution.clusterOf()[item]]);
        }
        for (int cluster = 0; cluster < solution.clusters(); cluster++) {
            literals.add(tree.layer[cluster][solution.layerOf()[cluster]]);
        }
        for (int link : solution.links()) {
            literals.add(formula.cnf().or(Cnf.each(solution.clusters(), cluster -> tree.uplink[cluster][link])));
        }
        for (int root : Tree.rootMatters(problem) ? solution.roots() : new int[] {0}) {
            literals.add(tree.root[root]);
        }
        problem.criteria().forEach(criterion -> literals.add(formula.atMost(criterion, scored.value(criterion))));
        return literals.build().distinct().toArray();
    }

    /** The whole front is refuted. Without any one point, the formula yields a solution that the rest do not cover. */
    private static void assertDecidesFront(Problem problem, String name) {
        Archive archive = new Archive();
        Exhaustive.forEach(problem, archive::add);
        List<Scored> front = archive.solutions().stream()
                .limit(problem.model().method() == Method.LEX ? 1 : Long.MAX_VALUE)
                .toList();
        assertThat(solution(problem, front)).as(name).isEmpty();
        for (Scored removed : front) {
            List<Scored> rest = front.stream().filter(point -> point != removed).toList();
            Optional<Scored> found =
                    solution(problem, rest).flatMap(candidate -> new Evaluator(problem).score(candidate, "formula"));
            assertThat(found).as(name).isPresent();
            assertThat(rest).as(name).noneMatch(point -> point.covers(found.get()));
        }
    }

    private static Optional<Candidate> solution(Problem problem, List<Scored> front) {
        Formula formula = Formula.of(problem, front.stream().map(Scored::ranked).toList(), Budget.unlimited());
        return load(formula.cnf()).filter(solver -> holds(solver)).map(solver -> {
            BitSet assignment = new BitSet();
            Arrays.stream(solver.model()).filter(literal -> literal > 0).forEach(assignment::set);
            return formula.decode(assignment);
        });
    }

    private static Optional<ISolver> load(Cnf cnf) {
        ISolver solver = SolverFactory.newDefault();
        solver.setTimeoutOnConflicts(Integer.MAX_VALUE);
        solver.newVar(cnf.variables());
        try {
            for (int[] clause : cnf.clauses()) {
                solver.addClause(new VecInt(clause.clone()));
            }
            return Optional.of(solver);
        } catch (ContradictionException e) {
            return Optional.empty();
        }
    }

    private static boolean holds(ISolver solver, int... literals) {
        try {
            return solver.isSatisfiable(new VecInt(literals));
        } catch (TimeoutException e) {
            throw new AssertionError(e);
        }
    }
}
