package org.espalier.internal.io.syntax;

import java.math.BigDecimal;
import java.util.List;

/** Writes tables in which a user's text stays text, in a spreadsheet and on the way back. */
public final class CsvWriter {
    private static final String RISKY_STARTS = "=+-@'#%";
    private static final String NEEDING_QUOTES = "\",;|\t\r\n";

    private final StringBuilder out = new StringBuilder();
    private final char separator;

    public CsvWriter(char separator) {
        this.separator = separator;
    }

    /** Adds a row. Numbers are written as numbers, and all else as text. */
    public void row(List<?> cells) {
        for (int i = 0; i < cells.size(); i++) {
            String text = cells.get(i) instanceof BigDecimal number
                    ? Numbers.text(number)
                    : guard(cells.get(i).toString());
            boolean quoted = text.chars().anyMatch(c -> NEEDING_QUOTES.indexOf(c) >= 0);
            out.append(i == 0 ? "" : separator).append(quoted ? '"' + text.replace("\"", "\"\"") + '"' : text);
        }
        out.append('\n');
    }

    public String text() {
        return out.toString();
    }

    /** The table for a spreadsheet. Excel takes unmarked text for a legacy code page, so all but ASCII gets a mark. */
    public String sheet() {
        return (out.chars().allMatch(c -> c < 0x80) ? "" : "\ufeff") + out;
    }

    /** Undoes {@link #guard}. A cell that it cannot have made, such as 's-Hertogenbosch, stays as it is. */
    public static String unguard(String cell) {
        if (cell.length() < 2 || cell.charAt(0) != '\'') {
            return cell;
        }
        String inner = cell.substring(1, cell.length() - (cell.endsWith("'") ? 1 : 0));
        return guard(inner).equals(cell) ? inner : cell;
    }

    /** An apostrophe in front stops a formula or a comment, and one behind keeps a space from being trimmed. */
    private static String guard(String text) {
        if (text.isEmpty()
                || (RISKY_STARTS.indexOf(text.charAt(0)) < 0 && Names.trim(text).equals(text))) {
            return text;
        }
        char last = text.charAt(text.length() - 1);
        return "'" + text + (last == '\'' || Names.isSpace(last) ? "'" : "");
    }
}
