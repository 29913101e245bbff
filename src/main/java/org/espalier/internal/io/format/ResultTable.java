package org.espalier.internal.io.format;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.espalier.internal.io.DataHash;
import org.espalier.internal.io.syntax.WorkbookWriter;
import org.espalier.internal.model.Problem;
import org.espalier.internal.model.Traits;
import org.espalier.problem.Cluster;
import org.espalier.problem.Criterion;
import org.espalier.problem.Item;
import org.espalier.problem.Point;
import org.espalier.problem.Result;
import org.espalier.problem.Solution;

/** A result as a table with one row for each point and item. It holds each whole solution, and can be read back. */
public final class ResultTable {
    private ResultTable() {}

    public static String write(Result result) {
        return TableWriter.csv(rows(result), ',').sheet();
    }

    /** That table, a sheet with a row for each point, and one that says what is established. */
    public static byte[] workbook(Result result) {
        List<List<?>> points = new ArrayList<>();
        points.add(Stream.concat(Stream.of("point", "proven"), criteria(result).stream())
                .toList());
        for (Point point : result.points()) {
            points.add(Stream.<Object>concat(
                            Stream.of(points.size(), point.proven()),
                            criteria(result).stream().map(point.values()::get))
                    .toList());
        }
        List<List<?>> about = new ArrayList<>();
        about.add(List.of("status", result.status()));
        Stream.ofNullable(result.reason()).forEach(reason -> about.add(List.of("reason", reason)));
        result.notes().forEach(note -> about.add(List.of("note", note)));
        about.add(List.of("instance hash", result.instance().hash()));
        DataHash.of(result.instance(), result.model()).ifPresent(hash -> about.add(List.of("data hash", hash)));
        Map<String, List<List<?>>> sheets = new LinkedHashMap<>();
        sheets.put("solutions", rows(result));
        sheets.put("points", points);
        sheets.put("about", about);
        return WorkbookWriter.write(sheets);
    }

    private static List<Criterion> criteria(Result result) {
        return Stream.concat(result.model().objectives().stream(), result.model().then().stream())
                .distinct()
                .toList();
    }

    private static List<List<?>> rows(Result result) {
        List<List<?>> rows = new ArrayList<>();
        List<Criterion> criteria = criteria(result);
        List<Object> header = new ArrayList<>(
                List.of("point", "item", "cluster", "label", "type", "weight", "layer", "root", "link_to", "proven"));
        header.addAll(criteria);
        List<SolutionIndex> indices = SolutionIndex.of(result);
        boolean heads = Problem.of(result.instance(), result.model()).criteria().stream()
                .map(Traits::of)
                .anyMatch(Traits::hasHeads);
        header.addAll(heads ? List.of("wire_to", "head") : List.of("wire_to"));
        rows.add(header);
        for (int p = 0; p < result.points().size(); p++) {
            Point point = result.points().get(p);
            Solution solution = point.solution();
            SolutionIndex index = indices.get(p);
            Map<String, String> upward = index.upwardLinks();
            for (int c = 0; c < solution.clusters().size(); c++) {
                Cluster cluster = solution.clusters().get(c);
                for (String id : cluster.items()) {
                    Item item = result.instance().items().get(result.instance().indexOf(id));
                    List<Object> row = new ArrayList<>(List.of(
                            p + 1,
                            id,
                            c + 1,
                            Objects.requireNonNullElse(item.label(), ""),
                            item.type(),
                            item.weight(),
                            Objects.requireNonNullElse(cluster.layer(), ""),
                            index.isRoot(c),
                            upward.getOrDefault(id, ""),
                            point.proven()));
                    criteria.forEach(criterion ->
                            row.add(Objects.requireNonNull(point.values().get(criterion))));
                    row.add(Objects.requireNonNullElse(index.wireTo(id), ""));
                    Stream.ofNullable(index.isHead(id)).forEach(row::add);
                    rows.add(row);
                }
            }
        }
        return rows;
    }
}
