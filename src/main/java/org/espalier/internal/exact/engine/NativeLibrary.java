package org.espalier.internal.exact.engine;

import com.google.ortools.Loader;
import com.google.ortools.sat.SolveWrapper;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Field;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Collections;
import java.util.Locale;
import java.util.Set;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;

/**
 * Loads OR-Tools' native code. Its own loader unpacks 71 MB at every start, so the files are kept in the user's cache
 * folder instead. That loader remains the fallback, and the only way on Windows, where the order of loading matters.
 */
final class NativeLibrary {
    static final String VERSION = "9.15.6755";

    private static final String ENTRY_POINT = System.mapLibraryName("jniortools");

    private NativeLibrary() {}

    /** Throws {@link LinkageError} or a runtime exception where the library cannot load. */
    @SuppressWarnings("LockOnNonEnclosingClassLiteral")
    static void load() {
        if (WindowsRuntime.isTooOld(Path.of(System.getProperty("java.home")))) {
            throw new UnsatisfiedLinkError("this Java's msvcp140.dll is older than 14.40");
        }
        // A second copy of the library in one JVM crashes it, and the host program may call OR-Tools' loader too. So
        // this shares that loader's lock and its flag.
        synchronized (Loader.class) {
            try {
                Field loaded = Loader.class.getDeclaredField("loaded");
                loaded.setAccessible(true);
                if (!loaded.getBoolean(null)) {
                    System.load(cached(cacheFolder()).resolve(ENTRY_POINT).toString());
                    loaded.setBoolean(null, true);
                }
            } catch (IOException | ReflectiveOperationException | RuntimeException | UnsatisfiedLinkError e) {
                Loader.loadNativeLibraries();
            }
        }
        // The fallback can fail in silence, so a first call shows whether the library is there.
        new SolveWrapper().delete();
    }

    /** The folder with this platform's libraries under the cache, unpacked if it is absent or damaged. */
    static Path cached(Path cache) throws IOException {
        String platform = "ortools-" + platform();
        URL resource = NativeLibrary.class.getResource("/" + platform + "/" + ENTRY_POINT);
        if (resource == null || !(resource.openConnection() instanceof JarURLConnection connection)) {
            throw new IOException("no jar holds " + platform);
        }
        Path folder = privateFolder(privateFolder(cache).resolve(platform + "-" + VERSION));
        connection.setUseCaches(false);
        try (JarFile jar = connection.getJarFile()) {
            for (JarEntry entry : Collections.list(jar.entries())) {
                if (!entry.isDirectory() && entry.getName().startsWith(platform + "/")) {
                    unpack(jar, entry, folder.resolve(Path.of(entry.getName()).getFileName()));
                }
            }
        }
        return folder;
    }

    /** A file appears whole or not at all, so that two programs may start at once. */
    private static void unpack(JarFile jar, JarEntry entry, Path file) throws IOException {
        if (Files.isRegularFile(file) && Files.size(file) == entry.getSize()) {
            return;
        }
        Path partial = Files.createTempFile(file.getParent(), "unpacking", null);
        try (InputStream in = jar.getInputStream(entry)) {
            Files.copy(in, partial, StandardCopyOption.REPLACE_EXISTING);
            Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(partial);
        }
    }

    /** Code is run from this folder, so nobody else may be able to write to it. */
    private static Path privateFolder(Path folder) throws IOException {
        Files.createDirectories(
                folder, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
        Set<PosixFilePermission> rights = Files.getPosixFilePermissions(folder);
        if (rights.contains(PosixFilePermission.GROUP_WRITE)
                || rights.contains(PosixFilePermission.OTHERS_WRITE)
                || !Files.getOwner(folder).getName().equals(System.getProperty("user.name"))) {
            throw new IOException(folder + " can be written by others");
        }
        return folder;
    }

    /** The XDG specification says to ignore a relative path. The home is relative too, "?", for a user without one. */
    private static Path cacheFolder() throws IOException {
        return Stream.of(
                        Path.of(System.getenv().getOrDefault("XDG_CACHE_HOME", "")),
                        Path.of(System.getProperty("user.home"), ".cache"))
                .filter(Path::isAbsolute)
                .findFirst()
                .orElseThrow(() -> new IOException("the user has no cache folder"))
                .resolve("espalier");
    }

    private static String platform() {
        String system = System.getProperty("os.name").toLowerCase(Locale.ROOT);
        String processor = System.getProperty("os.arch");
        return (system.startsWith("mac") ? "darwin" : system) + "-"
                + (processor.equals("amd64") || processor.equals("x86_64") ? "x86-64" : processor);
    }
}
