package org.espalier.internal.io.syntax;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/** The lines of a format whose fields stand between spaces. */
public final class Lines {
    private Lines() {}

    /** The lines that hold a field, each cut off where a field starts with one of the comment marks. */
    public static List<Row> of(Source source, String commentMarks) {
        List<Row> rows = new ArrayList<>();
        int line = 0;
        for (Iterator<String> lines = source.text().lines().iterator(); lines.hasNext(); ) {
            List<String> fields = fields(lines.next(), commentMarks);
            line++;
            if (!fields.isEmpty()) {
                rows.add(new Row(line, fields));
            }
        }
        return rows;
    }

    public static List<String> fields(String line, String commentMarks) {
        List<String> fields = new ArrayList<>();
        int start = 0;
        for (int i = 0; i <= line.length(); i++) {
            if (i == line.length() || Names.isSpace(line.charAt(i))) {
                if (i > start) {
                    fields.add(line.substring(start, i));
                }
                start = i + 1;
            } else if (i == start && commentMarks.indexOf(line.charAt(i)) >= 0) {
                break;
            }
        }
        return fields;
    }
}
