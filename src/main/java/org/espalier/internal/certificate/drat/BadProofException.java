package org.espalier.internal.certificate.drat;

/** The proof does not refute the formula. The message says where and why. */
public final class BadProofException extends Exception {
    BadProofException(String message) {
        super(message);
    }
}
