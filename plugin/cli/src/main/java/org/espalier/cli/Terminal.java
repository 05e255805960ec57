package org.espalier.cli;

import java.io.PrintWriter;
import java.util.List;
import org.espalier.actions.Words;

/** Where results and messages go. A message is one line, whatever the labels in it hold. */
record Terminal(PrintWriter out, PrintWriter err) {
    void say(String message) {
        err.println(Words.oneLine(message));
    }

    void warn(List<String> warnings) {
        warnings.forEach(warning -> say("warning: " + warning));
    }

    void fail(String message) {
        say("espalier: " + message);
    }
}
