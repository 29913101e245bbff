package org.espalier.internal.constraint;

/** A whole-number variable of a {@link ConstraintModel}. */
public record IntVar(int index) implements Term {}
