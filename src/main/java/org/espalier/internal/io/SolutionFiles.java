package org.espalier.internal.io;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.espalier.internal.io.syntax.Json;
import org.espalier.internal.io.syntax.Source;
import org.espalier.internal.io.syntax.Value;
import org.espalier.internal.io.syntax.WorkbookReader;
import org.espalier.problem.Cluster;
import org.espalier.problem.InputException;
import org.espalier.problem.Instance;
import org.espalier.problem.Solution;
import org.jspecify.annotations.Nullable;

/** Reads solutions: a result file, an {@code item,cluster} table, or a METIS part file. */
public final class SolutionFiles {
    private SolutionFiles() {}

    /**
     * Reads at least one solution. An unknown item is bad input; an item that is missing or listed twice is left for the
     * evaluator to report.
     *
     * @param instance without it, names are taken as they are, and a part file cannot be read
     */
    public static List<Solution> read(Path file, @Nullable Instance instance, Consumer<String> warnings) {

        Function<Value, String> idOf = instance == null ? Value::text : new ItemNames(instance.items())::id;
        Contents contents = Contents.read(file, null, null);
        Source source = contents.text();
        List<Solution> solutions;
        if (source == null) {
            solutions = SolutionTable.read(
                    WorkbookReader.read(file.toString(), contents.workbook().array()), instance, idOf, warnings);
        } else {
            source.warningOfGuess(warnings);
            boolean json = OutputFile.extension(file).endsWith("json")
                    || (Format.of(file).isEmpty() && "{[".indexOf(source.firstCharacter()) >= 0);
            solutions = json
                    ? SolutionJson.read(Json.parse(source), idOf)
                    : SolutionTable.read(source, instance, idOf, warnings);
        }
        if (solutions.isEmpty()) {
            throw new InputException(
                    file + ": the file holds no solution; give a result that has points, or an item,cluster table");
        }
        return solutions;
    }

    static Solution partition(Map<String, List<String>> members) {
        return Solution.of(
                members.values().stream().map(items -> new Cluster(items, null)).toList());
    }
}
