package org.espalier.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import org.apache.tinkerpop.shaded.jackson.databind.ObjectMapper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StreamsTest {
    private static final String LABEL = "&lt;script&gt;&amp;\"&#x9b;31m&#x7f;&#x202e;x";

    private final Path folder;
    private final Shell shell;

    StreamsTest(@TempDir Path folder) throws IOException {
        this.folder = folder;
        shell = new Shell(folder);
        shell.in = complete(4);
        Files.write(folder.resolve("in"), shell.in);
    }

    @Test
    void aPipeCarriesTheBytesOfTheFile() throws IOException {
        assertThat(shell.run("extend /in -o /out")).isZero();
        assertThat(shell.run("extend - -o -")).isZero();
        assertThat(folder.resolve("out")).hasBinaryContent(shell.out.toByteArray());
        assertThat(shell.err.toString()).contains("standard output: placed 4");

        shell.in = shell.takeOut().getBytes(UTF_8);
        assertThat(shell.run("render /out -o /out.png")).isZero();
        assertThat(shell.run("render - -o - --format png")).isZero();
        assertThat(folder.resolve("out.png")).hasBinaryContent(shell.out.toByteArray());
    }

    @ParameterizedTest
    @ValueSource(strings = {"check -", "extend - -o /out", "render - -o /out.svg"})
    void theReportHasStandardOutputToItself(String line) throws IOException {
        assertThat(shell.run(line + " --report - --quiet")).isZero();

        String json = shell.takeOut();
        assertThat(json).endsWith("}\n");
        assertThat(new ObjectMapper().readTree(json).required("status").asText())
                .isEqualTo("drawn");
        assertThat(shell.err.toString()).isEmpty();
    }

    @Test
    void aFailedStandardOutputLeavesTheOtherFiles() throws IOException {
        Files.writeString(folder.resolve("red"), "precious");
        shell.bytesOut = OutputStream.nullOutputStream();
        shell.bytesOut.close();

        assertThat(shell.run("simultaneous /in - -o - --red-output /red --blue-output /blue"))
                .isEqualTo(2);

        assertThat(shell.err.toString())
                .contains("standard output: cannot write")
                .hasLineCount(1);
        assertThat(folder.resolve("red")).hasContent("precious");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("in", "red");
    }

    @Test
    void aLabelStaysText() throws IOException {
        shell.in = complete(5);

        assertThat(shell.run("extend - -o /out --strict --quiet --report -")).isEqualTo(1);
        String json = shell.takeOut();
        assertThat(shell.run("check -")).isEqualTo(1);
        String answer = shell.takeOut();
        assertThat(shell.run("render - -o -")).isZero();

        assertThat(new ObjectMapper()
                        .readTree(json)
                        .at("/obstruction/nodes/0/label")
                        .asText())
                .startsWith("<script>&\"\u009b31m\u007f");
        assertThat(new String[] {json, answer, shell.err.toString()})
                .allSatisfy(text -> assertThat(text).contains("<script>").matches("[ -~\\r\\n]*"));
        assertThat(shell.takeOut()).contains("&lt;script&gt;").doesNotContain("<script", "\u009b");
    }

    @ParameterizedTest
    @ValueSource(strings = {"tr-TR", "de-DE", "ar-EG"})
    void theLocaleChangesNothing(String tag) {
        String plain = everyOutput();
        Locale old = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag(tag));
        try {
            assertThat(everyOutput()).isEqualTo(plain);
        } finally {
            Locale.setDefault(old);
        }
    }

    private String everyOutput() {
        assertThat(shell.run("extend - -o /out --gap 12.5 --report -")).isZero();
        assertThat(shell.run("pin /out -o - --style grid")).isZero();
        assertThat(shell.run("check /out")).isZero();
        assertThat(shell.run("render /out -o -")).isZero();
        return shell.takeOut();
    }

    @Test
    @Timeout(60)
    void theBarNeverGoesBackAndWipesItself() throws InterruptedException {
        StringWriter screen = new StringWriter();
        ProgressBar bar = new ProgressBar(new PrintWriter(screen), () -> true, Duration.ZERO);

        bar.show("Sketching", 0.5);
        bar.show("Testing", 0);
        while (!screen.toString().contains("Testing")) {
            Thread.sleep(5);
        }
        bar.close();

        assertThat(screen.toString()).contains("[##########----------]  50%").doesNotContain("  0%", "\n");
        assertThat(screen.toString()).matches("(?s).*\r {40,}\r");
    }

    private static byte[] complete(int size) {
        StringBuilder text = new StringBuilder("<graphml><key id='l' for='node' attr.name='label'/><graph>");
        for (int v = 0; v < size; v++) {
            text.append("<node id='v" + v + "'><data key='l'>" + LABEL + v + "</data></node>");
            for (int w = 0; w < v; w++) {
                text.append("<edge source='v" + v + "' target='v" + w + "'/>");
            }
        }
        return text.append("</graph></graphml>").toString().getBytes(UTF_8);
    }
}
