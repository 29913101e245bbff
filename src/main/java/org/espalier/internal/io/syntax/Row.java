package org.espalier.internal.io.syntax;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A row of a table.
 *
 * @param cells trimmed, and without empty ones at the end
 * @param numeric the columns that a workbook stores as numbers, in which no decimal mark is in doubt
 */
public record Row(int line, List<String> cells, Set<Integer> numeric) {
    public Row(int line, List<String> cells) {
        this(line, cells, Set.of());
    }

    /** The row without its first columns. */
    public Row from(int column) {
        return new Row(line, cells.subList(column, width()), shifted(-column));
    }

    /** The row with one more cell in front. */
    public Row after(String cell) {
        return new Row(line, Stream.concat(Stream.of(cell), cells.stream()).toList(), shifted(1));
    }

    /** The cell, or empty text if the row has no such column. */
    public String cell(int column) {
        return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }

    public int width() {
        return cells.size();
    }

    public long filled() {
        return cells.stream().filter(cell -> !cell.isEmpty()).count();
    }

    public boolean isComment() {
        return filled() == 1 && (cell(0).startsWith("#") || cell(0).startsWith("%"));
    }

    private Set<Integer> shifted(int columns) {
        return numeric.isEmpty()
                ? numeric
                : numeric.stream().map(column -> column + columns).collect(Collectors.toSet());
    }
}
