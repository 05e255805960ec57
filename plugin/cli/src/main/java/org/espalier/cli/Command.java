package org.espalier.cli;

import org.espalier.actions.BadInputException;
import picocli.CommandLine.Model.CommandSpec;

/** One subcommand. Specs are built in code: they follow the actions' declarations, and reflection would slow the start. */
interface Command {
    String name();

    CommandSpec spec();

    Exit run(Arguments arguments, Terminal terminal) throws BadInputException;
}
