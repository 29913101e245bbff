package org.espalier.internal.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.espalier.internal.io.syntax.Json;
import org.espalier.internal.io.syntax.Source;
import org.espalier.internal.io.syntax.Value;

/** What a command printed, and how it ended. */
record Outcome(int exit, String out, String err) {
    static final String LEVIN = "instances/levin-19.json";

    /** Standard output, which must be one JSON document. */
    Value json() {
        return Json.parse(Source.of("standard output", out));
    }

    /** Runs a command inside this process. */
    static Outcome of(Object... arguments) {
        return cancelledWhen(() -> false, arguments);
    }

    static Outcome cancelledWhen(BooleanSupplier cancelled, Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        Terminal terminal = new Terminal(new PrintWriter(out), new PrintWriter(err), false, false, Map.of());
        ExitCode code = Main.run(
                Arrays.stream(arguments).map(String::valueOf).toList(),
                new Invocation(terminal, System.nanoTime(), cancelled));
        return new Outcome(code.number, out.toString(), err.toString());
    }
}
