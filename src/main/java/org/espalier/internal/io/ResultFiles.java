package org.espalier.internal.io;

import java.util.List;
import org.espalier.internal.io.format.DotWriter;
import org.espalier.internal.io.format.GraphMlWriter;
import org.espalier.internal.io.format.ResultTable;
import org.espalier.internal.io.syntax.Source;
import org.espalier.problem.InputException;
import org.espalier.problem.Result;

/** A result as text, in the formats that other programs read. */
public final class ResultFiles {
    /** The extensions that {@link #render} knows. */
    public static final List<String> EXTENSIONS = List.of("json", "csv", "graphml", "dot");

    private ResultFiles() {}

    /** The text of a file with one of the {@link #EXTENSIONS}. */
    public static String render(Result result, String extension) {
        return switch (extension) {
            case "json" -> ResultJson.write(result);
            case "csv" -> ResultTable.write(result);
            case "graphml" -> GraphMlWriter.write(result);
            case "dot" -> DotWriter.write(result);
            default ->
                throw new InputException("a result cannot be saved as " + Source.quote("." + extension)
                        + "; use one of: " + String.join(", ", EXTENSIONS));
        };
    }
}
