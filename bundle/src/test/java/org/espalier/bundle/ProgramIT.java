package org.espalier.bundle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.espalier.bundle.EditorInFelixIT.METRO;
import static org.espalier.bundle.Patience.eventually;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import javax.swing.JFrame;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIf;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The built jar as a program, with nothing else on its class path. */
class ProgramIT {
    private final Path folder;
    private final Path scratch;
    private final Path log;

    ProgramIT(@TempDir Path folder) throws IOException {
        this.folder = folder;
        scratch = Files.createDirectory(folder.resolve("scratch"));
        log = folder.resolve("log");
    }

    @Test
    void aFileCommandLoadsNeitherFelixNorSwing() throws Exception {
        Process process = java("-verbose:class", "extend", METRO.toString(), "-o", folder + "/out.graphml")
                .start();

        assertThat(process.waitFor()).isZero();
        assertThat(log).content().contains("org.espalier.Espalier").doesNotContain("felix", "org.osgi", "javax.swing");
    }

    @Test
    void theEmbeddedLibrariesSufficeForGremlinAndPictures() throws Exception {
        String selector =
                "gremlin:g.V().repeat(both()).times(2).simplePath().where(count().math('_+1').is(2)).limit(3)";
        Process process = java("-ea", "render", METRO.toString(), "-o", folder + "/out.png", "--free", selector)
                .start();

        assertThat(process.waitFor()).as(() -> said().toString()).isZero();
        assertThat(said()).last().asString().endsWith("pixels");
        assertThat(log).content().doesNotContain("SLF4J");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void theEditorSaysThatThereIsNoDisplay() throws Exception {
        ProcessBuilder builder = java("-ea", "editor");
        builder.environment().remove("DISPLAY");

        assertRefused(builder, "needs a display");
    }

    @Test
    @DisabledIf(Windows.NO_DISPLAY)
    void theEditorRefusesABadFile() throws Exception {
        Path cut = Files.writeString(folder.resolve("cut.graphml"), "<graphml><graph>");

        assertRefused(java("-ea", "editor", cut.toString()), "cut.graphml");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    @DisabledIf(Windows.NO_DISPLAY)
    void aTerminatedEditorLeavesNoCache() throws Exception {
        Process process = java("-verbose:class", "editor").start();
        try {
            eventually(() -> assertThat(log).content().contains("org.espalier.osgi.ActionTracker"));
            assertThat(scratch).isNotEmptyDirectory();
        } finally {
            process.destroy();
        }

        assertThat(process.waitFor(1, TimeUnit.MINUTES)).isTrue();
        assertThat(scratch).isEmptyDirectory();
    }

    /** This one runs in the test's JVM, where the window can be read. */
    @Test
    @DisabledIf(Windows.NO_DISPLAY)
    void theEditorOpensInsideFelixWithTheFourActions() throws Exception {
        StringWriter said = new StringWriter();
        PrintWriter terminal = new PrintWriter(said);
        URL[] jar = {TestFramework.JAR.toUri().toURL()};
        try (URLClassLoader program = new URLClassLoader(jar, ClassLoader.getPlatformClassLoader())) {
            Method run = program.loadClass("org.espalier.cli.Main")
                    .getMethod("run", PrintWriter.class, PrintWriter.class, String[].class);
            FutureTask<Object> exit = new FutureTask<>(
                    () -> run.invoke(null, terminal, terminal, new String[] {"editor", METRO.toString()}));
            Thread main = new Thread(exit, "program");
            main.setContextClassLoader(program);
            main.start();

            JFrame window = Windows.awaitEditor();
            eventually(() -> assertThat(Windows.layoutMenu(window)).containsSequence(EditorInFelixIT.TITLES));
            assertThat(window.getTitle()).contains("metro");
            assertThat(Patience.threads()).extracting(Thread::getName).contains("FelixStartLevel");
            Windows.close(window);

            assertThat(exit.get(1, TimeUnit.MINUTES)).isEqualTo(0);
            assertThat(said.toString()).isEmpty();
            eventually(() -> assertThat(Patience.threads())
                    .noneMatch(thread -> thread.getName().startsWith("Felix")));
        }
    }

    private void assertRefused(ProcessBuilder builder, String cause) throws Exception {
        assertThat(builder.start().waitFor()).isEqualTo(2);
        assertThat(said()).singleElement().asString().startsWith("espalier: ").contains(cause);
        assertThat(scratch).isEmptyDirectory();
    }

    private List<String> said() {
        try {
            return Files.readAllLines(log);
        } catch (IOException e) {
            throw new AssertionError(e);
        }
    }

    private ProcessBuilder java(String jvmOption, String... arguments) {
        List<String> line = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                jvmOption,
                "-Djava.io.tmpdir=" + scratch,
                "-jar",
                TestFramework.JAR.toString()));
        line.addAll(List.of(arguments));
        ProcessBuilder builder =
                new ProcessBuilder(line).redirectErrorStream(true).redirectOutput(log.toFile());
        // The JVM would announce these on a line of its own.
        builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        return builder;
    }
}
