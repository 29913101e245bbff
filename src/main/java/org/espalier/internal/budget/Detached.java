package org.espalier.internal.budget;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;

/** Runs work that may not heed a request to stop, such as native code, on a thread that can be left behind. */
public final class Detached {
    // Listing a cluster recurses once for each of its items.
    private static final long STACK_BYTES = 256L << 20;
    private static final long POLL_NANOS = TimeUnit.MILLISECONDS.toNanos(5);

    private Detached() {}

    /** A thread with a deep stack, which does not keep the JVM alive. It is not yet started. */
    public static Thread thread(String name, Runnable work) {
        Thread thread = new Thread(null, work, name, STACK_BYTES);
        thread.setDaemon(true);
        return thread;
    }

    /**
     * Waits for the work, but no longer than the grace once the budget is spent. A fault of work that ends in time is
     * thrown here. Work that is left behind runs on, so the caller must stop listening to it.
     *
     * @return whether the work ended
     */
    public static boolean run(String name, Budget budget, Duration grace, Runnable work) {
        FirstFailure failure = new FirstFailure();
        AtomicBoolean ended = new AtomicBoolean();
        Thread caller = Thread.currentThread();
        thread(name, () -> {
                    failure.guard(work);
                    ended.set(true);
                    LockSupport.unpark(caller);
                })
                .start();
        // Parking, unlike joining, leaves an interrupt in place for the budget to see.
        while (!ended.get() && !budget.spent()) {
            LockSupport.parkNanos(POLL_NANOS);
        }
        Budget patience = Budget.unlimited().atMost(grace);
        while (!ended.get()) {
            if (patience.spent()) {
                return false;
            }
            LockSupport.parkNanos(POLL_NANOS);
        }
        failure.rethrow();
        return true;
    }
}
