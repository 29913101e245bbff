package org.espalier.internal.io.syntax;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.espalier.internal.text.Decimals;
import org.espalier.problem.InputException;
import org.jspecify.annotations.Nullable;

/** Reads the sheets of an .xlsx file as tables. No formula is computed, and no other file is opened. */
public final class WorkbookReader {
    /** What a spreadsheet keeps of a number. Further digits in the file are the noise of binary fractions. */
    static final int DIGITS = 15;

    private static final Pattern LITERAL = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].|(?i:general)");
    private static final Pattern ERROR = Pattern.compile("#(N/A|NAME\\?|(REF|VALUE|NUM|NULL|SPILL|DIV/0)!)");
    private static final Pattern DATE_PART = Pattern.compile("[dmyhs]", Pattern.CASE_INSENSITIVE);

    /** A sheet that is not empty. Its warnings matter only if it is used. */
    public record Sheet(String name, boolean hidden, Table table, List<String> warnings) {}

    private final String file;
    private final Map<String, Boolean> dateFormats = new HashMap<>();
    private long cellsRead;

    private WorkbookReader(String file) {
        this.file = file;
    }

    public static List<Sheet> read(String file, byte[] bytes) {
        WorkbookReader reader = new WorkbookReader(file);
        List<Sheet> sheets = new ArrayList<>();
        try (ReadableWorkbook book = new ReadableWorkbook(
                new ByteArrayInputStream(bytes), new ReadingOptions(reader.inspect(bytes), true))) {
            for (var sheet : book.getSheets().toList()) {
                try (var rows = sheet.openStream()) {
                    reader.sheet(sheet.getName(), sheet.getVisibility() != SheetVisibility.VISIBLE, rows.iterator())
                            .ifPresent(sheets::add);
                }
            }
        } catch (InputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // The library reports damage by whatever its parsers happen to throw.
            throw new InputException(file + ": the workbook is damaged or cut short, or is no .xlsx file;"
                    + " open it in a spreadsheet, and save it again as an Excel workbook (.xlsx)");
        }
        if (sheets.isEmpty()) {
            throw new InputException(file + ": every sheet is empty; check that the workbook was saved");
        }
        return sheets;
    }

    /** Unpacks every part once, since the sizes that an archive states may be false. Returns whether it has styles. */
    private boolean inspect(byte[] bytes) throws IOException {
        long left = (long) InputLimits.FILE_MEGABYTES << 20;
        byte[] buffer = new byte[1 << 16];
        boolean styled = false;
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                .get()) {
            for (ZipArchiveEntry part : Collections.list(zip.getEntries())) {
                styled |= part.getName().endsWith("styles.xml");
                CRC32 sum = new CRC32();
                try (InputStream in = zip.getInputStream(part)) {
                    for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                        sum.update(buffer, 0, count);
                        left -= count;
                        if (left < 0) {
                            throw new InputException(file + ": the workbook unpacks to more than the limit of "
                                    + InputLimits.FILE_MEGABYTES
                                    + " MB; remove the sheets and columns that are not needed");
                        }
                    }
                }
                if (sum.getValue() != part.getCrc()) {
                    throw new IOException("a part does not match its checksum");
                }
            }
        }
        return styled;
    }

    private Optional<Sheet> sheet(String name, boolean hidden, Iterator<org.dhatim.fastexcel.reader.Row> stored) {
        Source source = Source.of(file + ", sheet " + Source.quote(name), "");
        List<Row> rows = new ArrayList<>();
        Map<String, Integer> warnings = new LinkedHashMap<>();
        while (stored.hasNext()) {
            var next = stored.next();
            Row row = row(next.getRowNum(), next.stream().toList(), warnings);
            cellsRead += row.width();
            if (cellsRead > InputLimits.CELLS) {
                throw source.error(
                        row.line(),
                        "the workbook has more than the limit of " + InputLimits.CELLS
                                + " cells; remove the columns that are not needed");
            }
            if (row.width() > 0) {
                rows.add(row);
                if (next.isHidden()) {
                    warnings.putIfAbsent("hidden rows were read too; delete those that do not count", row.line());
                }
            }
        }
        List<String> placed = warnings.entrySet().stream()
                .map(warning -> source.at(warning.getValue(), warning.getKey()))
                .toList();
        return rows.isEmpty()
                ? Optional.empty()
                : Optional.of(new Sheet(name, hidden, Table.ofSheet(source, rows), placed));
    }

    private Row row(int line, List<@Nullable Cell> stored, Map<String, Integer> warnings) {
        List<String> cells = new ArrayList<>();
        Set<Integer> numeric = new HashSet<>();
        for (Cell cell : stored) {
            if (cell == null) {
                cells.add("");
            } else if (cell.getValue() instanceof BigDecimal number) {
                String format = Objects.requireNonNullElse(cell.getDataFormatString(), "");
                String text = text(number);
                if (isDate(format) && number.signum() >= 0 && number.doubleValue() < 3e6) {
                    // A spreadsheet turns a typed 1.5 or 1-5 into a date, whose serial number must not pass for a
                    // weight.
                    text = cell.asDate().toString().replace("T00:00", "");
                } else if (Numbers.isDigits(text) && format.length() > text.length() && format.matches("0+")) {
                    text = format.substring(text.length()) + text;
                } else {
                    numeric.add(cells.size());
                }
                cells.add(text);
            } else if (cell.getType() == CellType.FORMULA && cell.getValue() == null && !isEmptyText(cell)) {
                cells.add("=" + cell.getFormula());
                warnings.putIfAbsent(
                        "a formula has no saved value, and was read as text; open the workbook in a spreadsheet, and save it",
                        line);
            } else {
                // An error that a formula has left would pass for an id or a type.
                String text = Names.trim(cell.getText());
                cells.add(text);
                if (ERROR.matcher(text).matches()) {
                    warnings.putIfAbsent(
                            "the error " + text + " was read as text; correct the cell, if its column is used", line);
                }
            }
        }
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        return new Row(line, cells, Set.copyOf(numeric));
    }

    /** The library gives no value both for a formula that was never computed and for one that came out as "". */
    private static boolean isEmptyText(Cell cell) {
        return cell.getFormula() == null || cell.getFormula().contains("\"\"");
    }

    private static String text(BigDecimal number) {
        BigDecimal plain = Decimals.plain(number);
        return Numbers.text(plain.scale() <= 0 ? plain : Decimals.plain(plain.round(new MathContext(DIGITS))));
    }

    private boolean isDate(String format) {
        return dateFormats.computeIfAbsent(
                format,
                code -> DATE_PART.matcher(LITERAL.matcher(code).replaceAll("")).find());
    }
}
