package org.espalier.internal.report;

import java.util.List;

/** The colours, marks and type of every drawing. Colour only ever repeats what a shape, an outline or a number says. */
final class Ink {
    static final String TEXT = "#1d2327";
    static final String MUTED = "#59626a";
    static final String EDGE = "#8a939b";
    static final String GRID = "#e3e6e9";
    static final String PAPER = "#ffffff";
    static final String LINK = "#9c1c2e";
    static final String NEW = "#0a58ca";
    static final String FRONT = "#14507d";
    static final String SUBJECT = "#b35400";
    static final String FONT = "Helvetica, Arial, sans-serif";
    static final double FONT_SIZE = 13;

    /** The light inside and the darker outline of a cluster. */
    record Tint(String fill, String rim) {}

    static final List<Tint> TINTS = List.of(
            new Tint("#cfe4f6", "#4d86b5"),
            new Tint("#fde2b8", "#b9802a"),
            new Tint("#cdebd9", "#47926b"),
            new Tint("#e6d7f1", "#8a68ab"),
            new Tint("#f7f2b4", "#948c2c"),
            new Tint("#fad5d8", "#bb6b76"),
            new Tint("#c6eded", "#3b9094"),
            new Tint("#e4ded4", "#877b67"));

    // A circle, a square, a triangle, a diamond, a wedge, a cross and a star, of radius about 10.
    private static final List<String> SHAPES = List.of(
            "M-10 0A10 10 0 0 0 10 0A10 10 0 0 0 -10 0Z",
            "M-8.5 -8.5H8.5V8.5H-8.5Z",
            "M0 -12.5L11.5 8H-11.5Z",
            "M0 -12L12 0L0 12L-12 0Z",
            "M0 12.5L11.5 -8H-11.5Z",
            "M-4 -11H4V-4H11V4H4V11H-4V4H-11V-4H-4Z",
            "M0 -13L3.8 -5.2L12.4 -4L6.2 2L7.6 10.5L0 6.5L-7.6 10.5L-6.2 2L-12.4 -4L-3.8 -5.2Z");
    private static final List<String> TONES = List.of(PAPER, TEXT, "#9aa3ab");
    static final int TYPE_MARKS = SHAPES.size() * TONES.size();
    private static final double MEAN_LETTER_WIDTH = 0.56;

    private Ink() {}

    /** Draws a type's mark at the origin. Seven shapes in three tones give 21 different marks. */
    static void typeMark(Markup svg, int type, double radius) {
        svg.open("g", "transform", "scale(" + Markup.number(radius) + ") scale(0.1)")
                .empty(
                        "path",
                        "d",
                        SHAPES.get(type % SHAPES.size()),
                        "fill",
                        TONES.get(type % TONES.size()),
                        "stroke",
                        TEXT,
                        "stroke-width",
                        1.8,
                        "stroke-linejoin",
                        "round")
                .close();
    }

    /** Writes a line of text whose middle is at height y. The anchor is start, middle or end. */
    static void write(Markup svg, String text, double x, double y, String anchor) {
        write(svg, text, x, y, anchor, FONT_SIZE, TEXT);
    }

    static void write(Markup svg, String text, double x, double y, String anchor, double size, String colour) {
        svg.element(
                "text", text, "x", x, "y", y + 0.35 * size, "text-anchor", anchor, "font-size", size, "fill", colour);
    }

    /** A path that is only an outline. */
    static void stroke(Markup svg, String path, String colour, double width) {
        svg.empty(
                "path",
                "d",
                path,
                "fill",
                "none",
                "stroke",
                colour,
                "stroke-width",
                width,
                "stroke-linecap",
                "round",
                "stroke-linejoin",
                "round");
    }

    /** A broken line, whose dashes and gaps are so many times its width. */
    static void dashes(Markup svg, String path, String colour, double width, double length) {
        svg.open("g", "stroke-dasharray", length * width);
        stroke(svg, path, colour, width);
        svg.close();
    }

    /** An estimate, since the viewer picks the font. */
    static double width(String text, double size) {
        return text.codePointCount(0, text.length()) * size * MEAN_LETTER_WIDTH;
    }

    /** Cuts text short so that it is about this wide at the usual size. */
    static String fit(String text, double width) {
        int letters = Math.max(2, (int) (width / (FONT_SIZE * MEAN_LETTER_WIDTH)));
        return text.codePointCount(0, text.length()) <= letters
                ? text
                : text.substring(0, text.offsetByCodePoints(0, letters - 1)) + "…";
    }
}
