package org.espalier.internal.exact.engine;

/** A whole-number variable of a {@link ConstraintModel}. */
public record IntVar(int index) implements Term {}
