package org.espalier.internal.certificate.check;

import java.util.Locale;

/** What the evidence says of one box. */
public enum Ground {
    /** Counting shows that it is empty. */
    LEMMA,
    /** A tree of branchings with duals at each leaf shows that. */
    DUALS,
    /** A DRAT refutation in another file is said to show that. It is for the caller to check. */
    DRAT,
    /** Nothing. */
    OPEN;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
