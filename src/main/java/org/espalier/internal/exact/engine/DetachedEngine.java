package org.espalier.internal.exact.engine;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicBoolean;
import org.espalier.internal.budget.Budget;
import org.espalier.internal.budget.Detached;

/** An engine that returns soon after its budget is spent, even where the one inside it searches on. */
final class DetachedEngine implements Engine {
    // Long enough for a solver that does stop to report its last bound.
    private static final Duration GRACE = Duration.ofMillis(100);

    private final Engine inner;

    DetachedEngine(Engine inner) {
        this.inner = inner;
    }

    @Override
    public String name() {
        return inner.name();
    }

    @Override
    public boolean hasLinearSolver() {
        return inner.hasLinearSolver();
    }

    @Override
    public boolean solve(ConstraintModel model, Settings settings, Budget budget, Listener listener) {
        Gate gate = new Gate(listener);
        AtomicBoolean complete = new AtomicBoolean();
        // A budget's condition may turn false again, but a solver that was left behind must go on being stopped.
        Budget own = budget.until(gate::isClosed);
        try {
            return Detached.run(
                            "espalier-solver",
                            budget,
                            GRACE,
                            () -> complete.set(inner.solve(model, settings, own, gate)))
                    && complete.get();
        } finally {
            gate.close();
        }
    }

    /** Passes nothing on once it is closed. */
    private static final class Gate implements Listener {
        private final Listener listener;
        private volatile boolean closed;

        Gate(Listener listener) {
            this.listener = listener;
        }

        @Override
        public synchronized void solution(Values values) {
            if (!closed) {
                listener.solution(values);
            }
        }

        @Override
        public synchronized void bound(long lower) {
            if (!closed) {
                listener.bound(lower);
            }
        }

        synchronized void close() {
            closed = true;
        }

        boolean isClosed() {
            return closed;
        }
    }
}
