package org.espalier.internal.output;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.espalier.internal.io.OutputFile;
import org.espalier.internal.io.ResultFiles;
import org.espalier.internal.io.ResultJson;
import org.espalier.internal.io.format.GeoJsonWriter;
import org.espalier.internal.io.format.ResultTable;
import org.espalier.internal.report.HtmlReport;
import org.espalier.internal.report.SvgFigure;
import org.espalier.internal.text.Words;
import org.espalier.problem.Gap;
import org.espalier.problem.InputException;
import org.espalier.problem.Instance;
import org.espalier.problem.Result;
import org.jspecify.annotations.Nullable;

/** The formats in which a result is saved. */
public enum ResultFormat {
    JSON,
    CSV,
    GRAPHML,
    DOT,
    GEOJSON,
    XLSX,
    SVG,
    HTML;

    /** The format that the extension picks; throws {@link InputException} if it picks none. */
    public static ResultFormat of(Path file) {
        List<String> known = Arrays.stream(values())
                .map(format -> "." + format.name().toLowerCase(Locale.ROOT))
                .toList();
        String extension = "." + OutputFile.extension(file);
        if (!known.contains(extension)) {
            throw new InputException(file + ": the extension does not name a format. "
                    + Words.didYouMean(extension, known) + "End the name in one of: " + String.join(", ", known));
        }
        return values()[known.indexOf(extension)];
    }

    /** The JSON document, which standard output gets too. */
    public static String json(Result result, @Nullable Gap gap) {
        return gap == null ? ResultJson.write(result) : new GapFiles(result, gap).json();
    }

    /** Refuses, before any work is done, an instance whose results this format cannot hold. */
    public ResultFormat fitting(Instance instance) {
        if (this == GEOJSON) {
            GeoJsonWriter.requirePlaces(instance);
        }
        return this;
    }

    /**
     * The contents of the file.
     *
     * @param gap a study against this result, for the formats that can hold one
     * @param point the index of the point, for the figure, which shows one
     */
    public byte[] render(Result result, @Nullable Gap gap, int point) {
        return switch (this) {
            case JSON -> utf8(json(result, gap));
            case CSV -> utf8(gap == null ? ResultFiles.render(result, "csv") : new GapFiles(result, gap).csv());
            case GRAPHML -> utf8(ResultFiles.render(result, "graphml"));
            case DOT -> utf8(ResultFiles.render(result, "dot"));
            case GEOJSON -> utf8(GeoJsonWriter.write(result));
            case XLSX -> ResultTable.workbook(result);
            case SVG -> utf8(SvgFigure.render(result, point));
            case HTML -> utf8(HtmlReport.render(result, gap));
        };
    }

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
