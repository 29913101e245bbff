package org.espalier.internal.exact.engine;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.espalier.internal.budget.Budget;
import org.espalier.internal.budget.Stopped;

/** Stops native code, which cannot poll, when the budget is spent or the machine's memory is nearly full. */
final class Watchdog implements AutoCloseable {
    private static final long POLL_MILLIS = 5;
    private static final int POLLS_BETWEEN_MEMORY_READINGS = 100;
    private static final double FULL = 0.85;

    private final CountDownLatch finished = new CountDownLatch(1);
    private final Object stopping = new Object();
    private volatile boolean outOfMemory;

    /** The stop is repeated until the watchdog is closed, since a solver that has not yet started may miss it. */
    Watchdog(Budget budget, Runnable stop) {
        Thread thread = new Thread(() -> watch(budget, stop), "espalier-watchdog");
        thread.setDaemon(true);
        thread.start();
    }

    /** After this, the stop is never called, so that the solver can be freed. */
    @Override
    public void close() {
        synchronized (stopping) {
            finished.countDown();
        }
    }

    void throwIfOutOfMemory() {
        if (outOfMemory) {
            throw new Stopped(
                    "the solver filled the machine's memory. Use fewer --threads, or narrow the model, for example with --require 'balance<=2' or --size");
        }
    }

    private void watch(Budget budget, Runnable stop) {
        try {
            for (int polls = 1; !finished.await(POLL_MILLIS, TimeUnit.MILLISECONDS); polls++) {
                if (polls % POLLS_BETWEEN_MEMORY_READINGS == 0 && memoryIsFull()) {
                    outOfMemory = true;
                }
                if (outOfMemory || budget.spent()) {
                    synchronized (stopping) {
                        if (finished.getCount() > 0) {
                            stop.run();
                        }
                    }
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Only Linux tells the resident size. The total respects a container's limit. */
    private static boolean memoryIsFull() {
        try {
            for (String line : Files.readAllLines(Path.of("/proc/self/status"))) {
                if (line.startsWith("VmRSS:")
                        && ManagementFactory.getOperatingSystemMXBean()
                                instanceof com.sun.management.OperatingSystemMXBean system) {
                    return 1024 * Double.parseDouble(line.replaceAll("[^0-9]", ""))
                            > FULL * (double) system.getTotalMemorySize();
                }
            }
            return false;
        } catch (IOException e) {
            return false;
        }
    }
}
