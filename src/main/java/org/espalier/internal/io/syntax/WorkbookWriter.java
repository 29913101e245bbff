package org.espalier.internal.io.syntax;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.espalier.problem.InputException;

/** Writes tables as the sheets of an .xlsx file. Text is stored as text, so a spreadsheet never takes it for a formula. */
public final class WorkbookWriter {
    private static final int LONGEST_CELL = 32_000;

    private WorkbookWriter() {}

    /** Takes the rows of each sheet by its name. The first row is the header. */
    public static byte[] write(Map<String, List<List<?>>> sheets) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(out, "Espalier", null)) {
            sheets.forEach((name, rows) -> fill(book.newWorksheet(name), rows));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    private static void fill(Worksheet sheet, List<List<?>> rows) {
        if (rows.size() > Worksheet.MAX_ROWS) {
            throw new InputException("a sheet holds " + Worksheet.MAX_ROWS + " rows, and "
                    + Source.quote(sheet.getName()) + " needs " + rows.size() + "; save it as .csv");
        }
        for (int row = 0; row < rows.size(); row++) {
            for (int column = 0; column < rows.get(row).size(); column++) {
                put(sheet, row, column, rows.get(row).get(column));
            }
        }
        sheet.range(0, 0, 0, rows.get(0).size() - 1).style().bold().set();
        sheet.freezePane(0, 1);
    }

    /** A number with more digits than a spreadsheet keeps is stored as text. */
    private static void put(Worksheet sheet, int row, int column, Object cell) {
        if (cell instanceof BigDecimal number
                && (number.precision() > WorkbookReader.DIGITS || Math.abs(number.scale()) > 300)) {
            sheet.value(row, column, Numbers.text(number));
        } else if (cell instanceof Number number) {
            sheet.value(row, column, number);
        } else if (cell instanceof Boolean truth) {
            sheet.value(row, column, truth);
        } else if (!cell.toString().isEmpty()) {
            String text = cell.toString();
            sheet.value(row, column, WorkbookText.escape(text.substring(0, Math.min(text.length(), LONGEST_CELL))));
        }
    }
}
