package org.espalier.cli;

import java.util.List;
import java.util.ServiceLoader;
import org.espalier.actions.BadInputException;
import picocli.CommandLine.Model.CommandSpec;

/** Opens the embedded editor. */
final class EditorCommand implements Command {
    static final String NAME = "editor";

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public CommandSpec spec() {
        return Syntax.command(
                "Open a small editor with the layouts in its menu",
                "Select the part to keep, then pick an item of the Layout menu. Needs a display.",
                List.of("editor in.graphml", "editor"),
                false);
    }

    @Override
    public Exit run(Arguments arguments, Terminal terminal) throws BadInputException {
        if (Arguments.isDash(arguments.positional(0))) {
            throw new BadInputException("the editor opens only files, and not standard input");
        }
        ServiceLoader.load(EditorStarter.class)
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("the editor runs only from espalier.jar"))
                .edit(arguments.input(arguments.positional(0)).flatMap(InputFile::path));
        return Exit.DONE;
    }
}
