package org.espalier.cli;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;

/** Runs command lines on streams in memory. A word that starts with a slash is a path in the test's folder. */
final class Shell {
    final ByteArrayOutputStream out = new ByteArrayOutputStream();
    final StringWriter err = new StringWriter();
    OutputStream bytesOut = out;
    byte[] in = {};

    private final Path folder;

    Shell(Path folder) {
        this.folder = folder;
    }

    int run(String line) {
        return run(Main.commands(), line).code();
    }

    Exit run(List<Command> commands, String line) {
        PrintWriter messages = new PrintWriter(err);
        Terminal terminal = new Terminal(
                new ByteArrayInputStream(in),
                bytesOut,
                new PrintWriter(out, true, StandardCharsets.UTF_8),
                messages,
                new ProgressBar(messages, () -> false, Duration.ZERO));
        String[] words = Stream.of(line.split(" "))
                .map(word -> word.startsWith("/") ? folder + word : word)
                .toArray(String[]::new);
        return Main.run(commands, terminal, words);
    }

    /** Returns what was printed since the last call. */
    String takeOut() {
        String text = out.toString(StandardCharsets.UTF_8);
        out.reset();
        return text;
    }
}
