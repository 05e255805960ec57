package org.cytoscape.fake;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.cytoscape.work.TaskMonitor;

/** Keeps what a task tells its dialog. */
public final class FakeMonitor implements TaskMonitor {
    public final List<String> titles = new CopyOnWriteArrayList<>();
    public final List<String> stages = new CopyOnWriteArrayList<>();
    public final List<Double> progress = new CopyOnWriteArrayList<>();
    /** Each is its level, a colon and its text. */
    public final List<String> messages = new CopyOnWriteArrayList<>();

    @Override
    public void setTitle(String title) {
        titles.add(title);
    }

    @Override
    public void setProgress(double fraction) {
        progress.add(fraction);
    }

    @Override
    public void setStatusMessage(String message) {
        stages.add(message);
    }

    @Override
    public void showMessage(Level level, String message, int seconds) {
        if (seconds != 0) {
            throw new AssertionError("Cytoscape would hold up the task");
        }
        messages.add(level + ": " + message);
    }
}
