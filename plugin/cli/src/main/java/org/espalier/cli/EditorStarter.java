package org.espalier.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.espalier.actions.BadInputException;

/** Runs the editor. The assembled jar provides it as a Java service, so the command line knows neither Swing nor OSGi. */
public interface EditorStarter {
    /**
     * Opens the editor, and returns when the user has closed it.
     *
     * @throws BadInputException if the file cannot be read or there is no display
     */
    void edit(Optional<Path> file) throws BadInputException;
}
