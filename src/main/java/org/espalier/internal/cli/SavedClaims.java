package org.espalier.internal.cli;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.espalier.Espalier;
import org.espalier.internal.io.DataHash;
import org.espalier.internal.io.Format;
import org.espalier.internal.io.ModelFiles;
import org.espalier.internal.io.ResultJson;
import org.espalier.internal.io.syntax.Json;
import org.espalier.internal.io.syntax.Source;
import org.espalier.internal.io.syntax.Value;
import org.espalier.internal.model.Problem;
import org.espalier.problem.Criterion;
import org.espalier.problem.Evaluation;
import org.espalier.problem.Metric;
import org.espalier.problem.Model;
import org.espalier.problem.Point;
import org.espalier.problem.Result;
import org.espalier.problem.Status;

/** What a solution file says beyond its solutions. Only a result file says anything: its model and its values. */
final class SavedClaims {
    private final Path file;
    private final Optional<Value> document;
    private final Optional<Model> model;

    SavedClaims(Path file) {
        this.file = file;
        // A pipe can be read only once, and the solutions need that.
        document = Optional.of(file)
                .filter(Files::isRegularFile)
                .filter(path -> !Format.of(path).equals(Optional.of(Format.XLSX)))
                .map(path -> Source.read(path, null))
                .filter(source -> source.firstCharacter() == '{')
                .map(Json::parse);
        model = document.filter(saved -> saved.find("instanceHash").isPresent()
                        && saved.find("model").isPresent())
                .map(ResultJson::model);
    }

    /** Reads a whole result, and says which of its claims are taken on trust. */
    static Result result(Path file, Terminal terminal) {
        Result result = Espalier.readResult(file);
        if (result.status() == Status.INFEASIBLE || result.points().stream().anyMatch(Point::proven)) {
            terminal.inform("What is marked as proven is the claim of " + file + "; 'espalier certify' tests it.");
        }
        return result;
    }

    /** The file as a result, unchecked, if it holds its instance and model. */
    Optional<Result> whole() {
        return document.filter(
                        saved -> model.isPresent() && saved.find("instance").isPresent())
                .map(ResultJson::read);
    }

    /** The model of the first file that has one, or else the default model. */
    static Model modelOf(List<SavedClaims> files, Terminal terminal) {
        for (SavedClaims saved : files) {
            if (saved.model.isPresent()) {
                terminal.inform("Using the model that is saved in " + saved.file + ".");
                return saved.model.get();
            }
        }
        return Model.defaults();
    }

    /** Whether the saved values answer the same question, so that they must equal the scores. */
    boolean concerns(Problem problem) {
        boolean sameInstance = document.flatMap(saved -> saved.find("instanceHash"))
                .map(hash -> hash.text().equals(problem.instance().hash()))
                .orElse(true);
        boolean sameData = document.flatMap(saved -> saved.find("dataHash"))
                .map(hash -> model.flatMap(saved -> DataHash.of(problem.instance(), saved))
                        .map(hash.text()::equals)
                        .orElse(true))
                .orElse(true);
        return sameInstance
                && sameData
                && model.map(saved -> measures(saved).equals(measures(problem.model())))
                        .orElse(true);
    }

    /** Each value that the file gives for its point of this index, and that is not the score. */
    List<String> falseValues(int index, Evaluation evaluation) {
        Map<String, Value> claimed = document.flatMap(saved -> saved.find("points"))
                .flatMap(points -> points.list().get(index).find("values"))
                .map(Value::fields)
                .orElse(Map.of());
        List<String> wrong = new ArrayList<>();
        claimed.forEach((name, value) -> {
            BigDecimal score = evaluation.scores().get(value.placing(() -> Criterion.parse(name)));
            if (score != null && score.compareTo(value.decimal()) != 0) {
                wrong.add("values: the file gives " + name + " " + value.spelling() + ", and the solution scores "
                        + score.toPlainString());
            }
        });
        return wrong;
    }

    /** The keys that a score depends on. */
    private static List<Object> measures(Model model) {
        return List.of(
                model.targetRanges(),
                model.layers(),
                model.groups(),
                model.trees().orElse(1),
                model.metric().orElse(Metric.PATH),
                model.shape(),
                ModelFiles.canonical(model).from(),
                model.precision());
    }
}
