package org.espalier;

import java.util.Locale;

/** How clusters are put to the solver. */
public enum Formulation {
    /** Chosen for each subproblem. */
    AUTO,
    /** List every admissible cluster, and choose an exact cover. It suits many small clusters. */
    CATALOGUE,
    /** A Boolean for each item and cluster. It suits a few large clusters. */
    ASSIGNMENT;

    /** Returns the name on the command line. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
