package org.espalier.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.swing.JOptionPane;
import javax.swing.Timer;
import org.espalier.host.Reply;
import org.jspecify.annotations.Nullable;

/** Runs one job at a time, shows its progress, and tells the user how it ended. */
final class Runner {
    private static final int REFRESH_MILLIS = 100;

    private final StatusBar status;
    private final Dialogs dialogs;
    private final Runnable afterDrawing;
    private final Runnable whenBusyOrIdle;
    private final Timer ticker;
    private volatile @Nullable Job latest;
    private boolean busy;
    private boolean stopped;

    Runner(StatusBar status, Dialogs dialogs, Runnable afterDrawing, Runnable whenBusyOrIdle) {
        this.status = status;
        this.dialogs = dialogs;
        this.afterDrawing = afterDrawing;
        this.whenBusyOrIdle = whenBusyOrIdle;
        ticker = new Timer(REFRESH_MILLIS, event -> latest().ifPresent(status::showProgress));
        status.onCancel(this::cancel);
    }

    boolean isBusy() {
        return busy;
    }

    /** Returns the job that runs or ran last. Any thread may ask. */
    Optional<Job> latest() {
        return Optional.ofNullable(latest);
    }

    void start(String title, Job.Work work) {
        if (busy || stopped) {
            return;
        }
        Job job = new Job(title, work, this::finish);
        latest = job;
        busy = true;
        status.showProgress(job);
        whenBusyOrIdle.run();
        ticker.start();
        job.start();
    }

    void cancel() {
        latest().ifPresent(Job::cancel);
    }

    /** Ends the running job for good, without a word to the user. */
    void stop() {
        stopped = true;
        ticker.stop();
        latest().ifPresent(Job::abandon);
    }

    private void finish(Reply reply) {
        busy = false;
        ticker.stop();
        if (stopped) {
            return;
        }
        status.showIdle();
        whenBusyOrIdle.run();
        switch (reply.kind()) {
            case DRAWN, IMPOSSIBLE -> {
                afterDrawing.run();
                status.say(reply.summary(), reply.notes());
            }
            case CHECKED, CANCELLED -> status.say(reply.summary(), reply.notes());
            case REFUSED -> dialogs.tell(text(reply), JOptionPane.INFORMATION_MESSAGE);
            case FAILED -> dialogs.tell(text(reply), JOptionPane.ERROR_MESSAGE);
        }
    }

    private static String text(Reply reply) {
        List<String> paragraphs = new ArrayList<>(reply.notes());
        paragraphs.add(0, reply.summary());
        return String.join("\n\n", paragraphs);
    }
}
