package org.espalier.internal.io.syntax;

import java.util.function.IntPredicate;
import org.espalier.problem.InputException;

/** A place in a text that moves forward and counts lines, for the formats that have their own syntax. */
public final class Cursor {
    private final Source source;
    private final String text;
    private int position;
    private int line = 1;

    public Cursor(Source source) {
        this.source = source;
        this.text = source.text();
    }

    public int line() {
        return line;
    }

    public boolean atEnd() {
        return position >= text.length();
    }

    public boolean sees(String start) {
        return text.startsWith(start, position);
    }

    /** Moves past the given text, which has no line end, if it comes next. */
    public boolean take(String start) {
        boolean found = sees(start);
        position += found ? start.length() : 0;
        return found;
    }

    /** The next character. The text must go on, because what began at the given line is still open. */
    public char next(String open, int openedAt) {
        if (atEnd()) {
            throw source.error(openedAt, "the " + open + " that starts here never ends; close it");
        }
        return advance();
    }

    public String takeWhile(IntPredicate wanted) {
        int start = position;
        while (!atEnd() && wanted.test(text.charAt(position))) {
            advance();
        }
        return text.substring(start, position);
    }

    /** Moves past white space and comments in the styles of C and of the shell. */
    public void skipSpace() {
        while (!atEnd()) {
            int start = line;
            if (Names.isSpace(text.charAt(position))) {
                advance();
            } else if (take("#") || take("//")) {
                takeWhile(c -> c != '\n' && c != '\r');
            } else if (take("/*")) {
                while (!take("*/")) {
                    next("comment", start);
                }
            } else {
                return;
            }
        }
    }

    /** The refusal of what comes next. */
    public InputException expected(String format, String wanted) {
        String rest = text.substring(position, Math.min(text.length(), position + 20));
        String found = rest.lines().findFirst().map(Source::quote).orElse("the end of the file");
        return source.error(
                line,
                "broken " + format + ": expected " + wanted + ", but found " + found
                        + "; correct it, or name the file's format with --format");
    }

    private char advance() {
        char c = text.charAt(position++);
        if (c == '\n' || (c == '\r' && !sees("\n"))) {
            line++;
        }
        return c;
    }
}
