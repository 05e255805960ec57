package org.espalier.cli;

import java.io.Console;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** Finds out where a standard stream leads, which Java does not tell. */
enum Descriptor {
    OUT(1),
    ERR(2);

    private final int number;

    Descriptor(int number) {
        this.number = number;
    }

    boolean isTerminal() {
        return target().map(name -> name.matches("/dev/(pts/|tty|console).*"))
                .orElseGet(() -> hasConsole() && !Files.isRegularFile(Path.of("/dev/fd/" + number)));
    }

    /** Returns whether it is known to lead to a file or a device, and not to a pipe, whose reader is free to leave. */
    boolean isFile() {
        return target().map(name -> name.startsWith("/")).orElse(false);
    }

    /** Only Linux has this. */
    private Optional<String> target() {
        try {
            return Optional.of(
                    Files.readSymbolicLink(Path.of("/proc/self/fd/" + number)).toString());
        } catch (IOException | UnsupportedOperationException e) {
            return Optional.empty();
        }
    }

    private static boolean hasConsole() {
        Optional<Console> console = Optional.ofNullable(System.console());
        try {
            // From Java 22 on there may be a console without a terminal.
            return console.isPresent()
                    && (boolean) Console.class.getMethod("isTerminal").invoke(console.get());
        } catch (ReflectiveOperationException e) {
            return true;
        }
    }
}
