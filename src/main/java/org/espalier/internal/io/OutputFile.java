package org.espalier.internal.io;

import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Collection;
import java.util.Locale;
import java.util.concurrent.ThreadLocalRandom;
import org.espalier.internal.io.syntax.Source;
import org.espalier.problem.InputException;

/** A file that will be written. It is checked before the work starts, and is later replaced in one step or not at all. */
public final class OutputFile {
    private final Path path;

    private OutputFile(Path path) {
        this.path = path;
    }

    /**
     * Checks that the path can be written, and is none of the inputs under any name. It leaves nothing behind.
     *
     * @throws InputException otherwise
     */
    public static OutputFile check(Path path, Collection<Path> inputs) {
        if (Files.isDirectory(path)) {
            throw new InputException(path + ": this is a folder; name a file in it");
        }
        OutputFile file = new OutputFile(path);
        try {
            if (Files.exists(path)) {
                for (Path input : inputs) {
                    if (Files.exists(input) && Files.isSameFile(path, input)) {
                        throw new InputException(
                                path + ": this would overwrite the input " + input + "; choose another name");
                    }
                }
                if (!Files.isRegularFile(path) || !Files.isWritable(path)) {
                    throw new InputException(path + ": this is read-only, or is no ordinary file; choose another name");
                }
            } else {
                // Only the real name shows whether the file system takes it.
                Files.delete(Files.createFile(Files.isSymbolicLink(path) ? draftBeside(path) : path));
            }
            Files.delete(Files.createFile(draftBeside(file.target())));
        } catch (IOException e) {
            throw file.failure(e);
        }
        return file;
    }

    /** The extension in lower case, without its dot; empty if there is none. */
    public static String extension(Path path) {
        String name = String.valueOf(path.getFileName());
        return name.contains(".") ? name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT) : "";
    }

    public Path path() {
        return path;
    }

    /** Writes the text in UTF-8. If that fails, an earlier file of this name is left as it was. */
    public void write(String text) {
        write(text.getBytes(StandardCharsets.UTF_8));
    }

    /** If this fails, an earlier file of this name is left as it was. */
    public void write(byte[] bytes) {
        try {
            Path target = target();
            Path draft = draftBeside(target);
            try {
                // A stream is used because a channel would close if the thread were interrupted, as by Ctrl-C.
                try (FileOutputStream out =
                        new FileOutputStream(Files.createFile(draft).toFile())) {
                    if (Files.exists(target)
                            && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
                        Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
                    }
                    out.write(bytes);
                    out.getFD().sync();
                }
                Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException e) {
            throw failure(e);
        }
    }

    /** A symbolic link stays one: the file that it points to is replaced. */
    private Path target() throws IOException {
        return Files.exists(path) ? path.toRealPath() : path;
    }

    private static Path draftBeside(Path target) {
        return target.resolveSibling(
                ".espalier-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
    }

    private InputException failure(IOException e) {
        return new InputException(
                e instanceof NoSuchFileException
                        ? path + ": its folder does not exist; create the folder, or choose another path"
                        : path + ": cannot write the file (" + Source.cause(e) + "); choose another path");
    }
}
