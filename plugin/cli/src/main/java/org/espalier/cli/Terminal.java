package org.espalier.cli;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.util.List;
import org.espalier.actions.BadInputException;
import org.espalier.actions.OutputFile;
import org.espalier.actions.Words;
import org.espalier.model.Monitor;

/** The standard streams: results go out, and messages and progress to err. A message is one line, whatever it quotes. */
final class Terminal implements Monitor {
    private final InputStream in;
    private final OutputStream bytesOut;
    private final PrintWriter out;
    private final PrintWriter err;
    private final ProgressBar bar;
    private boolean quiet;

    /** {@code bytesOut} and {@code out} are one stream, for files and for lines of text. */
    Terminal(InputStream in, OutputStream bytesOut, PrintWriter out, PrintWriter err, ProgressBar bar) {
        this.in = in;
        this.bytesOut = bytesOut;
        this.out = out;
        this.err = err;
        this.bar = bar;
    }

    InputStream in() {
        return in;
    }

    OutputFile output() {
        return OutputFile.into(bytesOut, "standard output");
    }

    PrintWriter out() {
        bar.close();
        return out;
    }

    PrintWriter err() {
        bar.close();
        return err;
    }

    void beQuiet() {
        quiet = true;
        bar.close();
    }

    @Override
    public boolean isCancelled() {
        // Ctrl-C ends the whole program.
        return false;
    }

    @Override
    public void progress(String stage, double fraction) {
        bar.show(stage, fraction);
    }

    /** Writes all or none. The bar goes first, since an output may be the same screen. */
    void write(List<OutputFile.Content> contents) throws BadInputException {
        bar.close();
        OutputFile.write(contents);
    }

    /** Prints a line of the result. */
    void print(String line) {
        out().println(harmless(line));
    }

    /** Tells what a quiet run keeps to itself. */
    void say(String message) {
        if (!quiet) {
            insist(message);
        }
    }

    void insist(String message) {
        err().println(harmless(message));
    }

    void warn(List<String> warnings) {
        warnings.forEach(warning -> say("warning: " + warning));
    }

    void fail(String message) {
        insist("espalier: " + message);
    }

    /** Returns whether a terminal would obey this character, or turn the text after it round. */
    static boolean isControl(int c) {
        return Character.isISOControl(c) || (c >= 0x2028 && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
    }

    private static String harmless(String text) {
        StringBuilder line = new StringBuilder();
        for (char c : Words.oneLine(text).toCharArray()) {
            if (!isControl(c)) {
                line.append(c);
            }
        }
        return line.toString();
    }
}
