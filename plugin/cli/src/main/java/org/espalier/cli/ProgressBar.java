package org.espalier.cli;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.Locale;
import java.util.function.BooleanSupplier;

/** One line that shows the stage, the share done and the time spent. It appears only once work is long, and leaves no trace. */
final class ProgressBar implements Runnable {
    private static final int CELLS = 20;
    private static final long TICK_MILLIS = 200;

    private final PrintWriter screen;
    private final BooleanSupplier isTerminal;
    private final Duration delay;
    private final long start = System.nanoTime();
    private String stage = "";
    private double fraction;
    private String shown = "";
    private boolean started;
    private boolean closed;

    /** Whether the screen is a terminal is asked only after the delay, so that a short run never pays for it. */
    ProgressBar(PrintWriter screen, BooleanSupplier isTerminal, Duration delay) {
        this.screen = screen;
        this.isTerminal = isTerminal;
        this.delay = delay;
    }

    synchronized void show(String newStage, double done) {
        stage = newStage;
        // A layout that calls others hears each of them start from nothing.
        fraction = Math.max(fraction, Math.min(1, done));
        if (!started && !closed) {
            started = true;
            Thread ticker = new Thread(this, "espalier-progress");
            ticker.setDaemon(true);
            ticker.start();
        }
    }

    @Override
    public void run() {
        try {
            Thread.sleep(delay.toMillis());
            if (isTerminal.getAsBoolean()) {
                Runtime.getRuntime().addShutdownHook(new Thread(this::close));
                while (paint()) {
                    Thread.sleep(TICK_MILLIS);
                }
            }
        } catch (InterruptedException | IllegalStateException | OutOfMemoryError e) {
            // The program is ending, and the thread that does the work will say why.
        }
    }

    private synchronized boolean paint() {
        if (!closed) {
            int full = (int) (CELLS * fraction);
            long seconds = Duration.ofNanos(System.nanoTime() - start).toSeconds();
            String cells = "#".repeat(full) + "-".repeat(CELLS - full);
            replaceBy(String.format(
                    Locale.ROOT,
                    "[%s] %3d%% %d:%02d %s",
                    cells,
                    (int) (100 * fraction),
                    seconds / 60,
                    seconds % 60,
                    stage));
        }
        return !closed;
    }

    /** Wipes the line for good. */
    synchronized void close() {
        closed = true;
        replaceBy("");
    }

    /** Uses only spaces and carriage returns, which every console knows. */
    private void replaceBy(String line) {
        if (!line.equals(shown)) {
            // Ctrl-C leaves two more characters on the line.
            int rest = Math.max(0, shown.length() + 2 - line.length());
            screen.print("\r" + line + " ".repeat(rest) + "\r");
            screen.flush();
            shown = line;
        }
    }
}
