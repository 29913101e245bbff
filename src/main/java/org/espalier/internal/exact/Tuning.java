package org.espalier.internal.exact;

import java.util.Set;
import org.espalier.Options;
import org.espalier.internal.model.Problem;

/**
 * Choices that change the speed of a search, and never its front.
 *
 * @param techniques those that are switched on
 * @param smallestCore how many of the best-priced columns are tried first; a list of up to twice as many is not priced
 */
public record Tuning(Set<Technique> techniques, long smallestCore) {
    private static final int CORE_OF_A_SMALL_INSTANCE = 1_000;
    private static final int CORE_FOR_EACH_ITEM = 5;

    public static Tuning of(Problem problem) {
        return new Tuning(Technique.enabled(), CORE_OF_A_SMALL_INSTANCE + (long) CORE_FOR_EACH_ITEM * problem.items());
    }

    /** Local search begins from a warm start, so it needs both switches. */
    public boolean searchesLocally(Options options) {
        return options.warmStart() && techniques.contains(Technique.LOCAL_SEARCH);
    }
}
