package org.espalier.internal.cli;

/**
 * Emphasis for standard output. The words always say what the colour says.
 *
 * @param coloured whether escape sequences are used at all
 */
record Style(boolean coloured) {
    String heading(String text) {
        return paint("1", text);
    }

    String good(String text) {
        return paint("1;32", text);
    }

    String doubtful(String text) {
        return paint("1;33", text);
    }

    String bad(String text) {
        return paint("1;31", text);
    }

    /** Spells out control characters, so that an id from a file can neither break a line nor steer the terminal. */
    static String printable(String text) {
        StringBuilder shown = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (Character.isISOControl(c)) {
                shown.append(c == '\n' ? "\\n" : "\\x%02x".formatted((int) c));
            } else {
                shown.append(c);
            }
        }
        return shown.toString();
    }

    private String paint(String code, String text) {
        return coloured ? "\033[" + code + "m" + printable(text) + "\033[0m" : printable(text);
    }
}
