package org.espalier.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.espalier.internal.budget.Budget;
import org.espalier.internal.budget.FirstFailure;

/** Runs tasks at once, each on a thread with a deep stack, and returns when all have ended. */
final class Race {
    // Listing a cluster recurses once for each of its items.
    private static final long STACK_BYTES = 256L << 20;

    private Race() {}

    /** The first task leads: its end, or any task's fault, spends the budget of the others. A fault is thrown here. */
    static void run(Budget budget, List<Consumer<Budget>> tasks) {
        FirstFailure faults = new FirstFailure();
        AtomicBoolean over = new AtomicBoolean();
        Budget shared = budget.until(() -> over.get() || faults.any());
        List<Thread> threads = new ArrayList<>();
        for (Consumer<Budget> task : tasks) {
            boolean leads = threads.isEmpty();
            Runnable guarded = () -> {
                faults.guard(() -> task.accept(shared));
                over.compareAndSet(false, leads);
            };
            threads.add(new Thread(null, guarded, "espalier-search", STACK_BYTES));
        }
        threads.forEach(Thread::start);
        threads.forEach(thread -> awaitEnd(thread, over));
        faults.rethrow();
    }

    /** An interrupt ends the race, and is kept for the caller. */
    private static void awaitEnd(Thread thread, AtomicBoolean over) {
        boolean interrupted = false;
        while (thread.isAlive()) {
            try {
                thread.join();
            } catch (InterruptedException e) {
                interrupted = true;
                over.set(true);
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
