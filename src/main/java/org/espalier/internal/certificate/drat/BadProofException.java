package org.espalier.internal.certificate.drat;

/** The evidence does not show what it says. The message says where and why. */
public final class BadProofException extends Exception {
    public BadProofException(String message) {
        super(message);
    }
}
