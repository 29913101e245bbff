package org.espalier.internal.io;

import java.util.Optional;
import org.espalier.problem.Model;

/** Something about a file that matters only under some models. */
@FunctionalInterface
public interface Caveat {
    /**
     * The warning, if there is one for this model.
     *
     * @throws InputException if the model's answer would depend on a guess about the file
     */
    Optional<String> under(Model model);
}
