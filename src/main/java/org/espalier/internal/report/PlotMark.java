package org.espalier.internal.report;

/** The marks of the front's plot. They differ in form, not only in colour. */
enum PlotMark {
    PROVEN("proven"),
    UNPROVEN("unproven"),
    COMPARED("compared"),
    BOUND("lower bound");

    final String meaning;

    PlotMark(String meaning) {
        this.meaning = meaning;
    }

    /** Draws the mark at the origin. */
    void draw(Markup svg) {
        switch (this) {
            case PROVEN, UNPROVEN ->
                svg.empty(
                        "circle",
                        "r",
                        4.5,
                        "fill",
                        this == PROVEN ? Ink.FRONT : Ink.PAPER,
                        "stroke",
                        Ink.FRONT,
                        "stroke-width",
                        1.6);
            case COMPARED -> Ink.stroke(svg, "M-5.5 -5.5L5.5 5.5M-5.5 5.5L5.5 -5.5", Ink.SUBJECT, 1.8);
            case BOUND -> Ink.stroke(svg, "M0 -11V0H11", Ink.TEXT, 1.8);
        }
    }
}
