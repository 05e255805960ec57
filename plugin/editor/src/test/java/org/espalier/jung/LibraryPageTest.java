package org.espalier.jung;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiles and runs each Java example of the library's manual page. */
class LibraryPageTest {
    private static final Path PAGE = Path.of("../../docs/library.md");
    private static final Pattern HEADING_OR_EXAMPLE = Pattern.compile("(?ms)^## (.*?)$|^```java$(.*?)^```");

    /** The code before an example, an expression to evaluate after it, and the value that it must have. */
    private record Trial(String given, String outcome, Object expected) {}

    private static final Map<String, Trial> TRIALS = Map.of(
            "Diagrams",
            new Trial("", """
                    result instanceof Result.Drawn it
                            ? List.of(it.diagram().node(2).isPlaced(), it.inspection().counts().crossings())
                            : result""", List.of(true, 0)),
            "Allowed crossings",
            new Trial("", """
                    java.util.stream.Stream.of(pair, guarded, onceEach)
                            .map(each -> each instanceof Result.Drawn it ? it.violations() : each)
                            .toList()""", List.of(0, 0, 0)),
            "JUNG",
            new Trial("", """
                    java.util.List.of(
                            viewer.getGraphLayout().apply("b").getX(),
                            layout.apply("c").distance(0, 0) > 0,
                            layout.bends("ab").isEmpty() != layout.bends("ab again").isEmpty())""", List.of(300.0, true, true)),
            "TinkerPop",
            new Trial("", """
                    java.util.List.of(
                            kept.<Object>value("espalier.x"),
                            Math.hypot(x, added.<Double>value("espalier.y")) >= 30,
                            graph.edges().next().<Object>value("espalier.bends"))""", List.of(0, true, "")),
            "Another editor",
            new Trial("""
                    HostAction action = org.espalier.actions.MenuActions.all().stream()
                            .filter(each -> each.id().equals("keep-selection")).findFirst().orElseThrow();
                    Box box = new Box(0, 0, 30, 30);
                    Diagram diagram = Diagram.of(
                            List.of(Node.fixed("a", box), Node.fixed("b", new Box(99, 0, 30, 30)), Node.fixed("c", box)),
                            List.of(Edge.free(0, 2), Edge.free(1, 2)));
                    """, """
                    List.of(
                            reply.kind().name(),
                            sketch.undo.size(),
                            sketch.model.node(0).box().equals(box),
                            sketch.model.node(2).box().equals(box))""", List.of("DRAWN", 1, true, false)));

    @Test
    void everyExampleCompilesAndDoesWhatThePageSays(@TempDir Path folder) throws Exception {
        List<String> tried = new ArrayList<>();
        String heading = "";
        Matcher found = HEADING_OR_EXAMPLE.matcher(Files.readString(PAGE));
        while (found.find()) {
            if (found.group(1) != null) {
                heading = found.group(1);
                continue;
            }
            Trial trial = TRIALS.get(heading);
            if (trial == null) {
                throw new AssertionError("the example under '" + heading + "' has no trial");
            }
            String name = "Example" + tried.size();
            compile(folder, name, source(name, found.group(2), trial));
            assertThat(run(folder, name)).as(heading).isEqualTo(trial.expected());
            tried.add(heading);
        }
        assertThat(tried).containsExactlyInAnyOrderElementsOf(TRIALS.keySet());
    }

    private static String source(String name, String example, Trial trial) {
        return example.lines().filter(line -> line.startsWith("import ")).collect(joining("\n"))
                + "\npublic class " + name + " implements java.util.concurrent.Callable<Object> {\n"
                + "public Object call() throws Exception {\n" + trial.given()
                + example.lines().filter(line -> !line.startsWith("import ")).collect(joining("\n"))
                + "\nreturn " + trial.outcome() + ";\n}}\n";
    }

    private static void compile(Path folder, String name, String source) throws IOException {
        Path file = Files.writeString(folder.resolve(name + ".java"), source);
        ByteArrayOutputStream messages = new ByteArrayOutputStream();
        int status = ToolProvider.getSystemJavaCompiler()
                .run(
                        null,
                        messages,
                        messages,
                        "-proc:none",
                        "-cp",
                        System.getProperty("java.class.path"),
                        file.toString());
        assertThat(status).as(messages.toString(StandardCharsets.UTF_8)).isZero();
    }

    private static Object run(Path folder, String name) throws Exception {
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {folder.toUri().toURL()}, LibraryPageTest.class.getClassLoader())) {
            return ((Callable<?>) loader.loadClass(name).getConstructor().newInstance()).call();
        }
    }
}
