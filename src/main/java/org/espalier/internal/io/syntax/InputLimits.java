package org.espalier.internal.io.syntax;

/** The most that a file may hold. docs/formats.md states the same figures. */
public final class InputLimits {
    public static final int FILE_MEGABYTES = 256;
    public static final int ITEMS = 1_000_000;
    public static final int EDGES = 5_000_000;
    public static final int CELLS = 50_000_000;
    public static final int NESTING = 100;
    public static final int DIGITS = 100;
    public static final int EXPONENT = 400;
    public static final int NAME_LENGTH = 10_000;

    private InputLimits() {}
}
