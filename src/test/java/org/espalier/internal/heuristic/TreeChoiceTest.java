package org.espalier.internal.heuristic;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.BinaryOperator;
import org.espalier.internal.budget.Budget;
import org.espalier.internal.evaluation.Scored;
import org.espalier.internal.model.Candidate;
import org.espalier.internal.model.Problem;
import org.espalier.internal.study.generate.Family;
import org.espalier.internal.study.generate.Generator;
import org.espalier.problem.Cluster;
import org.espalier.problem.Criterion;
import org.espalier.problem.Evaluation;
import org.espalier.problem.Instance;
import org.espalier.problem.Layer;
import org.espalier.problem.Link;
import org.espalier.problem.Model;
import org.espalier.problem.Range;
import org.espalier.problem.Solution;
import org.espalier.testing.Exhaustive;
import org.espalier.testing.Fixtures;
import org.espalier.testing.RandomProblems;
import org.junit.jupiter.api.Test;

class TreeChoiceTest {
    private static final Instance SQUARE = Fixtures.parse("a b c d", "a-b:1 b-c:2 c-d:3 d-a:4");

    @Test
    void choosesTheTreeThatExhaustiveSearchDoes() {
        for (long seed = 0; seed < 300; seed++) {
            Problem problem = RandomProblems.of(seed, 4 + (int) seed % 3);
            Map<Solution, Scored> best = new LinkedHashMap<>();
            Exhaustive.forEach(
                    problem,
                    solution -> best.merge(
                            bare(problem, solution.candidate()),
                            solution,
                            BinaryOperator.minBy(Scored::compareRanked)));
            for (Solution partition : best.keySet().stream().limit(25).toList()) {
                Scored optimum = best.get(partition);
                Solution whole = optimum.candidate().toSolution(problem);
                for (Solution given :
                        List.of(partition, new Solution(partition.clusters(), whole.links(), Solution.NO_ROOT))) {
                    Evaluation verdict = check(problem, given);
                    assertThat(verdict.violations()).as("seed %d", seed).isEmpty();
                    assertThat(verdict.scores())
                            .as("seed %d", seed)
                            .containsAllEntriesOf(optimum.toPoint(false).values());
                    assertThat(verdict.notes().get(0)).as("seed %d", seed).contains("is proven best");
                }
            }
        }
    }

    @Test
    void choosesTheForestThatExhaustiveSearchDoes() {
        List<String> criteria = List.of(
                "links",
                "degree:2",
                "degree:4",
                "max-degree",
                "hubs",
                "height:1",
                "depth",
                "diameter",
                "subtree-spread");
        int compared = 0;
        for (long seed = 0; seed < 180; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            int items = random.nextInt(4, 8);
            Instance whole = RandomProblems.instance(random, items, 4);
            Instance instance = Instance.ofParts(
                    whole.items(),
                    whole.edges().stream().filter(edge -> random.nextInt(6) > 0).toList());
            Map<String, Integer> target = Map.of("A", 1);
            List<Layer> kinds = List.of(
                    new Layer("upper", Range.between(2, 4), target),
                    new Layer("lower", Range.between(1, 4), Map.of("B", 1)));
            Model model =
                    switch (items < 6 ? random.nextInt(3) : 0) {
                        case 0 -> Model.defaults().withTarget(target).withClusters(items);
                        case 1 -> Model.defaults().withLayers(kinds);
                        default -> Model.defaults().withGroups(kinds);
                    };
            Problem problem = Problem.of(
                    instance,
                    model.withSize(Range.exactly(1))
                            .withTrees(random.nextInt(2, 4))
                            .withRoots(List.of("v0", "v1").subList(0, random.nextInt(3)))
                            .withObjectives(criteria.get((int) seed % criteria.size()), "balance-sum", "cost"));
            List<Scored> all = Exhaustive.all(problem);
            Evaluation verdict = check(problem, alone(instance));

            assertThat(verdict.feasible()).as("seed %d", seed).isEqualTo(!all.isEmpty());
            if (verdict.feasible()) {
                compared++;
                assertThat(verdict.scores())
                        .as("seed %d", seed)
                        .containsAllEntriesOf(Collections.min(all, Scored::compareRanked)
                                .toPoint(false)
                                .values());
                assertThat(verdict.notes().get(0)).as("seed %d", seed).contains("is proven best");
                assertAboveTheFloor(problem, all, seed);
            }
        }
        assertThat(compared).isGreaterThan(100);
    }

    @Test
    void keepsTheGivenRootsOfAForestAndNamesTheirFaults() {
        Problem problem =
                Problem.of(SQUARE, Model.defaults().withClusters(4).withTrees(2).withObjectives("links"));
        List<Cluster> clusters = alone(SQUARE).clusters();
        Evaluation rooted = check(problem, new Solution(clusters, List.of(), List.of(1, 0)));

        assertThat(rooted.solution().roots()).containsExactly(1, 0);
        assertThat(rooted.scores()).containsEntry(Criterion.parse("links"), BigDecimal.valueOf(5));
        assertThat(check(problem, new Solution(clusters, rooted.solution().links(), List.of(1, 2)))
                        .violations())
                .singleElement()
                .asString()
                .contains("exactly one root");
        assertThat(check(problem, new Solution(clusters, List.of(new Link("a", "b")), List.of()))
                        .violations())
                .containsExactly("trees: the links make 3, and the model asks for 2");
    }

    @Test
    void listsTheForestsAndRootsThatExhaustiveSearchDoes() {
        for (int named = 0; named <= 3; named++) {
            Problem problem = Problem.of(
                    SQUARE,
                    Model.defaults()
                            .withClusters(4)
                            .withTrees(2)
                            .withObjectives("depth")
                            .withRoots(List.of("a", "c", "d").subList(0, named)));

            assertThat(SpanningTrees.of(problem, new int[] {0, 1, 2, 3}, true).map(TreeChoiceTest::linksAndRoots))
                    .containsExactlyInAnyOrderElementsOf(Exhaustive.all(problem).stream()
                            .map(solution -> linksAndRoots(solution.candidate()))
                            .toList());
        }
    }

    @Test
    void noTreeIsBelowTheFloor() {
        for (long seed = 0; seed < 300; seed++) {
            Problem problem = RandomProblems.of(seed, 4 + (int) seed % 3);
            assertAboveTheFloor(problem, Exhaustive.all(problem), seed);
        }
    }

    @Test
    void visitsEachSpanningTreeOnce() {
        Problem complete = singles(Fixtures.parse("a b c d e", "a-b a-c a-d a-e b-c b-d b-e c-d c-e d-e"), "hubs");
        Partition partition = Partition.of(complete, new int[] {0, 1, 2, 3, 4});
        List<String> trees = new ArrayList<>();
        TreeEnumeration.Visitor note = (links, root, layers) -> trees.add(Arrays.toString(links));
        assertThat(new TreeEnumeration(partition, new LayerChoice(partition), false, note, () -> true)
                        .forests(new int[5]))
                .isTrue();
        assertThat(trees).hasSize(125).doesNotHaveDuplicates();
    }

    @Test
    void saysWhetherAllTreesWereTriedWhereNoneKeepsARequirement() {
        Evaluation small = check(singles(SQUARE, "links", "diameter<=2"), alone(SQUARE));
        assertThat(small.feasible()).isFalse();
        assertThat(small.notes().get(0)).contains("; all trees were tried, and none keeps");
        Instance grid = grid();
        Evaluation large = check(singles(grid, "links", "hubs<=3"), alone(grid));
        assertThat(large.feasible()).isFalse();
        assertThat(large.notes().get(0)).contains("not all trees were tried");
    }

    @Test
    void provesALargeTreeOnlyByAFloor() {
        Instance grid = grid();
        assertThat(check(singles(grid, "cost"), alone(grid)).notes().get(0)).contains("meets a lower bound");
        assertThat(check(singles(grid, "hubs"), alone(grid)).notes().get(0)).contains("not proven best");
    }

    @Test
    void keepsWhatIsGiven() {
        List<Link> heavy = List.of(new Link("b", "c"), new Link("c", "d"), new Link("a", "d"));
        List<Cluster> clusters = alone(SQUARE).clusters();
        Problem problem = singles(SQUARE, "depth");
        Evaluation linked = check(problem, new Solution(clusters, heavy, Solution.NO_ROOT));
        assertThat(linked.solution().links()).isEqualTo(heavy);
        assertThat(linked.scores()).containsEntry(Criterion.parse("depth"), BigDecimal.valueOf(2));
        assertThat(check(problem, new Solution(clusters, List.of(), 3))
                        .solution()
                        .root())
                .isEqualTo(3);
        Evaluation whole = check(problem, new Solution(clusters, heavy, 0));
        assertThat(whole.notes()).isEmpty();
        assertThat(whole.scores()).containsEntry(Criterion.parse("depth"), BigDecimal.valueOf(3));
    }

    @Test
    void namesOnlyTheFaultsOfWhatIsGiven() {
        Problem two = Problem.of(SQUARE, Model.defaults().withClusters(2));
        assertThat(check(two, Solution.of(List.of(Cluster.of("a", "c"), Cluster.of("b", "d"))))
                        .violations())
                .hasSize(2)
                .allMatch(violation -> violation.contains("is not connected"));
        assertThat(check(two, Solution.of(List.of(Cluster.of("a", "b"), Cluster.of("c"))))
                        .violations())
                .containsExactly("in no cluster: d");
        assertThat(check(two, Solution.of(List.of())).violations()).containsExactly("in no cluster: a, b, c, d");
        Solution inner = new Solution(
                List.of(Cluster.of("a", "b"), Cluster.of("c", "d")), List.of(new Link("a", "b")), Solution.NO_ROOT);
        assertThat(check(two, inner).violations())
                .anyMatch(violation -> violation.contains("inside one cluster"))
                .noneMatch(violation -> violation.contains("root"));
    }

    private static void assertAboveTheFloor(Problem problem, List<Scored> solutions, long seed) {
        List<Criterion> graded = problem.ranked().stream()
                .filter(criterion -> TreeJudge.dependsOnTree(problem, criterion))
                .toList();
        for (Scored solution : solutions.stream().limit(100).toList()) {
            Partition partition = Partition.of(problem, solution.candidate().clusterOf());
            long[] lowerBound = new TreeJudge(partition, new LayerChoice(partition)).lowerBound();
            for (int i = 0; i < graded.size(); i++) {
                assertThat(lowerBound[lowerBound.length - graded.size() + i])
                        .as("seed %d, %s", seed, graded.get(i))
                        .isLessThanOrEqualTo(solution.value(graded.get(i)));
            }
        }
    }

    /** Of a candidate whose clusters are single items. */
    private static String linksAndRoots(Candidate candidate) {
        return Arrays.stream(candidate.links()).sorted().boxed().toList() + " "
                + Arrays.stream(candidate.roots())
                        .map(root -> candidate.members()[root][0])
                        .sorted()
                        .boxed()
                        .toList();
    }

    private static Instance grid() {
        return Generator.generate(Family.GRID, 49, Map.of("A", 1), false, 1).instance();
    }

    private static Problem singles(Instance instance, String objective, String... requirements) {
        return Problem.of(
                instance,
                Model.defaults()
                        .withClusters(instance.items().size())
                        .withObjectives(objective)
                        .withRequire(requirements));
    }

    private static Solution alone(Instance instance) {
        return Solution.of(
                instance.items().stream().map(item -> Cluster.of(item.id())).toList());
    }

    private static Solution bare(Problem problem, Candidate candidate) {
        return Solution.of(candidate.toSolution(problem).clusters().stream()
                .map(cluster -> new Cluster(cluster.items(), null))
                .toList());
    }

    private static Evaluation check(Problem problem, Solution solution) {
        return TreeChoice.check(problem, solution, Budget.unlimited());
    }
}
