package org.espalier.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;

/** A process that a test has started. Closing it ends it. */
final class Child implements AutoCloseable {
    static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();
    static final String CLASS_PATH = System.getProperty("java.class.path");
    static final List<String> QUICK_START = List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC");
    // Only a hang comes near this.
    private static final long PATIENCE_SECONDS = 300;

    private final Path out;
    private final Path err;
    private final Process process;

    Child(ProcessBuilder builder, Path scratch) throws IOException {
        out = Files.createTempFile(scratch, "out", ".log");
        err = Files.createTempFile(scratch, "err", ".log");
        process =
                builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
        process.getOutputStream().close();
    }

    static Child espalier(Path scratch, List<String> javaOptions, Object... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(JAVA, "-cp", CLASS_PATH));
        command.addAll(QUICK_START);
        command.addAll(javaOptions);
        command.add(Main.class.getName());
        Arrays.stream(arguments).map(String::valueOf).forEach(command::add);
        return new Child(new ProcessBuilder(command), scratch);
    }

    String errSoFar() throws IOException {
        return Files.readString(err);
    }

    void awaitUntil(Callable<Boolean> condition) throws Exception {
        long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
        while (!condition.call()) {
            assertThat(process.isAlive() && System.nanoTime() < end)
                    .as("still running; it wrote: %s", errSoFar())
                    .isTrue();
            Thread.sleep(10);
        }
    }

    void terminate() {
        process.toHandle().destroy();
    }

    Outcome outcome() throws IOException, InterruptedException {
        assertThat(process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS))
                .as("ended")
                .isTrue();
        return new Outcome(process.exitValue(), Files.readString(out), errSoFar());
    }

    @Override
    public void close() {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly().onExit().join();
    }
}
