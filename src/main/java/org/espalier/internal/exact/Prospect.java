package org.espalier.internal.exact;

/** How likely a method is to settle a subproblem first. It decides only who gets the time, and never an answer. */
public enum Prospect {
    /** It does not apply, or has given up. */
    NONE(0),
    /** It might finish. */
    POOR(1),
    /** It often finishes. */
    FAIR(2),
    /** It was made for such subproblems, and deserves a core of its own. */
    GOOD(8);

    private final int share;

    Prospect(int share) {
        this.share = share;
    }

    /** Attempts on one thread get effort in these proportions. */
    public int share() {
        return share;
    }

    public boolean isAtLeast(Prospect other) {
        return share >= other.share;
    }
}
