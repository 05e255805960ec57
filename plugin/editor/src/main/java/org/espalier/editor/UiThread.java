package org.espalier.editor;

import java.awt.EventQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;

/** Lets other threads ask the UI thread for something. */
final class UiThread {
    private UiThread() {}

    /**
     * Waits for the answer, and throws whatever the question threw.
     *
     * @throws CancellationException if this thread is interrupted meanwhile
     */
    static <T> T ask(Supplier<T> question) {
        if (EventQueue.isDispatchThread()) {
            return question.get();
        }
        FutureTask<T> task = new FutureTask<>(question::get);
        EventQueue.invokeLater(task);
        try {
            return task.get();
        } catch (InterruptedException e) {
            task.cancel(false);
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted");
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException fault ? fault : new IllegalStateException(e);
        }
    }
}
