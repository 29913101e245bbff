package org.espalier.internal.output;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.espalier.internal.io.ResultJson;
import org.espalier.internal.io.syntax.CsvWriter;
import org.espalier.internal.io.syntax.JsonWriter;
import org.espalier.internal.model.Problem;
import org.espalier.problem.Criterion;
import org.espalier.problem.Gap;
import org.espalier.problem.Point;
import org.espalier.problem.Range;
import org.espalier.problem.Result;
import org.jspecify.annotations.Nullable;

/** A gap study as JSON and as a table. Every figure has a {@code min} and a {@code max}, which a complete front makes equal. */
final class GapFiles {
    private final Result front;
    private final Gap gap;
    private final Problem problem;

    GapFiles(Result front, Gap gap) {
        this.front = front;
        this.gap = gap;
        problem = Problem.of(front.instance(), front.model());
    }

    /** The front's result file, with the study under {@code gap}. */
    String json() {
        Map<String, Object> tree = ResultJson.tree(front);
        tree.put(
                "gap",
                JsonWriter.object(
                        "complete", gap.complete(),
                        "reference", gap.reference(),
                        "subjects", gap.subjects().stream().map(this::tree).toList()));
        return JsonWriter.write(tree);
    }

    /** One row for each solution, and one for a subject that has none. */
    String csv() {
        List<String> header = new ArrayList<>(
                List.of("subject", "hypervolume min", "hypervolume max", "missed", "feasible", "on front"));
        for (Criterion objective : front.model().objectives()) {
            List.of("", " gap min", " gap max", " relative min", " relative max")
                    .forEach(figure -> header.add(objective + figure));
        }
        CsvWriter table = new CsvWriter(',');
        table.row(header);
        for (Gap.Subject subject : gap.subjects()) {
            List<Object> start = new ArrayList<>(List.of(subject.name()));
            start.addAll(cells(subject.hypervolumeShare()));
            start.add(subject.missed().size());
            for (Gap.Entry entry : subject.points()) {
                table.row(row(start, entry));
            }
            if (subject.points().isEmpty()) {
                start.addAll(Collections.nCopies(header.size() - start.size(), ""));
                table.row(start);
            }
        }
        return table.text();
    }

    private List<Object> row(List<Object> start, Gap.Entry entry) {
        List<Object> row = new ArrayList<>(start);
        row.addAll(List.of(entry.evaluation().feasible(), entry.onFront()));
        for (Criterion objective : front.model().objectives()) {
            row.add(cell(entry.evaluation().scores().get(objective)));
            row.addAll(cells(entry.absolute().getOrDefault(objective, Range.ANY)));
            row.addAll(cells(entry.relative().getOrDefault(objective, Range.ANY)));
        }
        return row;
    }

    private static List<Object> cells(Range range) {
        return List.of(cell(range.min()), cell(range.max()));
    }

    private static Object cell(@Nullable BigDecimal number) {
        return number == null ? "" : number;
    }

    private Map<String, Object> tree(Gap.Subject subject) {
        return JsonWriter.object(
                "name", subject.name(),
                "hypervolumeShare", tree(subject.hypervolumeShare()),
                "missed", subject.missed().stream().map(Point::values).toList(),
                "points", subject.points().stream().map(this::tree).toList());
    }

    private Map<String, Object> tree(Gap.Entry entry) {
        Map<String, Object> tree = JsonWriter.object(
                "onFront", entry.onFront(),
                "dominatedBy", entry.dominatedBy().stream().map(Point::values).toList(),
                "absolute", tree(entry.absolute()),
                "relative", tree(entry.relative()));
        tree.putAll(EvaluationJson.tree(entry.evaluation(), problem));
        return tree;
    }

    private static Map<Criterion, Object> tree(Map<Criterion, Range> ranges) {
        Map<Criterion, Object> tree = new LinkedHashMap<>();
        ranges.forEach((criterion, range) -> tree.put(criterion, tree(range)));
        return tree;
    }

    private static Map<String, Object> tree(Range range) {
        return JsonWriter.object("min", range.min(), "max", range.max());
    }
}
