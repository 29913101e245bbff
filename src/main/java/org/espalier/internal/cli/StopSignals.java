package org.espalier.internal.cli;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.concurrent.TimeUnit;

/**
 * Turns Ctrl-C and SIGTERM into a request to stop. A shutdown hook would not do: once shutdown has begun, a library
 * can no longer register a temporary file, and a second Ctrl-C is lost.
 */
final class StopSignals {
    // Tools such as timeout signal a process and then its group. That is one request, not two.
    private static final long ECHO_NANOS = TimeUnit.SECONDS.toNanos(1);

    private final Terminal terminal;
    private final Runnable quit;
    private volatile boolean received;
    private long firstNanos;

    /** @param quit ends the process, when the user insists */
    StopSignals(Terminal terminal, Runnable quit) {
        this.terminal = terminal;
        this.quit = quit;
    }

    boolean received() {
        return received;
    }

    /** Uses sun.misc.Signal by reflection, because the compiler's warning about it cannot be turned off. */
    void install() {
        InvocationHandler onSignal = (proxy, method, arguments) -> {
            if (method.getDeclaringClass() == Object.class) {
                return method.invoke(this, arguments);
            }
            receive();
            return null;
        };
        try {
            Class<?> signal = Class.forName("sun.misc.Signal");
            Class<?> handler = Class.forName("sun.misc.SignalHandler");
            Object proxy = Proxy.newProxyInstance(getClass().getClassLoader(), new Class<?>[] {handler}, onSignal);
            Method handle = signal.getMethod("handle", signal, handler);
            for (String name : List.of("INT", "TERM")) {
                handle.invoke(null, signal.getConstructor(String.class).newInstance(name), proxy);
            }
        } catch (ReflectiveOperationException e) {
            terminal.warn("this Java does not pass on Ctrl-C, which will end the run unsaved; use --time-limit");
        }
    }

    private synchronized void receive() {
        if (!received) {
            firstNanos = System.nanoTime();
            received = true;
            terminal.inform("Stopping. Press Ctrl-C again to quit without the result.");
        } else if (System.nanoTime() - firstNanos > ECHO_NANOS) {
            quit.run();
        }
    }
}
