package org.espalier.models;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** Reads the examples out of a page of the manual, so that the page itself is what is tested. */
final class Tables {
    private Tables() {}

    /** The cells, without backticks, of the Markdown table whose head starts with this text. */
    static List<List<String>> rows(String page, String head) throws IOException {
        return Files.readAllLines(Path.of(page)).stream()
                .dropWhile(line -> !line.startsWith(head))
                .skip(2)
                .takeWhile(line -> line.startsWith("|"))
                .map(line -> Arrays.stream(line.substring(1, line.length() - 1).split("(?<!\\\\)\\|", -1))
                        .map(cell -> cell.replace("`", "").strip())
                        .toList())
                .toList();
    }
}
