package org.espalier.editor;

import java.awt.EventQueue;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.espalier.actions.BadInputException;
import org.espalier.host.Reply;
import org.espalier.model.Monitor;

/** Long work on a thread of its own, which the window can watch and cancel. */
final class Job implements Monitor {
    private final Thread thread;
    private volatile boolean cancelled;
    private volatile String stage;
    private volatile double fraction;

    /** What a job does. */
    interface Work {
        Reply run(Monitor monitor) throws BadInputException;
    }

    /** The reply is handed over on the UI thread, however the work ends. */
    Job(String title, Work work, Consumer<Reply> whenDone) {
        stage = title;
        thread = new Thread(
                () -> {
                    Reply reply = attempt(work);
                    EventQueue.invokeLater(() -> whenDone.accept(reply));
                },
                "espalier-editor-job");
        thread.setDaemon(true);
    }

    void start() {
        thread.start();
    }

    void cancel() {
        cancelled = true;
    }

    /** Cancels, and also wakes work that is waiting. */
    void abandon() {
        cancel();
        thread.interrupt();
    }

    void awaitEnd() throws InterruptedException {
        thread.join();
    }

    String stage() {
        return stage;
    }

    double fraction() {
        return fraction;
    }

    @Override
    public boolean isCancelled() {
        return cancelled;
    }

    @Override
    public void progress(String newStage, double newFraction) {
        stage = newStage;
        fraction = newFraction;
    }

    private Reply attempt(Work work) {
        try {
            return work.run(this);
        } catch (CancellationException e) {
            return new Reply(Reply.Kind.CANCELLED, "Cancelled. Nothing has changed.", List.of());
        } catch (BadInputException | RuntimeException | VirtualMachineError | LinkageError e) {
            return new Reply(Reply.Kind.FAILED, Dialogs.cause(e), List.of());
        }
    }
}
