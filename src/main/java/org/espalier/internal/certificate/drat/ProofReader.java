package org.espalier.internal.certificate.drat;

import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads DRAT text one step at a time. Fresh variables are renumbered, so that a huge number costs no memory. */
final class ProofReader {
    private static final int END = -1;

    /** A clause to add or to delete. */
    static final class Step {
        final boolean deletes;
        final int[] literals;

        private Step(boolean deletes, int[] literals) {
            this.deletes = deletes;
            this.literals = literals;
        }
    }

    private final InputStream in;
    private final byte[] buffer = new byte[1 << 16];
    private final int variables;
    private final Map<Integer, Integer> fresh = new HashMap<>();
    private int position;
    private int filled;
    private long line = 1;

    ProofReader(InputStream in, int variables) {
        this.in = in;
        this.variables = variables;
    }

    /** The next step, or null at the end. */
    @Nullable
    Step next() throws IOException, BadProofException {
        while (skipSpace() == 'c') {
            while (peek() != '\n' && peek() != END) {
                position++;
            }
        }
        if (peek() == END) {
            return null;
        }
        boolean deletes = skip('d');
        IntStream.Builder literals = IntStream.builder();
        for (int literal = literal(); literal != 0; literal = literal()) {
            literals.add(literal);
        }
        return new Step(deletes, literals.build().toArray());
    }

    BadProofException fault(String cause) {
        return new BadProofException("line " + line + ": " + cause);
    }

    private int literal() throws IOException, BadProofException {
        if (skipSpace() == END) {
            throw fault("the proof ends inside a clause");
        }
        boolean negative = skip('-');
        boolean digits = false;
        long number = 0;
        while (peek() >= '0' && peek() <= '9') {
            number = 10 * number + (buffer[position++] - '0');
            digits = true;
            if (number > Integer.MAX_VALUE) {
                throw fault("a literal is too large");
            }
        }
        if (!digits || (negative && number == 0) || !(isSpace(peek()) || peek() == END)) {
            throw fault("this is not a literal of DRAT in text form");
        }
        int variable = number <= variables
                ? (int) number
                : fresh.computeIfAbsent((int) number, n -> variables + fresh.size() + 1);
        return negative ? -variable : variable;
    }

    private boolean skip(char wanted) throws IOException {
        boolean found = peek() == wanted;
        position += found ? 1 : 0;
        return found;
    }

    private int skipSpace() throws IOException {
        while (isSpace(peek())) {
            line += buffer[position++] == '\n' ? 1 : 0;
        }
        return peek();
    }

    private static boolean isSpace(int character) {
        return character == ' ' || character == '\n' || character == '\r' || character == '\t';
    }

    private int peek() throws IOException {
        if (position == filled) {
            position = 0;
            filled = in.readNBytes(buffer, 0, buffer.length);
        }
        return filled == 0 ? END : buffer[position] & 0xff;
    }
}
