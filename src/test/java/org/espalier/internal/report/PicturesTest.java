package org.espalier.internal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.espalier.internal.report.Pictures.parse;
import static org.espalier.internal.report.Pictures.result;
import static org.espalier.internal.report.Pictures.solved;
import static org.espalier.internal.report.Pictures.texts;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.espalier.internal.evaluation.Evaluator;
import org.espalier.internal.evaluation.Interiors;
import org.espalier.internal.io.NewEdges;
import org.espalier.internal.model.Problem;
import org.espalier.problem.Cluster;
import org.espalier.problem.Criterion;
import org.espalier.problem.Edge;
import org.espalier.problem.Evaluation;
import org.espalier.problem.Gap;
import org.espalier.problem.InputException;
import org.espalier.problem.Instance;
import org.espalier.problem.Interior;
import org.espalier.problem.Item;
import org.espalier.problem.Link;
import org.espalier.problem.Model;
import org.espalier.problem.Point;
import org.espalier.problem.Range;
import org.espalier.problem.Result;
import org.espalier.problem.Solution;
import org.espalier.problem.Status;
import org.espalier.testing.Fixtures;
import org.espalier.testing.RandomProblems;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;

class PicturesTest {
    /** The front is (0, 9), which cuts the path in the middle, and (1, 1). */
    private static final Problem PATH = Problem.of(
            Fixtures.parse("a:A b:B c:A d:B", "a-b:1 b-c:9 c-d:2"),
            Model.defaults().withClusters(2).withObjectives("balance", "links"));

    @Test
    void everyPointOfRandomProblemsIsDrawnAsItIs() throws Exception {
        int drawn = 0;
        for (long seed = 0; seed < 60; seed++) {
            Problem problem = RandomProblems.of(seed, 1 + (int) (seed % 6));
            Result result = solved(problem);
            String html = HtmlReport.render(result, null);
            assertThat(html).as("seed %d", seed).doesNotContain("NaN", "Infinity");
            Document page = parse(html);
            for (int i = 0; i < result.points().size(); i++) {
                checkPoint(problem, result, i, page, "seed " + seed);
                drawn++;
            }
        }
        assertThat(drawn).isGreaterThan(20);
    }

    private static void checkPoint(Problem problem, Result result, int index, Document page, String seed)
            throws Exception {
        Solution solution = result.points().get(index).solution();
        String template = "//template[@id='choice-" + index + "']";
        Document figure = parse(SvgFigure.render(result, index));
        for (List<String> bands : List.of(texts(page, template + "//@data-items"), texts(figure, "//@data-items"))) {
            assertThat(bands.stream()
                            .map(band -> Arrays.stream(band.split(" ", -1))
                                    .map(item -> problem.id(Integer.parseInt(item)))
                                    .toList()))
                    .as(seed)
                    .isEqualTo(solution.clusters().stream().map(Cluster::items).toList());
        }
        String links = String.join("", texts(page, template + "//*[@data-part='links']/path/@d"));
        List<String> heads = Interiors.of(problem, solution).stream()
                .map(Interior::head)
                .filter(Objects::nonNull)
                .toList();
        assertThat(texts(figure, "//@data-head"))
                .as(seed)
                .map(item -> problem.id(Integer.parseInt(item)))
                .isEqualTo(heads);
        assertThat(texts(page, template + "//tbody/tr/th[contains(., '(root)')]"))
                .as(seed)
                .hasSize(problem.trees());
        assertThat(String.join("", texts(figure, "//g[@class='new']//@d"))
                        .chars()
                        .filter(letter -> letter == 'M')
                        .count())
                .as(seed)
                .isEqualTo(NewEdges.matter(problem) ? NewEdges.of(problem, solution).length : 0);
        assertThat(links.chars().filter(letter -> letter == 'M').count())
                .as(seed)
                .isEqualTo(solution.links().size());
        if (problem.hasTarget()) {
            List<String> deviations =
                    texts(page, template + "//tbody/tr/td[" + (problem.types().size() + 1) + "]");
            assertThat(deviations.stream().map(BigDecimal::new).reduce(BigDecimal.ZERO, BigDecimal::add))
                    .as(seed)
                    .isEqualTo(new Evaluator(problem).check(solution).scores().get(Criterion.parse("balance-sum")));
        }
    }

    @Test
    void theMakeUpIsShownAgainstTheTarget() throws Exception {
        Document page = parse(HtmlReport.render(solved(PATH), null));
        assertThat(texts(page, "//template[@id='choice-0']//mark")).isEmpty();
        assertThat(texts(page, "//template[@id='choice-1']//mark")).containsExactlyInAnyOrder("0 (−1)", "2 (+1)");
    }

    @Test
    void anUnfinishedFrontClaimsNoMoreThanIsProven() throws Exception {
        List<Point> front = solved(PATH).points();
        Point open = new Point(front.get(1).values(), false, front.get(1).solution(), "span-leaf");
        Document page = parse(HtmlReport.render(
                result(PATH, Status.FEASIBLE, List.of(front.get(0), open), List.of(open.values())), null));
        assertThat(texts(page, "//h1")).containsExactly("2 points found, 1 proven; the front may have others");
        assertThat(texts(page, "//tr[@data-choice]/td[last()]")).containsExactly("proven", "unproven, from span-leaf");
        assertThat(texts(page, "//g[@data-choice=0]/g[last()]/circle/@fill")).containsExactly(Ink.FRONT);
        assertThat(texts(page, "//g[@data-choice=1]/g[last()]/circle/@fill")).containsExactly(Ink.PAPER);
        assertThat(texts(page, "//g[@class='bound']")).hasSize(1);
    }

    @Test
    void thePlotHeedsNeitherADominatedPointNorABoundOfZero() throws Exception {
        Point best = solved(PATH).points().get(1);
        Criterion balance = Criterion.parse("balance");
        Criterion links = Criterion.parse("links");
        Solution worse =
                new Solution(List.of(Cluster.of("a", "b", "c"), Cluster.of("d")), List.of(new Link("c", "d")), 0);
        Point dominated =
                new Point(Map.of(balance, BigDecimal.ONE, links, BigDecimal.valueOf(2)), false, worse, "direct");
        Result result = result(
                PATH,
                Status.FEASIBLE,
                List.of(best, dominated),
                List.of(Map.of(balance, BigDecimal.ZERO, links, BigDecimal.ZERO)));
        Document figure = parse(SvgFigure.render(result, 0));
        assertThat(texts(figure, "//g[@class='staircase']//@d"))
                .singleElement()
                .asString()
                .doesNotContain("V");
        assertThat(texts(figure, "//g[@class='bound']")).isEmpty();
    }

    @Test
    void noTwoItemsOrClustersOfAForestShareAPlace() {
        Instance parts = Instance.ofParts(
                Stream.of("a b c d e f g".split(" ", -1))
                        .map(id -> Item.of(id, "A"))
                        .toList(),
                List.of(Edge.of("a", "b", 1), Edge.of("a", "c", 1), Edge.of("d", "e", 1)));
        Problem problem =
                Problem.of(parts, Model.defaults().withClusters(7).withTrees(4).withObjectives("depth"));
        TreeDrawing trees = new TreeDrawing(
                new DrawnSolution(problem, solved(problem).points().get(0).solution()), 400, 200);
        List<Spot> items = PartsLayout.of(problem);
        for (int one = 0; one < 7; one++) {
            for (int other = 0; other < one; other++) {
                assertThat(items.get(one).distance(items.get(other))).isGreaterThan(0.9);
                assertThat(trees.spot(one).distance(trees.spot(other))).isGreaterThan(2 * trees.radius());
            }
        }
    }

    @Test
    void theModelIsShown() throws Exception {
        assertThat(texts(parse(HtmlReport.render(solved(PATH), null)), "//dl/*"))
                .containsSequence("target", "A=1, B=1")
                .containsSequence("objectives", "balance, links");
    }

    @Test
    void aResultWithoutPointsShowsTheGraphAndWhatIsKnown() throws Exception {
        Result unknown = result(
                PATH,
                Status.UNKNOWN,
                List.of(),
                List.of(solved(PATH).points().get(0).values()));
        Result infeasible = result(PATH, Status.INFEASIBLE, List.of(), List.of());
        assertThat(texts(parse(HtmlReport.render(unknown, null)), "//h1"))
                .containsExactly("No solution was found, and none is ruled out");
        assertThat(texts(parse(HtmlReport.render(infeasible, null)), "//*[@data-item]"))
                .hasSize(4);
        assertThat(texts(parse(SvgFigure.render(infeasible, 0)), "/svg/title"))
                .singleElement()
                .asString()
                .startsWith("Infeasible");
    }

    @Test
    void aGapStudyAddsItsFeasibleSolutionsAndListsTheOthers() throws Exception {
        Result result = solved(PATH);
        Evaluation good = new Evaluator(PATH).check(result.points().get(1).solution());
        Evaluation broken = new Evaluator(PATH).check(Solution.of(List.of(Cluster.of("a"))));
        List<Gap.Entry> entries = List.of(
                new Gap.Entry(broken, Gap.OnFront.NO, List.of(), Map.of(), Map.of()),
                new Gap.Entry(good, Gap.OnFront.YES, List.of(), Map.of(), Map.of()));
        Gap gap = new Gap(
                false,
                Map.of(),
                List.of(
                        new Gap.Subject("mine", entries, List.of(), Range.parse("0.33339..0.99991")),
                        new Gap.Subject("idle", List.of(), result.points(), Range.exactly(0))));
        Document page = parse(HtmlReport.render(result, gap));
        assertThat(texts(page, "//tr[@data-choice]/th")).containsExactly("1", "2", "A mine");
        assertThat(texts(page, "//*[@id='gap']//td"))
                .contains("33.3..100 %", "on the front", "no solution", "infeasible: in no cluster: b, c, d");
    }

    @Test
    void namesStayText() throws Exception {
        String markup = "</script><b>\"&amp;";
        String controls = "a" + (char) 0 + (char) 0x1b + (char) 0xD800 + (char) 0xFFFF + (char) 0x202E + "🌳";
        Instance instance = Instance.of(
                List.of(Item.of(markup, markup), Item.of(controls, "<!--")), List.of(Edge.of(markup, controls, 1)));
        Result result =
                solved(Problem.of(instance, Model.defaults().withClusters(2).withRoot(markup)));
        for (String picture : List.of(HtmlReport.render(result, null), SvgFigure.render(result, 0))) {
            assertThat(picture).doesNotContain("<b>", "<!--");
            assertThat(texts(parse(picture), "//*[@data-item]/title"))
                    .containsExactly(
                            markup + ": type " + markup + ", weight 1",
                            "a\\u0000\\u001b\\ud800\\uffff\\u202e🌳: type <!--, weight 1");
        }
    }

    @Test
    void theFigureIsTheSameInEveryLocaleAndRefersToNothing() {
        String figure = SvgFigure.render(solved(PATH), 0);
        Locale before = Locale.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag("ar-EG"));
            assertThat(SvgFigure.render(solved(PATH), 0))
                    .isEqualTo(figure)
                    .doesNotContain("href", "url(", "<style", "<script");
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void aMissingPointAndABrokenSolutionAreRefused() {
        assertThatThrownBy(() -> SvgFigure.render(solved(PATH), 2))
                .isInstanceOf(InputException.class)
                .hasMessage("there is no point 3; the result has 2 points, so choose one from 1 to 2");
        Point edited =
                new Point(solved(PATH).points().get(0).values(), true, Solution.of(List.of(Cluster.of("a"))), "");
        assertThatThrownBy(() -> HtmlReport.render(result(PATH, Status.OPTIMAL, List.of(edited), List.of()), null))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("in no cluster: b, c, d");
    }
}
