package org.espalier.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import org.junit.jupiter.api.Test;

/** Makes the tests of the Python harness a part of the build. */
class HarnessTest {
    @Test
    void passesItsOwnTests() throws IOException, InterruptedException {
        assumeTrue(hasPython(), "Python 3.10 or later is not installed");
        Process tests = new ProcessBuilder("python3", "-B", "-m", "unittest", "harness.tests")
                .directory(new File("benchmarks"))
                .redirectErrorStream(true)
                .start();
        String output = new String(tests.getInputStream().readAllBytes(), UTF_8);
        assertThat(tests.waitFor()).as(output).isZero();
    }

    private static boolean hasPython() throws InterruptedException {
        try {
            return new ProcessBuilder("python3", "-c", "import sys; sys.exit(sys.version_info < (3, 10))")
                            .start()
                            .waitFor()
                    == 0;
        } catch (IOException absent) {
            return false;
        }
    }
}
