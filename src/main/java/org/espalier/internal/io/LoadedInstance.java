package org.espalier.internal.io;

import java.util.List;
import java.util.Optional;
import org.espalier.problem.Instance;
import org.espalier.problem.Model;
import org.espalier.problem.Status;
import org.jspecify.annotations.Nullable;

/**
 * An instance as it came from a file.
 *
 * @param warnings what was changed, left out or made, each with its place
 * @param ifInfeasible what a user must know if a model has no solution: that Espalier chose the edges
 */
public record LoadedInstance(
        Instance instance,
        List<String> warnings,
        List<Caveat> caveats,
        @Nullable String ifInfeasible) {
    public LoadedInstance {
        warnings = List.copyOf(warnings);
        caveats = List.copyOf(caveats);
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
