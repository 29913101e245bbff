package org.espalier.internal.exact.engine;

/** A variable that is 0 or 1, or its negation. */
public record Bool(int index, boolean positive) implements Term {
    public Bool not() {
        return new Bool(index, !positive);
    }
}
