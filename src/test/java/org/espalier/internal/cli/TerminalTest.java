package org.espalier.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.FilterWriter;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.espalier.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TerminalTest {
    private static final Progress PROGRESS = new Progress(
            Duration.ZERO,
            "cost with balance<=2",
            BigDecimal.ONE,
            BigDecimal.TEN,
            List.of(List.of(BigDecimal.valueOf(2), BigDecimal.TEN)),
            0);

    private final StringWriter err = new StringWriter();

    @Test
    void aPipeGetsPlainLinesAndOnlyFromALongRun() {
        ProgressLine line = new ProgressLine(invocation(terminal(false, Map.of("TERM", "xterm"))));
        line.accept(PROGRESS);
        for (int second = 0; second < 40; second++) {
            line.tick(Duration.ofSeconds(second));
        }
        String text = "cost with balance<=2, at least 1, best 10 | 1 point, 0 proven: (2, 10)\n";
        assertThat(err).hasToString("[2.0 s] " + text + "[32.0 s] " + text);
    }

    @Test
    void aTerminalGetsOneLineThatMakesWayForMessages() {
        Terminal terminal = terminal(true, Map.of("TERM", "xterm"));
        ProgressLine line = new ProgressLine(invocation(terminal));
        line.tick(Duration.ofSeconds(3));
        line.tick(Duration.ofSeconds(4));
        assertThat(err.toString()).contains("[3.0 s]", "[4.0 s]").doesNotContain("\n");
        terminal.warn("careful");
        assertThat(err.toString()).endsWith("\r\033[Kwarning: careful\n");
    }

    @Test
    void quietLeavesOnlyWarningsAndErrors() {
        Terminal terminal = terminal(true, Map.of("TERM", "xterm"));
        terminal.setVerbosity(Terminal.Verbosity.QUIET);
        terminal.status("working");
        terminal.inform("saved");
        terminal.warn("careful");
        terminal.error("failed");
        assertThat(err).hasToString("warning: careful\nespalier: failed\n");
    }

    @Test
    void colourNeedsATerminalThatWantsIt() {
        assertThat(terminal(true, Map.of("TERM", "xterm")).style().good("yes")).contains("\033[");
        assertThat(terminal(true, Map.of("TERM", "xterm", "NO_COLOR", "1"))
                        .style()
                        .good("yes"))
                .isEqualTo("yes");
        assertThat(terminal(true, Map.of("TERM", "dumb")).style().good("yes")).isEqualTo("yes");
        assertThat(terminal(false, Map.of("TERM", "xterm")).style().good("yes")).isEqualTo("yes");
    }

    @Test
    void aFaultIsOneLineUnlessDetailIsAskedFor() {
        Terminal terminal = terminal(false, Map.of());
        assertThat(Failure.of(new IllegalStateException("odd"), terminal).code())
                .isEqualTo(ExitCode.FAULT);
        assertThat(Failure.of(new RuntimeException(new OutOfMemoryError()), terminal)
                        .code())
                .isEqualTo(ExitCode.STOPPED);
        assertThat(err.toString()).isEmpty();
        terminal.setVerbosity(Terminal.Verbosity.VERBOSE);
        assertThat(Failure.of(new IllegalStateException("odd"), terminal).message())
                .contains("odd");
        assertThat(err.toString()).contains("\tat ");
    }

    @ParameterizedTest
    @CsvSource({"Broken pipe,DONE", "No space left on device,BAD_INPUT"})
    void lostOutputIsAnErrorUnlessTheReaderLeft(String cause, ExitCode expected) {
        Writer failing = new FilterWriter(Writer.nullWriter()) {
            @Override
            public void flush() throws IOException {
                throw new IOException(cause);
            }
        };
        Terminal terminal = new Terminal(failing, new PrintWriter(err), false, false, Map.of());
        assertThat(Main.run(List.of("--version"), invocation(terminal))).isEqualTo(expected);
    }

    private Terminal terminal(boolean isTerminal, Map<String, String> environment) {
        return new Terminal(
                new PrintWriter(new StringWriter()), new PrintWriter(err), isTerminal, isTerminal, environment);
    }

    private static Invocation invocation(Terminal terminal) {
        return new Invocation(terminal, System.nanoTime(), () -> false);
    }
}
