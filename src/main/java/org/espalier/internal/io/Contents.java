package org.espalier.internal.io;

import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.espalier.internal.io.syntax.Source;
import org.jspecify.annotations.Nullable;

/** A file that was read once, as a pipe requires: a workbook, or else text. */
record Contents(Path file, @Nullable Source text, ByteBuffer workbook) {
    /** The names of an archive's parts stand unpacked at its end. */
    private static final int DIRECTORY = 1 << 20;

    /** @param format what the user says it is; otherwise a well-known format that is not read is refused by name */
    static Contents read(Path file, @Nullable Format format, @Nullable Charset encoding) {
        byte[] bytes = Source.bytes(file);
        ForeignFormat.refuseBinary(file, bytes, format == null);
        boolean named = (format != null ? format : Format.of(file).orElse(null)) == Format.XLSX;
        if (named || zipNames(bytes, "xl/workbook.xml")) {
            return new Contents(file, null, ByteBuffer.wrap(bytes));
        }
        Source source = Source.decode(file.toString(), bytes, encoding);
        if (format == null) {
            ForeignFormat.refuseText(file, source);
        }
        return new Contents(file, source, ByteBuffer.allocate(0));
    }

    /** Whether the bytes are a ZIP archive, and this is in the name of one of its parts. */
    static boolean zipNames(byte[] bytes, String name) {
        int from = Math.max(0, bytes.length - DIRECTORY);
        return bytes.length > 4
                && bytes[0] == 'P'
                && bytes[1] == 'K'
                && bytes[2] == 3
                && new String(bytes, from, bytes.length - from, StandardCharsets.ISO_8859_1).contains(name);
    }
}
