package org.espalier;

import java.util.Locale;

/** The engine that proves results. */
public enum Solver {
    /** CP-SAT from OR-Tools. Choco takes over, with a warning, where its native library cannot load. */
    CP_SAT,
    /** Choco, which is pure Java. */
    CHOCO;

    /** Returns the name on the command line. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
