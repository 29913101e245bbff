package org.espalier.internal.report;

import java.util.List;
import java.util.function.Consumer;
import org.espalier.internal.model.Problem;
import org.espalier.internal.text.Words;
import org.espalier.problem.InputException;
import org.espalier.problem.Result;
import org.jspecify.annotations.Nullable;

/**
 * One point of a result as a figure: the graph above, and the front, the tree and the make-up below. It uses no style
 * sheet, script or reference, so that drawing programs and converters to PDF show it as a browser does.
 */
public final class SvgFigure {
    private static final double WIDTH = 900;
    private static final double MARGIN = 14;
    private static final double INNER = WIDTH - 2 * MARGIN;
    private static final double MOST_GRAPH_HEIGHT = 720;
    private static final double TITLE = 28;
    private static final double PANEL_HEIGHT = 220;
    private static final double GUTTER = 28;
    private static final double THIRD = (INNER - 2 * GUTTER) / 3;
    private static final double HALF = (INNER - GUTTER) / 2;
    private static final double LEAST_TREE_RADIUS = 7;

    private final Markup body = new Markup();
    private char letter = 'a';
    private double top = MARGIN;
    private double bottom = MARGIN;

    private SvgFigure() {}

    /**
     * Returns the SVG document. A result without points gives the bare graph, with what is established.
     *
     * @param point the place in {@link Result#points()}, from 0
     * @throws InputException if the result has points but not this one, or its solution breaks a rule
     */
    public static String render(Result result, int point) {
        List<Choice> choices = Choice.all(result, null);
        if (point < 0 || point >= Math.max(1, choices.size())) {
            throw new InputException(
                    "there is no point " + (point + 1L) + "; the result has " + Words.count(choices.size(), "point")
                            + (choices.isEmpty() ? "" : ", so choose one from 1 to " + choices.size()));
        }
        Problem problem = Problem.of(result.instance(), result.model());
        SvgFigure figure = new SvgFigure();
        if (choices.isEmpty()) {
            figure.graph(problem, null, Summary.headline(result));
            return figure.document(Summary.headline(result));
        }
        DrawnSolution solution = new DrawnSolution(problem, choices.get(point).solution());
        String title = choices.get(point).describe(result.model());
        figure.graph(problem, solution, title);
        figure.details(result, choices, point, solution);
        return figure.document(title);
    }

    private void graph(Problem problem, @Nullable DrawnSolution solution, String title) {
        GraphDrawing graph = new GraphDrawing(problem, INNER, MOST_GRAPH_HEIGHT);
        Legend legend = new Legend(problem, solution != null, graph.isMap(), INNER);
        panel(Ink.fit(title, INNER), 0, graph.places.height() + legend.height(), svg -> {
            graph.draw(svg, solution, false);
            svg.at(0, graph.places.height());
            legend.draw(svg);
            svg.close();
        });
        nextRow();
    }

    /** Where three panels would not fit side by side, the tree gets a row to itself. */
    private void details(Result result, List<Choice> choices, int point, DrawnSolution solution) {
        TreeDrawing narrow = new TreeDrawing(solution, THIRD, PANEL_HEIGHT);
        boolean oneRow = narrow.radius() >= LEAST_TREE_RADIUS
                && !solution.problem.layered()
                && new MakeUpChart(solution, THIRD).showsAllTypes();
        double width = oneRow ? THIRD : HALF;
        FrontPlot plot = new FrontPlot(result, choices, width, PANEL_HEIGHT);
        MakeUpChart makeUp = new MakeUpChart(solution, width);
        double treeHeight = oneRow || solution.size() < 30 ? PANEL_HEIGHT : 1.5 * PANEL_HEIGHT;
        TreeDrawing tree = oneRow ? narrow : new TreeDrawing(solution, INNER, treeHeight);
        panel((solution.problem.trees() > 1 ? "Trees" : "Tree") + " over the clusters", 0, treeHeight, tree::draw);
        if (!oneRow) {
            nextRow();
        }
        panel("Make-up of the clusters", INNER - 2 * width - GUTTER, makeUp.height(), makeUp::draw);
        panel(Summary.plotTitle(result.model()), INNER - width, plot.height(), svg -> plot.draw(svg, point));
    }

    private void panel(String title, double left, double height, Consumer<Markup> content) {
        body.at(MARGIN + left, top).open("g", "font-weight", "bold");
        Ink.write(body, "(" + letter++ + ")", 0, 9, "start", 14, Ink.TEXT);
        body.close();
        Ink.write(body, title, 25, 9, "start", 14, Ink.TEXT);
        body.at(0, TITLE).newline();
        content.accept(body);
        body.close().close().newline();
        bottom = Math.max(bottom, top + TITLE + height);
    }

    private void nextRow() {
        top = bottom + 20;
    }

    private String document(String title) {
        double height = Math.ceil(bottom + MARGIN);
        return new Markup()
                .open(
                        "svg",
                        "xmlns",
                        "http://www.w3.org/2000/svg",
                        "width",
                        WIDTH,
                        "height",
                        height,
                        "viewBox",
                        "0 0 " + Markup.number(WIDTH) + " " + Markup.number(height),
                        "role",
                        "img",
                        "font-family",
                        Ink.FONT)
                .element("title", title)
                .empty("rect", "width", WIDTH, "height", height, "fill", Ink.PAPER)
                .newline()
                .verbatim(body.toString())
                .close()
                .newline()
                .toString();
    }
}
