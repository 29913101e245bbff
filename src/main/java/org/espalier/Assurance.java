package org.espalier;

/** How far a claimed front is established, from the worst up. */
public enum Assurance {
    /** The claim is false, or its evidence was altered. */
    REFUTED,
    /** Nothing shows that no point is missing, as when time ran out. */
    NONE,
    /** Both solvers found this front. */
    CROSS_CHECKED,
    /** A proof that no point is missing was checked, without a solver. */
    PROVED
}
