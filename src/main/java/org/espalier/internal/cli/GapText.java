package org.espalier.internal.cli;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.espalier.problem.Criterion;
import org.espalier.problem.Gap;
import org.espalier.problem.Point;
import org.espalier.problem.Range;
import org.jspecify.annotations.Nullable;

/** A gap study for the terminal: a row for each solution, then a row for each subject. */
final class GapText {
    private final Gap gap;
    private final List<Criterion> objectives;

    GapText(Gap gap, List<Criterion> objectives) {
        this.gap = gap;
        this.objectives = objectives;
    }

    String render(Style style) {
        String caveat = gap.complete() ? "" : "; the front is unfinished, so each figure is a range";
        return style.heading("Gap: how far an objective can fall while no other rises" + caveat) + "\n" + solutions()
                + "\n" + style.heading("Coverage of the front") + "\n" + coverage() + remarks();
    }

    private TextTable solutions() {
        List<String> header = new ArrayList<>(List.of("subject", "values", "on front"));
        objectives.forEach(objective -> header.add(objective + " gap"));
        header.add("dominated by");
        TextTable table = new TextTable().add(header);
        for (Gap.Subject subject : gap.subjects()) {
            if (subject.points().isEmpty()) {
                table.add(without(subject, "none found"));
            }
            for (Gap.Entry entry : subject.points()) {
                table.add(entry.evaluation().feasible() ? row(subject, entry) : without(subject, "infeasible"));
            }
        }
        return table;
    }

    private List<String> row(Gap.Subject subject, Gap.Entry entry) {
        List<String> cells = new ArrayList<>(List.of(
                subject.name(),
                Phrases.vector(entry.evaluation().scores(), objectives),
                entry.onFront().toString()));
        for (Criterion objective : objectives) {
            Range absolute = entry.absolute().getOrDefault(objective, Range.ANY);
            Range relative = entry.relative().getOrDefault(objective, Range.ANY);
            boolean bare = absolute.equals(Range.exactly(0)) || relative.equals(Range.ANY);
            cells.add(absolute + (bare ? "" : " (" + percent(relative) + ")"));
        }
        cells.add(points(entry.dominatedBy()));
        return cells;
    }

    private List<String> without(Gap.Subject subject, String why) {
        List<String> cells = new ArrayList<>(List.of(subject.name(), why));
        cells.addAll(Collections.nCopies(objectives.size() + 2, "-"));
        return cells;
    }

    private TextTable coverage() {
        TextTable table = new TextTable().add(List.of("subject", "hypervolume", "misses"));
        for (Gap.Subject subject : gap.subjects()) {
            table.add(List.of(subject.name(), percent(subject.hypervolumeShare()), points(subject.missed())));
        }
        return table;
    }

    private String remarks() {
        List<String> broken = new ArrayList<>();
        List<String> notes = new ArrayList<>();
        if (!gap.reference().isEmpty()) {
            notes.add("hypervolume is measured up to " + Phrases.vector(gap.reference(), objectives));
        }
        for (Gap.Subject subject : gap.subjects()) {
            for (Gap.Entry entry : subject.points()) {
                entry.evaluation().violations().forEach(rule -> broken.add(subject.name() + ": " + rule));
                entry.evaluation().notes().forEach(note -> notes.add(subject.name() + ": " + note));
            }
        }
        return ResultText.labelled("Broken", broken)
                + ResultText.labelled("Note", notes.stream().distinct().toList());
    }

    private String points(List<Point> points) {
        return points.isEmpty()
                ? "-"
                : points.stream()
                        .map(point -> Phrases.vector(point.values(), objectives))
                        .collect(Collectors.joining(" "));
    }

    /** A range is rounded outwards, so that it still holds the true value. */
    private static String percent(Range share) {
        return new Range(
                        percent(share.min(), share.isFixed() ? RoundingMode.HALF_UP : RoundingMode.FLOOR),
                        percent(share.max(), share.isFixed() ? RoundingMode.HALF_UP : RoundingMode.CEILING))
                + "%";
    }

    private static @Nullable BigDecimal percent(@Nullable BigDecimal share, RoundingMode rounding) {
        return share == null ? null : share.movePointRight(2).setScale(2, rounding);
    }
}
