package org.espalier.internal.budget;

import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Carries the first exception of a callback or another thread to the thread that waits for it. */
public final class FirstFailure {
    private final AtomicReference<@Nullable Throwable> first = new AtomicReference<>();

    public void guard(Runnable call) {
        try {
            call.run();
        } catch (RuntimeException | Error e) {
            first.compareAndSet(null, e);
        }
    }

    public boolean any() {
        return first.get() != null;
    }

    public void rethrow() {
        Throwable fault = first.get();
        if (fault instanceof RuntimeException exception) {
            throw exception;
        }
        if (fault instanceof Error error) {
            throw error;
        }
    }
}
