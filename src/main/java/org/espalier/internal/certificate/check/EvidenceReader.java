package org.espalier.internal.certificate.check;

import java.io.IOException;
import java.io.InputStream;
import org.espalier.internal.budget.Budget;
import org.espalier.internal.certificate.cnf.GaveUpException;
import org.espalier.internal.certificate.drat.BadProofException;

/** Reads evidence word by word. It holds one short word at a time, so a file of any size costs no memory. */
final class EvidenceReader {
    private static final int LONGEST_WORD = 100;

    private final InputStream in;
    private final Budget budget;
    private final byte[] buffer = new byte[1 << 16];
    private int position;
    private int filled;
    private long line = 1;

    EvidenceReader(InputStream in, Budget budget) {
        this.in = in;
        this.budget = budget;
    }

    /** The next word, which is empty at the end of the file. */
    String word() throws IOException, BadProofException {
        StringBuilder word = new StringBuilder();
        for (int next = peek(); next >= 0; next = peek()) {
            if (next != ' ' && next != '\n' && next != '\r' && next != '\t') {
                if (next < '!' || next > '~' || word.length() == LONGEST_WORD) {
                    throw fault("a word must be printable ASCII, and at most " + LONGEST_WORD + " characters long");
                }
                word.append((char) next);
            } else if (word.length() > 0) {
                break;
            }
            line += buffer[position++] == '\n' ? 1 : 0;
        }
        return word.toString();
    }

    void expect(String wanted, String described) throws IOException, BadProofException {
        String word = word();
        if (!word.equals(wanted)) {
            throw unexpected(word, described);
        }
    }

    long number(long least, long most) throws IOException, BadProofException {
        String word = word();
        try {
            long number = Long.parseLong(word);
            if (least <= number && number <= most) {
                return number;
            }
        } catch (NumberFormatException e) {
            // The fault below says what is wrong with it.
        }
        throw unexpected(
                word,
                "a whole number" + (least == Long.MIN_VALUE ? "" : " from " + least)
                        + (most == Long.MAX_VALUE ? " in 64 bits" : " to " + most));
    }

    /** A keyword and so many numbers; or nothing, where no number is due. */
    long[] numbers(String keyword, int count, long least) throws IOException, BadProofException {
        if (count > 0) {
            expect(keyword, shown(keyword));
        }
        long[] numbers = new long[count];
        for (int i = 0; i < count; i++) {
            numbers[i] = number(least, Long.MAX_VALUE);
        }
        return numbers;
    }

    BadProofException unexpected(String word, String wanted) {
        return fault("expected " + wanted + ", and found " + shown(word));
    }

    BadProofException fault(String cause) {
        return new BadProofException("line " + line + ": " + cause);
    }

    private static String shown(String word) {
        return word.isEmpty() ? "the end of the file" : "'" + word + "'";
    }

    private int peek() throws IOException {
        if (position == filled) {
            GaveUpException.ifSpent(budget, "the evidence was read");
            position = 0;
            filled = in.readNBytes(buffer, 0, buffer.length);
        }
        return filled == 0 ? -1 : buffer[position] & 0xff;
    }
}
