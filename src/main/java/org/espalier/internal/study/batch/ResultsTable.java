package org.espalier.internal.study.batch;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.espalier.internal.io.syntax.CsvWriter;
import org.espalier.problem.Criterion;

/** A study as CSV: one line for each point, one for a job without points, and a column for each criterion. */
public final class ResultsTable {
    private ResultsTable() {}

    public static String render(List<ResultRow> rows) {
        List<Criterion> criteria = rows.stream()
                .flatMap(row -> row.points().stream())
                .flatMap(point -> point.values().keySet().stream())
                .distinct()
                .toList();
        CsvWriter table = new CsvWriter(',');
        List<Object> header = new ArrayList<>(List.of("instance", "model", "status", "point", "proven"));
        header.addAll(criteria);
        header.addAll(List.of("items", "edges", "seconds", "result", "message"));
        table.row(header);
        for (ResultRow row : rows) {
            if (row.points().isEmpty()) {
                table.row(line(row, Collections.nCopies(2 + criteria.size(), "")));
            }
            for (int i = 0; i < row.points().size(); i++) {
                ResultRow.Values point = row.points().get(i);
                List<Object> cells = new ArrayList<>(List.of(i + 1, point.proven()));
                criteria.forEach(criterion -> cells.add(
                        Objects.<Object>requireNonNullElse(point.values().get(criterion), "")));
                table.row(line(row, cells));
            }
        }
        return table.text();
    }

    private static List<Object> line(ResultRow row, List<?> point) {
        List<Object> cells = new ArrayList<>(
                List.of(row.job().instance(), Objects.toString(row.job().model(), ""), row.state()));
        cells.addAll(point);
        ResultRow.Figures figures = row.figures();
        cells.addAll(
                figures == null
                        ? List.of("", "", "", "")
                        : List.of(
                                figures.items(),
                                figures.edges(),
                                BigDecimal.valueOf(figures.elapsed().toMillis(), 3),
                                figures.file()));
        cells.add(row.message());
        return cells;
    }
}
