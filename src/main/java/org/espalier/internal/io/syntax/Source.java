package org.espalier.internal.io.syntax;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.espalier.problem.InputException;
import org.jspecify.annotations.Nullable;

/**
 * The text of an input, and the name by which messages refer to it.
 *
 * @param encodingGuessed whether the bytes were no Unicode, and were taken as Windows-1252
 */
public record Source(String name, String text, boolean encodingGuessed) {
    /** How a warning about a guessed encoding starts. */
    public static final String GUESSED = "the file is not UTF-8, and was read as Windows-1252";

    private static final int LARGEST = InputLimits.FILE_MEGABYTES << 20;
    private static final int SHOWN = 60;

    public static Source of(String name, String text) {
        return new Source(name, text, false);
    }

    /** Reads and decodes a file. The encoding counts only where the file has no byte-order mark. */
    public static Source read(Path file, @Nullable Charset encoding) {
        return decode(file.toString(), bytes(file), encoding);
    }

    public static Source decode(String name, byte[] bytes, @Nullable Charset encoding) {
        return Encodings.decode(name, bytes, encoding);
    }

    /** Reads a file once, as a pipe requires. */
    public static byte[] bytes(Path file) {
        if (Files.isDirectory(file)) {
            throw new InputException(file + ": this is a folder; name a file in it");
        }
        try (InputStream in = Files.newInputStream(file)) {
            // A pipe has no size, so the limit is checked on what was read as well.
            if (Files.size(file) <= LARGEST) {
                byte[] bytes = in.readNBytes(LARGEST + 1);
                if (bytes.length <= LARGEST) {
                    return bytes;
                }
            }
            throw new InputException(file + ": the file is larger than the limit of " + InputLimits.FILE_MEGABYTES
                    + " MB; remove the attributes that are not needed, or split the graph");
        } catch (NoSuchFileException e) {
            throw new InputException(file + ": there is no such file; check the path");
        } catch (IOException e) {
            throw new InputException(
                    file + ": cannot read the file (" + cause(e) + "); check the path and its permissions");
        }
    }

    /** Reads a model or a solution, for which no flag names the encoding. A guess is told to the warnings. */
    public static Source readAndWarn(Path file, Consumer<String> warnings) {
        return read(file, null).warningOfGuess(warnings);
    }

    /** Returns this source, and tells the warnings if its encoding was guessed. */
    public Source warningOfGuess(Consumer<String> warnings) {
        if (encodingGuessed) {
            warnings.accept(at(0, GUESSED + "; if names look wrong, save it as UTF-8"));
        }
        return this;
    }

    /** Why a file operation failed, without the path that Java puts in its messages. */
    public static String cause(IOException e) {
        if (e instanceof AccessDeniedException) {
            return "permission denied";
        }
        return String.valueOf(
                e instanceof FileSystemException f && f.getReason() != null ? f.getReason() : e.getMessage());
    }

    /** A user's text as a message shows it: in quotes, on one line, and cut short. */
    public static String quote(String text) {
        String shown = text.length() > SHOWN ? text.substring(0, SHOWN) + "..." : text;
        return "'" + shown.replaceAll("\\p{Cc}", " ") + "'";
    }

    /** The line of a place in a text. */
    public static int lineOf(String text, int place) {
        return (int) (text.substring(0, place) + ".").lines().count();
    }

    /** The first character that is not white space, or a space if there is none. */
    public char firstCharacter() {
        return (char)
                text.chars().filter(c -> !Character.isWhitespace(c)).findFirst().orElse(' ');
    }

    /** The message with its place. Line 0 stands for the whole input. */
    public String at(int line, String message) {
        return name + (line > 0 ? ", line " + line : "") + ": " + message;
    }

    public InputException error(int line, String message) {
        return new InputException(at(line, message));
    }

    public InputException error(String message) {
        return error(0, message);
    }

    /** Runs a step of the domain, which knows no places, and adds the place to its refusal. */
    public <T> T placing(int line, Supplier<T> step) {
        try {
            return step.get();
        } catch (InputException e) {
            throw error(line, String.valueOf(e.getMessage()));
        }
    }

    public void requireNesting(int depth, int line) {
        if (depth > InputLimits.NESTING) {
            throw error(
                    line,
                    "the nesting is deeper than the limit of " + InputLimits.NESTING + " levels; flatten the file");
        }
    }
}
