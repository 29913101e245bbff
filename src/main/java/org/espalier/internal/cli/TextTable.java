package org.espalier.internal.cli;

import java.util.ArrayList;
import java.util.List;

/** Rows of text in aligned, indented columns. A column of numbers is aligned on the right. */
final class TextTable {
    // One long cell must not widen every row.
    private static final int WIDEST = 60;

    private final List<List<String>> rows = new ArrayList<>();

    /** Adds a row. The first is the header, and all have as many cells. */
    TextTable add(List<String> cells) {
        rows.add(cells.stream().map(Style::printable).toList());
        return this;
    }

    @Override
    public String toString() {
        int columns = rows.get(0).size();
        int[] widths = new int[columns];
        boolean[] words = new boolean[columns];
        for (int r = 0; r < rows.size(); r++) {
            for (int c = 0; c < columns; c++) {
                String cell = rows.get(r).get(c);
                widths[c] = Math.max(widths[c], Math.min(WIDEST, width(cell)));
                words[c] |= r > 0 && !cell.chars().allMatch(letter -> letter == '.' || Character.isDigit(letter));
            }
        }
        StringBuilder text = new StringBuilder();
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int c = 0; c < columns; c++) {
                String padding = " ".repeat(Math.max(0, widths[c] - width(row.get(c))));
                line.append("  ").append(words[c] ? row.get(c) + padding : padding + row.get(c));
            }
            text.append(line.toString().stripTrailing()).append('\n');
        }
        return text.toString();
    }

    private static int width(String cell) {
        return cell.codePointCount(0, cell.length());
    }
}
