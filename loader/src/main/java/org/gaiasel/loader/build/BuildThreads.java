package org.gaiasel.loader.build;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The threads of a build. The first failure stops the rest, and is thrown as it is once they have stopped. */
final class BuildThreads implements AutoCloseable {
    private final ForkJoinPool pool;
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

    BuildThreads(int threads) {
        this.pool = new ForkJoinPool(threads);
    }

    /** Applies a function to each item, starting in their order. The function may call this too. */
    <T, R> List<R> map(List<T> items, Function<T, R> work) {
        List<R> results = new ArrayList<>();
        List<ForkJoinTask<@Nullable R>> tasks = new ArrayList<>();
        items.forEach(item -> tasks.add(pool.<@Nullable R>submit(() -> attempt(item, work))));
        for (ForkJoinTask<@Nullable R> task : tasks) {
            R result = task.join();
            if (result != null) {
                results.add(result);
            }
        }
        Throwable first = failure.get();
        if (first instanceof Error error) {
            throw error;
        }
        if (first instanceof RuntimeException fault) {
            throw fault;
        }
        return results;
    }

    private <T, R> @Nullable R attempt(T item, Function<T, R> work) {
        try {
            check();
            return work.apply(item);
        } catch (RuntimeException e) {
            failure.compareAndSet(null, e);
        } catch (Error e) {
            // Running out of memory can leave shared work half done, on which another thread may trip first.
            failure.set(e);
        }
        return null;
    }

    /** For long work to call now and then. Throws if other work has failed. */
    void check() {
        if (failure.get() != null) {
            throw new CancellationException();
        }
    }

    @Override
    public void close() {
        pool.shutdown();
    }
}
