package org.espalier.internal.io;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.espalier.problem.InputException;
import org.espalier.problem.Instance;
import org.espalier.problem.Model;
import org.espalier.problem.Status;
import org.jspecify.annotations.Nullable;

/**
 * An instance as it came from a file.
 *
 * @param warnings what was changed, left out or made, each with its place
 * @param ifInfeasible what a user must know if a model has no solution: that Espalier chose the edges
 * @param disconnection why a model without {@code trees} is refused; null if the graph is connected
 */
public record LoadedInstance(
        Instance instance,
        List<String> warnings,
        List<Caveat> caveats,
        @Nullable String ifInfeasible,
        @Nullable String disconnection) {
    public LoadedInstance {
        warnings = List.copyOf(warnings);
        caveats = List.copyOf(caveats);
    }

    /** Refuses a disconnected graph, unless the model has {@code trees}. */
    public LoadedInstance fitting(Model model) {
        if (disconnection != null && model.trees().isEmpty()) {
            throw new InputException(disconnection);
        }
        return this;
    }

    /** Reads a model that fits, and gives the file's warnings. A disconnected graph's wait, so that its refusal stands alone. */
    public Model model(Supplier<Model> reader, Consumer<String> warn) {
        if (disconnection == null) {
            warnings.forEach(warn);
            return reader.get();
        }
        Model model = reader.get();
        fitting(model).warnings.forEach(warn);
        return model;
    }

    /**
     * Further warnings, which depend on the model.
     *
     * @throws InputException if the model's answer would depend on a guess about the file
     */
    public List<String> review(Model model) {
        return caveats.stream().flatMap(caveat -> caveat.under(model).stream()).toList();
    }

    /** The warning that goes with an outcome, if there is one. */
    public Optional<String> review(Status status) {
        return Optional.ofNullable(status == Status.INFEASIBLE ? ifInfeasible : null);
    }
}
