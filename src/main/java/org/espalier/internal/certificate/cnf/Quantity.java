package org.espalier.internal.certificate.cnf;

/** A whole number that the variables of a formula decide. */
public interface Quantity {
    /** A literal that holds exactly when the number is at most the bound. */
    int atMost(long bound);

    default int within(Cnf cnf, long min, long max) {
        return cnf.and(-atMost(min - 1), atMost(max));
    }
}
