package org.espalier.internal.search;

import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.espalier.internal.budget.Budget;
import org.espalier.internal.budget.Detached;
import org.espalier.internal.budget.FirstFailure;

/** Runs lanes of work at once, each on a thread of its own, and returns when all have ended. */
final class Race {
    private Race() {}

    /** The first lane leads: its end, or any lane's fault, spends the budget of the others. A fault is thrown here. */
    static void run(Budget budget, List<Consumer<Budget>> lanes) {
        FirstFailure failure = new FirstFailure();
        AtomicBoolean over = new AtomicBoolean();
        Budget shared = budget.until(() -> over.get() || failure.any());
        Semaphore ended = new Semaphore(0);
        for (Consumer<Budget> lane : lanes.subList(1, lanes.size())) {
            Detached.thread("espalier-lane", () -> {
                        failure.guard(() -> lane.accept(shared));
                        ended.release();
                    })
                    .start();
        }
        failure.guard(() -> lanes.get(0).accept(shared));
        over.set(true);
        ended.acquireUninterruptibly(lanes.size() - 1);
        failure.rethrow();
    }
}
