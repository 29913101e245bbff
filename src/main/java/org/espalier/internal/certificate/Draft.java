package org.espalier.internal.certificate;

import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.espalier.internal.certificate.cnf.GaveUpException;
import org.espalier.internal.io.syntax.Source;
import org.espalier.problem.InputException;

/** A hidden folder beside the certificate's place. It takes that place when it is whole, or else is removed. */
public final class Draft implements AutoCloseable {
    private final Path shown;
    private final Path target;
    private final Folder folder;

    private Draft(Path shown, Path target) throws IOException {
        this.shown = shown;
        this.target = target;
        requireReplaceable();
        if (!Files.exists(target)) {
            // Only the real name shows whether the file system takes it.
            Files.delete(Files.createDirectory(target));
        }
        folder = new Folder(Files.createDirectory(hiddenSibling()));
    }

    /** Throws {@link InputException} unless the place is free, an empty folder, or a certificate that holds no input. */
    public static Draft open(Path path, List<Path> inputs) {
        try {
            Path target = Files.exists(path) ? path.toRealPath() : path.toAbsolutePath();
            for (Path input : inputs) {
                if (Files.isRegularFile(input) && input.toRealPath().startsWith(target)) {
                    throw new InputException(
                            path + ": this would overwrite the input " + input + "; name a new folder");
                }
            }
            if (Path.of("").toRealPath().equals(target)) {
                throw new InputException(path + ": the working folder cannot be replaced; name a new folder in it");
            }
            return new Draft(path, target);
        } catch (IOException e) {
            throw failure(path, e);
        }
    }

    Folder folder() {
        return folder;
    }

    /** Throws {@link GaveUpException} if the place has a certificate of a higher level, for the same instance and model. */
    void requireNoLoss() {
        Manifest own = Manifest.read(folder.file(Folder.MANIFEST));
        Manifest earlier = earlier().orElse(own);
        if (!own.level().reaches(earlier.level())
                && Stream.of(Folder.INSTANCE, Folder.MODEL)
                        .allMatch(name -> Objects.equals(
                                own.hashes().get(name), earlier.hashes().get(name)))) {
            throw new GaveUpException("this run reached only the level " + own.level() + ", so " + shown
                    + " keeps its earlier certificate, of the level " + earlier.level());
        }
    }

    /** At no time is a half-written certificate in the place. If this fails, the earlier one is put back. */
    void publish() throws IOException {
        for (Path file : entries(folder.path())) {
            try (FileOutputStream out = new FileOutputStream(file.toFile(), true)) {
                out.getFD().sync();
            }
        }
        requireReplaceable();
        Path earlier = hiddenSibling();
        if (Files.exists(target)) {
            Files.move(target, earlier, StandardCopyOption.ATOMIC_MOVE);
        }
        try {
            Files.move(folder.path(), target, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            if (Files.exists(earlier)) {
                Files.move(earlier, target, StandardCopyOption.ATOMIC_MOVE);
            }
            throw e;
        }
        remove(earlier);
    }

    InputException failure(IOException e) {
        return failure(shown, e);
    }

    @Override
    public void close() {
        try {
            remove(folder.path());
        } catch (IOException e) {
            throw failure(e);
        }
    }

    private void requireReplaceable() throws IOException {
        if (!Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
            return;
        }
        if (!Files.isDirectory(target) || !Files.isWritable(target)) {
            throw new InputException(shown + ": this is read-only, or is no folder; name a new folder");
        }
        List<String> own = ownFiles();
        for (Path entry : entries(target)) {
            if (!own.contains(String.valueOf(entry.getFileName())) || !Files.isRegularFile(entry)) {
                throw new InputException(shown + ": the folder holds " + entry.getFileName()
                        + ", which is no part of a certificate; name a new or empty folder");
            }
        }
    }

    /** The files that an earlier certificate in the place names. */
    private List<String> ownFiles() {
        return earlier()
                .map(manifest -> Stream.concat(Stream.of(Folder.MANIFEST), manifest.hashes().keySet().stream())
                        .toList())
                .orElse(List.of());
    }

    private Optional<Manifest> earlier() {
        Path manifest = target.resolve(Folder.MANIFEST);
        try {
            return Files.isRegularFile(manifest) ? Optional.of(Manifest.read(manifest)) : Optional.empty();
        } catch (FalseClaimException | InputException e) {
            throw new InputException(shown + ": its " + Folder.MANIFEST
                    + " is damaged, or is not one that this release writes; remove the folder, or name a new one");
        }
    }

    private Path hiddenSibling() {
        return target.resolveSibling(".espalier-" + UUID.randomUUID() + ".tmp");
    }

    private static void remove(Path flatFolder) throws IOException {
        if (Files.exists(flatFolder)) {
            for (Path file : entries(flatFolder)) {
                Files.delete(file);
            }
            Files.delete(flatFolder);
        }
    }

    private static List<Path> entries(Path directory) throws IOException {
        try (Stream<Path> entries = Files.list(directory)) {
            return entries.sorted().toList();
        }
    }

    private static InputException failure(Path path, IOException e) {
        return new InputException(path + ": "
                + (e instanceof NoSuchFileException
                        ? "the folder above it does not exist; create that, or choose another path"
                        : "cannot write the certificate (" + Source.cause(e) + "); choose another path"));
    }
}
