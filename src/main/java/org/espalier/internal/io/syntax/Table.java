package org.espalier.internal.io.syntax;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.espalier.internal.text.Words;

/**
 * The rows of a file with commas, semicolons, tabs, bars or spaces between its cells.
 *
 * @param rows without the empty ones, and without empty columns at the left
 */
public record Table(Source source, char separator, List<Row> rows) {
    /** How many rows are searched for the separator and for the header. */
    public static final int SAMPLE = 50;

    /** The separator of a workbook's sheet, whose cells need none. */
    private static final char CELLS = 0;

    private static final List<Character> SEPARATORS = List.of('\t', ';', ',', '|', ' ');

    /**
     * Splits a file at the separator that shows the most known headers in one row, or else gives the most rows of one
     * width.
     *
     * @param headers the {@linkplain Names#key keys} of the headers that the caller knows
     */
    public static Table read(Source source, Set<String> headers) {
        char best = ',';
        long bestScore = 0;
        for (char separator : SEPARATORS) {
            List<Row> sample = split(source, separator, SAMPLE);
            long score = sample.isEmpty() ? 0 : score(sample, headers, separator);
            if (score > bestScore) {
                best = separator;
                bestScore = score;
            }
        }
        return read(source, best);
    }

    /** Splits a file at a known separator. A space stands for any run of spaces and tabs. */
    public static Table read(Source source, char separator) {
        List<Row> rows = split(source, separator, Integer.MAX_VALUE);
        if (rows.isEmpty()) {
            throw source.error("the table has no rows; check that it was saved");
        }
        if (hasRowNames(source, separator, rows)) {
            rows.set(0, rows.get(0).after(""));
        }
        return new Table(source, separator, withoutMargin(rows));
    }

    /** R's write.table puts each row's number in front, in quotes, and gives that column no header. */
    private static boolean hasRowNames(Source source, char separator, List<Row> rows) {
        return (separator == ' ' || separator == '\t')
                && rows.size() > 1
                && source.text().lines().limit(2).allMatch(line -> line.startsWith("\""))
                && !rows.get(0).cell(0).isEmpty()
                && !rows.get(0).cell(0).equals("1")
                && IntStream.range(1, rows.size())
                        .allMatch(i -> rows.get(i).width() == rows.get(0).width() + 1
                                && rows.get(i).cell(0).equals(String.valueOf(i)));
    }

    /** The rows of a sheet, which are at least one. */
    static Table ofSheet(Source source, List<Row> rows) {
        return new Table(source, CELLS, withoutMargin(rows));
    }

    /** The place of the first row that has the most of these headers, or -1 if no row has any. */
    public int headerAmong(Set<String> headers) {
        int best = -1;
        long bestScore = 0;
        for (int i = 0; i < Math.min(SAMPLE, rows.size()); i++) {
            // A title such as "Sites" may be a header too, so a row of several cells wins a tie.
            long score = known(rows.get(i), headers) * 2;
            score += score > 0 && rows.get(i).filled() > 1 ? 1 : 0;
            if (score > bestScore) {
                best = i;
                bestScore = score;
            }
        }
        return best;
    }

    public Value value(Row row, int column) {
        if (separator == CELLS) {
            return Value.scalar(
                    source,
                    row.line(),
                    row.numeric().contains(column) ? Value.Kind.NUMBER : Value.Kind.TEXT,
                    WorkbookText.unescape(row.cell(column)));
        }
        return Value.ofText(source, row.line(), CsvWriter.unguard(row.cell(column)));
    }

    /** The rows below the header, as objects. A column without a header is called "column N". */
    public List<Value> records(int header) {
        Row head = rows.get(header);
        List<String> names = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (String name : head.cells()) {
            if (!name.isEmpty() && !seen.add(name)) {
                throw source.error(
                        head.line(), "two columns have the header " + Source.quote(name) + "; rename or remove one");
            }
            names.add(name.isEmpty() ? "column " + (names.size() + 1) : name);
        }
        List<Value> records = new ArrayList<>();
        for (Row row : rows.subList(header + 1, rows.size())) {
            // Joined files repeat the header. With two columns, such a row may well be an edge.
            boolean repeatsHeader = head.width() > 2 && row.cells().equals(head.cells());
            if (!repeatsHeader && !(row.isComment() && head.width() > 1)) {
                records.add(record(row, names));
            }
        }
        if (records.isEmpty() && header > 0) {
            throw source.error(head.line(), "no rows follow the header; put the header above the data");
        }
        return records;
    }

    public void requireWidth(Row row, int columns) {
        if (row.width() > columns) {
            throw source.error(
                    row.line(),
                    "the row has " + row.width() + " cells, but the table has " + Words.count(columns, "column")
                            + "; give every column a header, and put a value that holds the separator, such as \"2,5\", in quotes");
        }
    }

    public Value record(Row row, List<String> names) {
        requireWidth(row, names.size());
        Map<String, Value> fields = new LinkedHashMap<>();
        for (int column = 0; column < row.width(); column++) {
            fields.put(names.get(column), value(row, column));
        }
        return Value.ofFields(source, row.line(), fields);
    }

    private static long score(List<Row> sample, Set<String> headers, char separator) {
        Map<Integer, Integer> rowsOfWidth = new HashMap<>();
        long mostKnown = 0;
        int wide = 0;
        for (Row row : sample) {
            if (row.width() > 1) {
                wide++;
                rowsOfWidth.merge(row.width(), 1, Integer::sum);
                mostKnown = Math.max(mostKnown, known(row, headers));
            }
        }
        if (wide * 2 < sample.size() && (mostKnown < 2 || separator == ' ')) {
            return 0;
        }
        // Spaces occur in titles and names, so they win only where no real separator fits.
        int rank = separator == ' ' ? 0 : 1;
        int even = rowsOfWidth.values().stream().max(Integer::compare).orElse(0);
        return ((rank * 1000L + Math.min(mostKnown, 999)) * 1000 + wide) * 1000 + even;
    }

    private static long known(Row row, Set<String> headers) {
        return row.cells().stream()
                .map(Names::key)
                .filter(headers::contains)
                .distinct()
                .count();
    }

    /** Reads up to the given number of rows. A sample stops at broken quoting, which may come from a wrong separator. */
    private static List<Row> split(Source source, char separator, int most) {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(separator != ' ')
                .get();
        List<Row> rows = new ArrayList<>();
        int line = 1;
        String text = separator == ' ' ? source.text().replace('\t', ' ') : source.text();
        try (CSVParser parser = CSVParser.parse(text, format)) {
            for (Iterator<CSVRecord> records = parser.iterator(); rows.size() < most && records.hasNext(); ) {
                Row row = new Row(line, cells(records.next(), separator));
                boolean comment = separator == ' '
                        && (row.cell(0).startsWith("#") || row.cell(0).startsWith("%"));
                if (row.width() > 0 && !comment && !(line == 1 && row.cell(0).matches("(?i)sep=.?"))) {
                    rows.add(row);
                }
                if (rows.size() > InputLimits.EDGES + SAMPLE) {
                    throw source.error(
                            line,
                            "the table has more rows than the limit of " + InputLimits.EDGES + "; split the graph");
                }
                line = (int) parser.getCurrentLineNumber() + 1;
            }
        } catch (IOException | UncheckedIOException e) {
            if (most > SAMPLE) {
                throw source.error(
                        line,
                        "a quoted cell does not end properly; close the quote, and double each quote inside the cell");
            }
        }
        return rows;
    }

    private static List<String> cells(CSVRecord record, char separator) {
        List<String> cells = new ArrayList<>(record.size());
        for (String cell : record.values()) {
            String trimmed = Names.trim(cell);
            if (separator != ' ' || !trimmed.isEmpty()) {
                cells.add(trimmed);
            }
        }
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        return cells;
    }

    private static List<Row> withoutMargin(List<Row> rows) {
        int margin = 0;
        while (isEmptyColumn(rows, margin)) {
            margin++;
        }
        int from = margin;
        return from == 0 ? rows : rows.stream().map(row -> row.from(from)).toList();
    }

    private static boolean isEmptyColumn(List<Row> rows, int column) {
        return rows.stream().allMatch(row -> row.cell(column).isEmpty());
    }
}
