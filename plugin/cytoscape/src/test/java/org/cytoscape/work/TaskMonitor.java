package org.cytoscape.work;

/** Stands in for the task dialog. */
public interface TaskMonitor {
    /** How grave a message is. */
    enum Level {
        INFO,
        WARN,
        ERROR
    }

    void setTitle(String title);

    void setProgress(double fraction);

    void setStatusMessage(String message);

    void showMessage(Level level, String message, int seconds);
}
