package org.espalier.internal.report;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.espalier.internal.io.ModelUses;
import org.espalier.internal.model.Problem;
import org.espalier.internal.text.Decimals;
import org.espalier.problem.Criterion;
import org.espalier.problem.Gap;
import org.espalier.problem.Item;
import org.espalier.problem.Model;
import org.espalier.problem.Range;
import org.jspecify.annotations.Nullable;

/** The page's tables. They say in text all that the drawings show. */
final class Tables {
    private Tables() {}

    /** The radio buttons give the choice its keyboard control. */
    static void choices(Markup html, Model model, List<Choice> choices) {
        open(html, "choices").element("th", "point", "class", "words");
        model.objectives().forEach(objective -> html.element("th", objective.toString()));
        model.then().forEach(tieBreak -> html.element("th", "then " + tieBreak));
        html.element("th", "standing", "class", "words").close().close().open("tbody");
        for (int i = 0; i < choices.size(); i++) {
            Choice choice = choices.get(i);
            html.open("tr", "data-choice", i)
                    .open("th", "class", "words", "scope", "row")
                    .open("label");
            html.empty(
                    "input",
                    "type",
                    "radio",
                    "name",
                    "choice",
                    "value",
                    i,
                    "autocomplete",
                    "off",
                    "aria-label",
                    choice.describe(model));
            html.text(choice.key() + (choice.mark() == PlotMark.COMPARED ? " " + choice.name() : ""))
                    .close()
                    .close();
            Choice.ranked(model)
                    .forEach(criterion ->
                            html.element("td", choice.value(criterion).toPlainString()));
            html.element("td", choice.standing(), "class", "words").close().newline();
        }
        html.close().close().close();
    }

    static void makeUp(Markup html, DrawnSolution solution) {
        Problem problem = solution.problem;
        open(html, "make-up").element("th", "cluster", "class", "words");
        for (int type = 0; type < problem.types().size(); type++) {
            html.open("th").open("svg", "viewBox", "-8 -8 16 16", "class", "symbol", "aria-hidden", true);
            Ink.typeMark(html, type, 5.5);
            html.close().text(problem.types().get(type)).close();
        }
        if (problem.hasTarget()) {
            html.element("th", "deviation");
        }
        List<String> attributes = ModelUses.attributes(problem.model());
        html.element("th", "weight");
        attributes.forEach(attribute -> html.element("th", attribute));
        boolean heads = solution.heads.length > 0;
        if (heads) {
            html.element("th", "head", "class", "words");
        }
        html.element("th", "items", "class", "words").close();
        for (int layer = 0; layer < problem.layers() && problem.hasTarget(); layer++) {
            html.open("tr", "class", "target")
                    .element("th", MakeUp.targetName(problem, layer), "class", "words", "scope", "row");
            for (int type = 0; type < problem.types().size(); type++) {
                html.element("td", MakeUp.wanted(problem, layer, type));
            }
            html.element("td", "", "colspan", 3 + attributes.size() + (heads ? 1 : 0))
                    .close();
        }
        html.close().open("tbody");
        for (int cluster = 0; cluster < solution.size(); cluster++) {
            cluster(html, solution, cluster);
        }
        html.close().close().close();
    }

    private static void cluster(Markup html, DrawnSolution solution, int cluster) {
        Problem problem = solution.problem;
        MakeUp makeUp = solution.makeUp(cluster);
        Ink.Tint tint = solution.tint(cluster);
        int[] members = solution.members[cluster];
        html.open("tr", "data-cluster", DrawnSolution.name(cluster)).open("th", "class", "words", "scope", "row");
        html.element(
                "button",
                DrawnSolution.name(cluster),
                "style",
                "background:" + tint.fill() + ";border-color:" + tint.rim());
        html.text(problem.layered() ? " " + makeUp.kind() : "");
        html.text(solution.isRoot(cluster) ? " (root)" : "").close();
        for (int type = 0; type < problem.types().size(); type++) {
            html.open("td")
                    .element(makeUp.excess(type) == 0 ? "span" : "mark", makeUp.describe(type))
                    .close();
        }
        if (problem.hasTarget()) {
            html.element("td", String.valueOf(makeUp.deviation()));
        }
        html.element(
                "td",
                problem.decimalWeight(Arrays.stream(members)
                                .mapToLong(problem::itemWeight)
                                .sum())
                        .toPlainString());
        List<Item> items = problem.instance().items();
        for (String attribute : ModelUses.attributes(problem.model())) {
            BigDecimal total = Arrays.stream(members)
                    .mapToObj(item ->
                            Objects.requireNonNull(items.get(item).attributes().get(attribute)))
                    .reduce(BigDecimal.ZERO, BigDecimal::add);
            html.element("td", Decimals.plain(total).toPlainString());
        }
        if (solution.heads.length > 0) {
            html.element("td", ItemLabels.name(items.get(solution.heads[cluster])), "class", "words");
        }
        String names = Arrays.stream(members)
                .mapToObj(item -> ItemLabels.name(items.get(item)))
                .collect(Collectors.joining(", "));
        html.element("td", names, "class", "words items").close().newline();
    }

    static void gap(Markup html, Model model, Gap gap) {
        open(html, "gap")
                .element("th", "subject", "class", "words")
                .element("th", "hypervolume share")
                .element("th", "points missed");
        model.objectives().forEach(objective -> html.element("th", objective + " (gap)"));
        html.element("th", "standing", "class", "words").close().close().open("tbody");
        for (Gap.Subject subject : gap.subjects()) {
            int rows = Math.max(1, subject.points().size());
            html.open("tr").element("th", subject.name(), "class", "words", "scope", "row", "rowspan", rows);
            html.element("td", percent(subject.hypervolumeShare()), "rowspan", rows);
            html.element("td", String.valueOf(subject.missed().size()), "rowspan", rows);
            if (subject.points().isEmpty()) {
                html.element("td", "", "colspan", model.objectives().size())
                        .element("td", "no solution", "class", "words");
            }
            for (int i = 0; i < subject.points().size(); i++) {
                entry(
                        i == 0 ? html : html.close().open("tr"),
                        model,
                        subject.points().get(i));
            }
            html.close().newline();
        }
        html.close().close().close();
    }

    private static void entry(Markup html, Model model, Gap.Entry entry) {
        Map<Criterion, BigDecimal> scores = entry.evaluation().scores();
        for (Criterion objective : model.objectives()) {
            BigDecimal value = scores.get(objective);
            Range gap = entry.absolute().get(objective);
            html.element("td", (value == null ? "–" : value.toPlainString()) + (gap == null ? "" : " (" + gap + ")"));
        }
        String standing = entry.evaluation().feasible()
                ? Choice.standing(entry.onFront())
                : "infeasible: " + String.join("; ", entry.evaluation().violations());
        html.element("td", standing, "class", "words items");
    }

    /** Rounds outward, so that the range still holds the true share. */
    private static String percent(Range share) {
        return new Range(
                        percent(share.min(), RoundingMode.FLOOR),
                        percent(share.max(), share.isFixed() ? RoundingMode.FLOOR : RoundingMode.CEILING))
                + " %";
    }

    private static @Nullable BigDecimal percent(@Nullable BigDecimal share, RoundingMode rounding) {
        return share == null ? null : share.movePointRight(2).setScale(1, rounding);
    }

    /** Leaves the scrolling box, the table, its head and the first row open. */
    private static Markup open(Markup html, String name) {
        return html.open("div", "class", "scroll " + name)
                .open("table")
                .open("thead")
                .open("tr");
    }
}
