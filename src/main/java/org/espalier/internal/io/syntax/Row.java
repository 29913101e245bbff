package org.espalier.internal.io.syntax;

import java.util.List;

/**
 * A row of a table.
 *
 * @param cells trimmed, and without empty ones at the end
 */
public record Row(int line, List<String> cells) {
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
}
