package org.espalier.internal.cli;

import java.io.BufferedWriter;
import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The two output streams, and how much goes to standard error. Any thread may write. */
final class Terminal {
    enum Verbosity {
        QUIET,
        NORMAL,
        VERBOSE
    }

    private static final String ERASE_LINE = "\r\033[K";
    private static final String NO_WRAP = "\033[?7l";
    private static final String WRAP = "\033[?7h";

    private final Writer out;
    private final PrintWriter err;
    private final Style style;
    private final boolean live;
    private volatile Verbosity verbosity = Verbosity.NORMAL;
    private boolean statusShown;
    private @Nullable String outputFailure;

    /**
     * @param outIsTerminal whether standard output may be coloured, if the environment allows it
     * @param errIsTerminal whether a line on standard error may be drawn again, if the environment allows it
     */
    Terminal(
            Writer out,
            PrintWriter err,
            boolean outIsTerminal,
            boolean errIsTerminal,
            Map<String, String> environment) {
        this.out = out;
        this.err = err;
        boolean escapes = !environment.getOrDefault("TERM", "dumb").equals("dumb");
        style = new Style(outIsTerminal
                && escapes
                && environment.getOrDefault("NO_COLOR", "").isEmpty());
        live = errIsTerminal && escapes;
    }

    /** The process's own streams. The start script says which of them are terminals. */
    static Terminal ofProcess() {
        return new Terminal(
                writer(FileDescriptor.out),
                new PrintWriter(writer(FileDescriptor.err)),
                Boolean.getBoolean("espalier.out.terminal"),
                Boolean.getBoolean("espalier.err.terminal"),
                System.getenv());
    }

    void setVerbosity(Verbosity verbosity) {
        this.verbosity = verbosity;
    }

    boolean verbose() {
        return verbosity == Verbosity.VERBOSE;
    }

    boolean quiet() {
        return verbosity == Verbosity.QUIET;
    }

    /** Whether {@link #status} draws one line again and again, instead of adding lines. */
    boolean live() {
        return live && !verbose();
    }

    Style style() {
        return style;
    }

    /** Writes to standard output, and ends the last line. */
    synchronized void print(String text) {
        clearStatus();
        try {
            out.write(text.endsWith("\n") ? text : text + "\n");
            out.flush();
        } catch (IOException e) {
            // A reader such as head closes the pipe when it has seen enough.
            String cause = String.valueOf(e.getMessage());
            outputFailure = cause.contains("pipe") ? outputFailure : cause;
        }
    }

    /** Why something printed was lost, as on a full disk. */
    synchronized Optional<String> outputFailure() {
        return Optional.ofNullable(outputFailure);
    }

    /** Tells what ended the run, whatever the verbosity. */
    void error(String message) {
        line("espalier: " + message);
    }

    /** Quiet does not hide a warning, since it may mean that another question is answered than the user asked. */
    void warn(String message) {
        line("warning: " + message);
    }

    /** Writes a line to standard error, unless the user asked for quiet. */
    void inform(String message) {
        if (!quiet()) {
            line(message);
        }
    }

    /** Shows how the work stands: in place on a terminal, and as a plain line elsewhere. */
    synchronized void status(String text) {
        if (!live()) {
            inform(text);
        } else if (!quiet()) {
            err.print(ERASE_LINE + NO_WRAP + Style.printable(text) + WRAP);
            err.flush();
            statusShown = true;
        }
    }

    synchronized void clearStatus() {
        if (statusShown) {
            err.print(ERASE_LINE);
            err.flush();
            statusShown = false;
        }
    }

    synchronized void stackTrace(Throwable fault) {
        fault.printStackTrace(err);
        err.flush();
    }

    private synchronized void line(String message) {
        clearStatus();
        err.print(Style.printable(message) + "\n");
        err.flush();
    }

    /** Files and pipes always get UTF-8. A console keeps its own character set, as Windows needs. */
    private static Writer writer(FileDescriptor stream) {
        Console console = System.getProperty("os.name").startsWith("Windows") ? System.console() : null;
        Charset charset = console == null ? StandardCharsets.UTF_8 : console.charset();
        return new BufferedWriter(new OutputStreamWriter(new FileOutputStream(stream), charset));
    }
}
