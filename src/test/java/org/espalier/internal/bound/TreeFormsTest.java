package org.espalier.internal.bound;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.espalier.internal.evaluation.Evaluator;
import org.espalier.internal.evaluation.Scored;
import org.espalier.internal.model.Bounds;
import org.espalier.internal.model.Problem;
import org.espalier.problem.Criterion;
import org.espalier.problem.Edge;
import org.espalier.problem.Instance;
import org.espalier.problem.Item;
import org.espalier.problem.Model;
import org.espalier.testing.Exhaustive;
import org.espalier.testing.Samples;
import org.junit.jupiter.api.Test;

class TreeFormsTest {
    private static final List<String> FORMS =
            List.of("max-degree", "hubs", "height:2", "depth", "diameter", "degree:3", "subtree-spread");

    @Test
    void listsAsManyRootedTreesAsThereAre() {
        List<Integer> counts = IntStream.rangeClosed(1, TreeForms.MOST_LISTED)
                .mapToObj(k -> {
                    AtomicInteger count = new AtomicInteger();
                    RootedForm.forEach(k, tree -> count.incrementAndGet());
                    return count.get();
                })
                .toList();
        assertThat(counts).containsExactly(1, 1, 2, 4, 9, 20, 48, 115, 286, 719, 1842, 4766, 12486);
    }

    @Test
    void aSolutionsOwnValuesLeaveItsTree() {
        Samples.feasible(600).forEach(sample -> {
            TreeForms forms = new TreeForms(sample.problem());
            Evaluator evaluator = new Evaluator(sample.problem());
            for (Scored solution : sample.some()) {
                assertThat(forms.widestDiameter(
                                sample.boundsOf(solution), solution.candidate().clusters()))
                        .as("%s", sample)
                        .isGreaterThanOrEqualTo(evaluator.value(solution.candidate(), Criterion.parse("diameter")));
            }
        });
    }

    @Test
    void aSolutionsOwnLargestClusterLeavesItsTree() {
        AtomicInteger refused = new AtomicInteger();
        Samples.feasible(600).forEach(sample -> {
            TreeForms forms = new TreeForms(sample.problem());
            for (Scored solution : sample.some()) {
                int k = solution.candidate().clusters();
                int size = Arrays.stream(solution.candidate().members())
                        .mapToInt(items -> items.length)
                        .max()
                        .orElseThrow();
                assertThat(forms.fitsGraph(sample.boundsOf(solution), k, size))
                        .as("%s", sample)
                        .isTrue();
                refused.addAndGet(forms.fitsGraph(sample.boundsOf(solution), k, size - 1) ? 0 : 1);
            }
        });
        assertThat(refused.get()).isGreaterThan(50);
    }

    @Test
    void anEvenTreeOnOneMoreThanAPrimeIsAStar() {
        Bounds even = Bounds.NONE.and(Criterion.parse("subtree-spread"), 0);
        assertThat(IntStream.of(20, 24, 22, 31).mapToLong(k -> new TreeForms(complete(6)).widestDiameter(even, k)))
                .containsExactly(2L, 2L, 6L, 8L);
    }

    /** With all pairs joined and one item a cluster, exhaustive search meets every tree. */
    @Test
    void isExactOnSixNodes() {
        Problem problem = complete(6);
        List<Scored> trees = Exhaustive.all(problem);
        TreeForms forms = new TreeForms(problem);
        for (int seed = 0; seed < 100; seed++) {
            Bounds bounds = draw(seed, 6);
            assertThat(forms.widestDiameter(bounds, 6))
                    .as("seed %d", seed)
                    .isEqualTo(trees.stream()
                            .filter(tree -> tree.keeps(bounds))
                            .mapToLong(tree -> tree.value(Criterion.parse("diameter")))
                            .max()
                            .orElse(-1));
        }
    }

    @Test
    void countingNeverClaimsMoreThanTheList() {
        TreeForms forms = new TreeForms(complete(6));
        int emptied = 0;
        for (int seed = 0; seed < 3_000; seed++) {
            int k = 1 + seed % 12;
            long counted = forms.counted(draw(seed, k), k);
            assertThat(counted).as("seed %d", seed).isGreaterThanOrEqualTo(forms.widestDiameter(draw(seed, k), k));
            emptied += counted < 0 ? 1 : 0;
        }
        assertThat(emptied).isGreaterThan(500);
    }

    private static Bounds draw(int seed, int k) {
        SplittableRandom random = new SplittableRandom(seed);
        Bounds bounds = Bounds.NONE;
        for (String form : FORMS) {
            bounds = random.nextInt(3) == 0 ? bounds.and(Criterion.parse(form), random.nextInt(2 + k / 2)) : bounds;
        }
        return bounds;
    }

    private static Problem complete(int n) {
        List<Edge> edges = new ArrayList<>();
        for (int a = 0; a < n; a++) {
            for (int b = 0; b < a; b++) {
                edges.add(Edge.of("v" + a, "v" + b, 1));
            }
        }
        return Problem.of(
                Instance.of(
                        IntStream.range(0, n)
                                .mapToObj(item -> Item.of("v" + item, "A"))
                                .toList(),
                        edges),
                Model.defaults().withClusters(n).withObjectives(FORMS.toArray(String[]::new)));
    }
}
