package org.espalier.felix;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;

/** A private temporary folder that is deleted on close, or when a signal ends the JVM before that. */
final class ScratchFolder implements AutoCloseable {
    private final Path path;

    ScratchFolder() throws IOException {
        path = Files.createTempDirectory("espalier-");
        Runtime.getRuntime().addShutdownHook(new Thread(this::close, "espalier clean-up"));
    }

    Path path() {
        return path;
    }

    /** Deletes all that it can. A file that the system still holds is not worth an error after the user's work is done. */
    @Override
    public synchronized void close() {
        delete(path.toFile());
    }

    private static void delete(File file) {
        File[] children = Files.isDirectory(file.toPath(), LinkOption.NOFOLLOW_LINKS) ? file.listFiles() : null;
        if (children != null) {
            for (File child : children) {
                delete(child);
            }
        }
        file.delete();
    }
}
