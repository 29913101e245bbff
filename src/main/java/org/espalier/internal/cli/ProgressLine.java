package org.espalier.internal.cli;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.espalier.Progress;
import org.espalier.internal.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * Shows a run's progress on standard error. A short run shows nothing. It has its own clock, so that
 * the line moves while a solver is silent.
 */
final class ProgressLine implements Consumer<Progress> {
    private static final Duration FIRST = Duration.ofSeconds(2);
    private static final Duration TICK = Duration.ofMillis(200);
    private static final Duration PLAIN_CHANGED = Duration.ofSeconds(2);
    private static final Duration PLAIN_UNCHANGED = Duration.ofSeconds(30);
    private static final int MOST_POINTS = 4;

    private final Invocation invocation;
    private final Thread clock = new Thread(this::keepTime, "espalier-progress");
    private String current = "starting";
    private String shown = "";
    private Duration shownAt = Duration.ZERO;
    private boolean closed;

    ProgressLine(Invocation invocation) {
        this.invocation = invocation;
    }

    /** Shows the line while the work runs. The work passes it to the run as its listener. */
    static <T> T during(Invocation invocation, Function<ProgressLine, T> work) {
        ProgressLine line = new ProgressLine(invocation);
        line.clock.setDaemon(true);
        line.clock.start();
        try {
            return work.apply(line);
        } finally {
            line.close();
        }
    }

    @Override
    public void accept(Progress progress) {
        step(progress.step() + bounds(progress.lower(), progress.upper()) + points(progress));
    }

    /** Names the current step of work that is not a search. */
    synchronized void step(String text) {
        current = text;
        if (invocation.terminal().verbose() && !current.equals(shown)) {
            show(invocation.elapsed());
        }
    }

    private synchronized void close() {
        closed = true;
        clock.interrupt();
        invocation.terminal().clearStatus();
    }

    synchronized void tick(Duration now) {
        Duration pause = current.equals(shown) ? PLAIN_UNCHANGED : PLAIN_CHANGED;
        boolean due = invocation.terminal().live() || now.minus(shownAt).compareTo(pause) >= 0;
        if (due && now.compareTo(FIRST) >= 0) {
            show(now);
        }
    }

    private void show(Duration now) {
        if (!closed) {
            invocation.terminal().status("[" + Phrases.seconds(now) + "] " + current);
            shown = current;
            shownAt = now;
        }
    }

    private void keepTime() {
        try {
            while (true) {
                Thread.sleep(TICK.toMillis());
                tick(invocation.elapsed());
            }
        } catch (InterruptedException | OutOfMemoryError ended) {
            // The search reports a lack of memory itself.
        }
    }

    private static String bounds(@Nullable BigDecimal lower, @Nullable BigDecimal upper) {
        return (lower == null ? "" : ", at least " + lower.toPlainString())
                + (upper == null ? "" : ", best " + upper.toPlainString());
    }

    private static String points(Progress progress) {
        List<List<BigDecimal>> points = progress.points();
        if (points.isEmpty()) {
            return " | no point yet";
        }
        List<String> first =
                points.stream().limit(MOST_POINTS).map(Phrases::vector).toList();
        return " | " + Words.count(points.size(), "point") + ", " + progress.proven() + " proven: "
                + String.join(" ", first) + (points.size() > MOST_POINTS ? " ..." : "");
    }
}
