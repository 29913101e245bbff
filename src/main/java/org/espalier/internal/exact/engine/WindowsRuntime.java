package org.espalier.internal.exact.engine;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Microsoft's C++ runtime. Java loads the copy that comes with it, and CP-SAT's first lock crashes the whole process in
 * one older than 14.40 (google/or-tools 4690). So that copy's version is read before CP-SAT is loaded.
 */
final class WindowsRuntime {
    private static final int LEAST_VERSION = (14 << 16) + 40;

    /** A library's VS_FIXEDFILEINFO starts with this mark and its own version, and goes on with the file's. */
    private static final long VERSION_RECORD = 0x00010000_FEEF04BDL;

    private WindowsRuntime() {}

    /** Whether this Java brings a runtime that is known to be too old. */
    static boolean isTooOld(Path javaHome) {
        Path library = javaHome.resolve("bin").resolve("msvcp140.dll");
        try {
            ByteBuffer bytes = ByteBuffer.wrap(Files.isRegularFile(library) ? Files.readAllBytes(library) : new byte[0])
                    .order(ByteOrder.LITTLE_ENDIAN);
            for (int at = 0; at + Long.BYTES + Integer.BYTES <= bytes.limit(); at += Integer.BYTES) {
                if (bytes.getLong(at) == VERSION_RECORD) {
                    return bytes.getInt(at + Long.BYTES) < LEAST_VERSION;
                }
            }
            return false;
        } catch (IOException e) {
            return false;
        }
    }
}
