package org.espalier.internal.io.syntax;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.espalier.problem.InputException;
import org.jspecify.annotations.Nullable;

/** Finds out how the bytes of a file spell its text. */
final class Encodings {
    private static final int SAMPLE = 400;
    private static final Pattern XML_DECLARATION =
            Pattern.compile("^<\\?xml[^>]*encoding\\s*=\\s*[\"']([A-Za-z][\\w.-]*)[\"']");

    private Encodings() {}

    static Source decode(String name, byte[] bytes, @Nullable Charset given) {
        String start = new String(bytes, 0, Math.min(bytes.length, SAMPLE), StandardCharsets.ISO_8859_1);
        if (start.startsWith("PK\3\4") || start.startsWith("\u00d0\u00cf\21\u00e0") || start.startsWith("\37\u008b")) {
            throw new InputException(name
                    + ": this is a workbook or an archive, not text; save the sheet as CSV, or unpack the archive");
        }
        Charset known = marked(start);
        if (known == null) {
            known = given != null ? given : implied(start);
        }
        String text = strictly(bytes, known == null ? StandardCharsets.UTF_8 : known);
        boolean guessed = text == null && known == null;
        if (guessed) {
            refuseDamagedUtf8(name, bytes);
            text = strictly(bytes, Charset.forName("windows-1252"));
        }
        text = text == null ? null : withoutMarks(text);
        if (text == null || text.indexOf('\0') >= 0) {
            throw new InputException(
                    name + ": the file is not text in " + (known == null ? "UTF-8 or Windows-1252" : known.name())
                            + "; save it as UTF-8, or name an instance's encoding with --encoding");
        }
        if (text.isBlank()) {
            throw new InputException(name + ": the file is empty; check that it was saved");
        }
        return new Source(name, text, guessed);
    }

    /** Legacy text hardly ever has valid UTF-8 sequences, so a file with more of them than faults is damaged UTF-8. */
    private static void refuseDamagedUtf8(String name, byte[] bytes) {
        String text = new String(bytes, StandardCharsets.UTF_8);
        long faults = text.chars().filter(c -> c == '\ufffd').count();
        if (text.chars().filter(c -> c > 0x7f).count() > 2 * faults) {
            throw Source.of(name, text)
                    .error(
                            Source.lineOf(text, text.indexOf('\ufffd')),
                            "the file is UTF-8, but a character here is not; type it again, and save the file as UTF-8");
        }
    }

    private static @Nullable Charset marked(String start) {
        if (start.startsWith("\u00ef\u00bb\u00bf")) {
            return StandardCharsets.UTF_8;
        }
        if (start.startsWith("\u00ff\u00fe\0\0") || start.startsWith("\0\0\u00fe\u00ff")) {
            return Charset.forName("UTF-32");
        }
        return start.startsWith("\u00ff\u00fe") || start.startsWith("\u00fe\u00ff") ? StandardCharsets.UTF_16 : null;
    }

    /** UTF-16 shows in the zero bytes of its separators and digits; XML may declare an encoding. */
    private static @Nullable Charset implied(String start) {
        int[] zeros = new int[2];
        for (int i = 0; i < start.length(); i++) {
            zeros[i % 2] += start.charAt(i) == 0 ? 1 : 0;
        }
        if (Math.abs(zeros[0] - zeros[1]) * 10 > start.length()) {
            return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
        }
        Matcher declared = XML_DECLARATION.matcher(start);
        // An editor that changes the encoding leaves the declaration, so a declared UTF proves nothing.
        if (declared.find()
                && !declared.group(1).toUpperCase(Locale.ROOT).startsWith("UTF")
                && Charset.isSupported(declared.group(1))) {
            return Charset.forName(declared.group(1));
        }
        return null;
    }

    private static @Nullable String strictly(byte[] bytes, Charset charset) {
        try {
            return charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException e) {
            return null;
        }
    }

    /** Drops byte-order marks from the start, and DOS's end-of-file mark and padding from the end. */
    private static String withoutMarks(String text) {
        int from = 0;
        int to = text.length();
        while (from < to && text.charAt(from) == '\ufeff') {
            from++;
        }
        while (to > from && (text.charAt(to - 1) == '\32' || text.charAt(to - 1) == 0)) {
            to--;
        }
        return text.substring(from, to);
    }
}
