package org.espalier.actions;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;

/**
 * The temporary files of one write. Ctrl-C runs a hook while the writer goes on, so the two share a lock: the hook
 * deletes the drafts either before any has replaced its target or after all have, and none is made later.
 */
final class Drafts implements AutoCloseable {
    /** Moves the drafts into place. */
    interface Commit {
        void run() throws BadInputException;
    }

    private final List<Path> files = new ArrayList<>();
    private final Thread hook = new Thread(this::discard, "espalier-drafts");
    private boolean discarded;

    Drafts() {
        try {
            Runtime.getRuntime().addShutdownHook(hook);
        } catch (IllegalStateException stopping) {
            discarded = true;
        }
    }

    synchronized FileChannel create(Path draft) throws IOException {
        if (discarded) {
            throw new InterruptedIOException("the program was stopped");
        }
        FileChannel channel = FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
        files.add(draft);
        return channel;
    }

    synchronized void commit(Commit moves) throws BadInputException {
        if (discarded) {
            throw new BadInputException("the program was stopped, and no file was replaced");
        }
        moves.run();
    }

    synchronized void discard() {
        discarded = true;
        files.forEach(draft -> draft.toFile().delete());
    }

    @Override
    public void close() {
        discard();
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException stopping) {
            // The hook is running, and finds nothing left to do.
        }
    }
}
