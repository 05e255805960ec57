package org.espalier.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.espalier.actions.BadInputException;
import org.espalier.actions.FileFaults;
import org.espalier.graphml.GraphmlDocument;

/** A GraphML file that the command line names. Without a path, it is standard input. */
record InputFile(Optional<Path> path, Terminal terminal) {
    /** One more than a document may have, so that an endless stream is refused as too large. */
    private static final int MOST_BYTES = (1 << 30) + 1;

    GraphmlDocument read() throws BadInputException {
        if (path.isPresent()) {
            terminal.progress("Reading", 0);
            return GraphmlDocument.read(path.get());
        }
        try {
            return GraphmlDocument.read(terminal.in().readNBytes(MOST_BYTES), toString());
        } catch (IOException e) {
            throw new BadInputException(this + ": cannot read: " + FileFaults.cause(e), e);
        }
    }

    /** Returns what messages call it. */
    @Override
    public String toString() {
        return path.isPresent() ? path.get().toString() : "standard input";
    }
}
