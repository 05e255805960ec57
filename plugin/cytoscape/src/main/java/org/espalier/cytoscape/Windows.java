package org.espalier.cytoscape;

import java.awt.EventQueue;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.JDialog;
import javax.swing.JFrame;
import org.espalier.actions.swing.OptionValues;
import org.espalier.actions.swing.OptionsDialog;
import org.espalier.host.Reply;
import org.jspecify.annotations.Nullable;

/** Our windows over Cytoscape's main window. Where there is none, nothing is shown and Swing is not started. */
final class Windows implements AutoCloseable {
    private final Supplier<Optional<JFrame>> mainWindow;
    private volatile boolean used;
    private volatile boolean closed;

    // These two belong to the UI thread.
    private @Nullable JDialog reply;
    private @Nullable JDialog options;

    Windows(Supplier<Optional<JFrame>> mainWindow) {
        this.mainWindow = mainWindow;
    }

    /** Runs work on the UI thread and waits. Returns false, with the work not begun, if we are closed by then. */
    boolean onUiThread(BooleanSupplier work) {
        FutureTask<Boolean> turn = new FutureTask<>(() -> !closed && work.getAsBoolean());
        if (frame().isEmpty() || EventQueue.isDispatchThread()) {
            turn.run();
        } else {
            EventQueue.invokeLater(turn);
        }
        boolean interrupted = false;
        try {
            while (true) {
                try {
                    return turn.get();
                } catch (InterruptedException e) {
                    // The work may be writing already, so the caller has to learn how it ends.
                    interrupted = true;
                }
            }
        } catch (ExecutionException e) {
            throw Reflection.unchecked(Objects.requireNonNullElse(e.getCause(), e));
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    /** Shows a reply in place of the last one. Cytoscape's task dialog will not do: it goes when the task ends. */
    void showReply(String title, Reply news) {
        later(frame -> {
            JDialog next = ReplyDialog.create(frame, title, news);
            if (reply != null) {
                reply.dispose();
            }
            reply = next;
            next.setVisible(true);
        });
    }

    void showOptions(OptionValues values) {
        later(frame -> {
            if (options == null || !options.isDisplayable()) {
                options = OptionsDialog.create(frame, values);
            }
            options.setVisible(true);
        });
    }

    /**
     * Asks which of some networks to take, and waits. Without a main window, only a single one can be taken.
     *
     * @return its index, or nothing if nobody can be asked
     * @throws CancellationException if the user gives up, the task is cancelled, or we are closed
     */
    OptionalInt choose(String question, List<String> names, BooleanSupplier cancelled) {
        Optional<JFrame> frame = frame();
        if (frame.isEmpty()) {
            return names.size() == 1 ? OptionalInt.of(0) : OptionalInt.empty();
        }
        return OptionalInt.of(ChoiceDialog.ask(frame.get(), question, names, () -> closed || cancelled.getAsBoolean()));
    }

    private void later(Consumer<JFrame> show) {
        frame().ifPresent(frame -> {
            used = true;
            EventQueue.invokeLater(() -> {
                if (!closed) {
                    show.accept(frame);
                }
            });
        });
    }

    private Optional<JFrame> frame() {
        return closed ? Optional.empty() : mainWindow.get();
    }

    boolean isClosed() {
        return closed;
    }

    @Override
    public void close() {
        closed = true;
        if (used) {
            // Waiting here could deadlock with a UI thread that waits for the bundle to stop.
            EventQueue.invokeLater(() -> {
                if (reply != null) {
                    reply.dispose();
                }
                if (options != null) {
                    options.dispose();
                }
            });
        }
    }
}
