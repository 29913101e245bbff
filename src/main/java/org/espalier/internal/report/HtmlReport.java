package org.espalier.internal.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import org.espalier.internal.model.Problem;
import org.espalier.internal.text.Words;
import org.espalier.problem.Gap;
import org.espalier.problem.InputException;
import org.espalier.problem.Method;
import org.espalier.problem.Result;
import org.jspecify.annotations.Nullable;

/**
 * A result as one page that needs no other file. Everything is drawn here: each solution's parts wait in a template,
 * and the script only swaps them in, highlights and zooms. No text from the instance ever enters the script.
 */
public final class HtmlReport {
    private static final String POLICY =
            "default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'; img-src data:";
    private static final double GRAPH_WIDTH = 860;
    private static final double MOST_GRAPH_HEIGHT = 700;
    private static final double SIDE_WIDTH = 420;
    private static final double SIDE_HEIGHT = 260;

    private final Markup html = new Markup();
    private final Result result;
    private final Problem problem;
    private final List<Choice> choices;
    private final GraphDrawing graph;

    private HtmlReport(Result result, @Nullable Gap gap) {
        this.result = result;
        problem = Problem.of(result.instance(), result.model());
        choices = Choice.all(result, gap);
        graph = new GraphDrawing(problem, GRAPH_WIDTH, MOST_GRAPH_HEIGHT);
    }

    /**
     * Returns the HTML document.
     *
     * @param gap a study against this result, whose solutions are shown beside its points
     * @throws InputException if a point's solution breaks a rule
     */
    public static String render(Result result, @Nullable Gap gap) {
        return new HtmlReport(result, gap).page(gap);
    }

    private String page(@Nullable Gap gap) {
        List<DrawnSolution> solutions = choices.stream()
                .map(choice -> new DrawnSolution(problem, choice.solution()))
                .toList();
        html.verbatim("<!DOCTYPE html>\n").open("html", "lang", "en");
        head();
        html.open("body");
        header();
        html.open("main").open("div", "class", "side");
        front();
        if (!solutions.isEmpty()) {
            tree(solutions.get(0));
        }
        html.close().open("div", "class", "wide");
        graph(solutions.isEmpty() ? null : solutions.get(0));
        if (!solutions.isEmpty()) {
            makeUp(solutions.get(0));
        }
        if (gap != null) {
            gap(gap);
        }
        html.close().open("div", "class", "side");
        model();
        html.close().close().newline();
        for (int i = 0; i < solutions.size(); i++) {
            template(i, solutions.get(i));
        }
        return html.open("script")
                .verbatim(resource("report.js"))
                .close()
                .close()
                .close()
                .newline()
                .toString();
    }

    private void head() {
        html.open("head")
                .empty("meta", "charset", "utf-8")
                .empty("meta", "http-equiv", "Content-Security-Policy", "content", POLICY)
                .empty("meta", "name", "viewport", "content", "width=device-width, initial-scale=1")
                .empty("link", "rel", "icon", "href", "data:,")
                .element("title", "Espalier: " + result.instance())
                .open("style")
                .verbatim(resource("report.css"))
                .close()
                .close()
                .newline();
    }

    private void header() {
        String took = String.format(Locale.ROOT, "%.1f s", result.elapsed().toMillis() / 1000.0);
        html.open("header").element("h1", Summary.headline(result));
        html.element(
                "p",
                String.join(" · ", "Espalier", result.instance().toString(), result.solver(), took),
                "class",
                "aside");
        if (result.reason() != null) {
            html.element("p", "Reason: " + result.reason(), "class", "reason");
        }
        result.notes().forEach(note -> html.element("p", "Note: " + note, "class", "aside"));
        html.open("noscript")
                .element("p", "Without JavaScript, the page shows only the first point.")
                .close();
        html.close().newline();
    }

    private void front() {
        if (choices.isEmpty() && FrontPlot.bounds(result).isEmpty()) {
            return;
        }
        FrontPlot plot = new FrontPlot(result, choices, SIDE_WIDTH, SIDE_HEIGHT);
        html.open("section", "id", "front").element("h2", Summary.plotTitle(result.model()));
        picture("The values of the objectives", SIDE_WIDTH, plot.height(), svg -> plot.draw(svg, 0));
        if (!choices.isEmpty()) {
            Tables.choices(html, result.model(), choices);
        }
        String hint = "Lower is better." + (choices.size() > 1 ? " Click a point, or press ← and →." : "")
                + (FrontPlot.bounds(result).isEmpty()
                        ? ""
                        : " Any missing point is at least as large, in every objective, as one of the lower bounds.");
        html.element("p", hint, "class", "aside").close().newline();
    }

    private void graph(@Nullable DrawnSolution solution) {
        html.open("section", "id", "graph").open("h2", "aria-live", "polite");
        html.element("span", solution == null ? "Graph" : choices.get(0).describe(result.model()), "data-part", "title")
                .close();
        zoomable(
                "Graph",
                graph.places.radius() / FittedPlaces.FULL_RADIUS,
                GRAPH_WIDTH,
                graph.places.height(),
                svg -> graph.draw(svg, solution, true));
        Legend legend = new Legend(problem, solution != null, graph.isMap(), GRAPH_WIDTH);
        html.open("div", "class", "legend");
        picture("Legend", GRAPH_WIDTH, legend.height(), legend::draw);
        html.close()
                .element(
                        "p", graph.source + (graph.labels.fit() ? "" : " Zoom in to see the names."), "class", "aside");
        html.close().newline();
    }

    private void tree(DrawnSolution solution) {
        double height = solution.size() > 30 ? SIDE_WIDTH : SIDE_HEIGHT;
        TreeDrawing tree = new TreeDrawing(solution, SIDE_WIDTH, height);
        html.open("section", "id", "tree", "data-part", "tree")
                .element(
                        "h2",
                        (problem.trees() > 1 ? problem.trees() + " trees" : "Tree") + " over "
                                + Words.count(solution.size(), "cluster"));
        zoomable("Tree", tree.radius() / TreeDrawing.FULL_RADIUS, SIDE_WIDTH, height, tree::draw);
        html.close().newline();
    }

    private void makeUp(DrawnSolution solution) {
        html.open("section", "id", "make-up", "data-part", "make-up");
        html.element("h2", problem.hasTarget() ? "Make-up against the target" : "Make-up");
        Tables.makeUp(html, solution);
        html.close().newline();
    }

    private void gap(Gap gap) {
        html.open("section", "id", "gap").element("h2", "Gap to the front");
        Tables.gap(html, result.model(), gap);
        html.element(
                "p",
                result.model().method() == Method.LEX
                        ? "A gap is the value less that of the optimum."
                        : "A gap is how far a value can fall while no other objective rises.",
                "class",
                "aside");
        if (!gap.complete()) {
            html.element(
                    "p",
                    "The front is unfinished, so a figure may be a range that holds the true value.",
                    "class",
                    "aside");
        }
        html.close().newline();
    }

    private void model() {
        html.open("section", "id", "model").element("h2", "Model").open("dl");
        Summary.keys(result.model())
                .forEach((key, value) -> html.element("dt", key).element("dd", value));
        html.close().close().newline();
    }

    private void template(int index, DrawnSolution solution) {
        html.open("template", "id", "choice-" + index);
        html.element("span", choices.get(index).describe(result.model()), "data-part", "title")
                .open("svg");
        graph.drawParts(html, solution);
        html.close();
        tree(solution);
        makeUp(solution);
        html.close().newline();
    }

    /** The mark size is a share of the full size, which marks reach on zooming in. */
    private void zoomable(String name, double markSize, double width, double height, Consumer<Markup> content) {
        html.open(
                "div",
                "class",
                "zoomable",
                "data-mark-size",
                String.valueOf((float) markSize),
                "tabindex",
                0,
                "role",
                "group",
                "aria-label",
                name + ". Plus and minus zoom, 0 resets, and arrows move it while zoomed.");
        picture(name, width, height, content);
        html.open("div", "class", "zoom")
                .element("button", "+", "data-zoom", "+", "aria-label", "Zoom in")
                .element("button", "−", "data-zoom", "-", "aria-label", "Zoom out")
                .element("button", "fit", "data-zoom", "0", "aria-label", "Show all")
                .close()
                .close();
    }

    private void picture(String name, double width, double height, Consumer<Markup> content) {
        html.open(
                "svg",
                "viewBox",
                "0 0 " + Markup.number(width) + " " + Markup.number(height),
                "role",
                "img",
                "aria-label",
                name);
        content.accept(html);
        html.close();
    }

    private static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(HtmlReport.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
