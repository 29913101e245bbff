package org.espalier.internal.exact.engine;

/** A value for each variable of a model. */
@FunctionalInterface
public interface Values {
    long of(int variable);

    default boolean holds(Bool literal) {
        return (of(literal.index()) == 1) == literal.positive();
    }
}
