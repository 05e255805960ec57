package org.espalier.bundle;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.tinkerpop.shaded.jackson.databind.JsonNode;
import org.apache.tinkerpop.shaded.jackson.databind.ObjectMapper;
import org.espalier.Espalier;
import org.espalier.actions.BadInputException;
import org.espalier.actions.FixedPart;
import org.espalier.actions.Layers;
import org.espalier.actions.ProtectedEdges;
import org.espalier.actions.Selectors;
import org.espalier.actions.Snapshot;
import org.espalier.cli.Main;
import org.espalier.graphml.GraphmlDocument;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.espalier.model.Inspection;
import org.espalier.model.Layer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs every case in test-graphs through the command line. The README there has the format. */
class TestGraphsTest {
    private static final Path FOLDER = Path.of("..", "test-graphs");
    private static final Pattern ARGUMENT = Pattern.compile("'[^']*'|\"[^\"]*\"|\\S+");

    record Case(String line, List<Map.Entry<String, String>> expected) {
        List<String> arguments() {
            return ARGUMENT.matcher(line)
                    .results()
                    .map(word -> word.group().replaceFirst("^(['\"])(.*)\\1$", "$2"))
                    .map(word ->
                            word.endsWith(".graphml") ? FOLDER.resolve(word).toString() : word)
                    .toList();
        }

        @Override
        public String toString() {
            return line;
        }
    }

    private record Run(int exit, String printed, Path output, Path report) {}

    static List<Case> cases() throws IOException {
        List<Case> cases = new ArrayList<>();
        for (Path file : filesEndingIn(".expect")) {
            for (String line : Files.readAllLines(file)) {
                if (line.startsWith("run: ")) {
                    cases.add(new Case(line.substring("run: ".length()), new ArrayList<>()));
                } else if (!line.isBlank() && !line.startsWith("#")) {
                    String[] parts = line.split(": ", 2);
                    cases.get(cases.size() - 1).expected().add(Map.entry(parts[0], parts[1]));
                }
            }
        }
        return cases;
    }

    @Test
    void everyGraphIsInSomeCase() throws IOException {
        assertThat(cases().stream().flatMap(each -> each.arguments().stream()))
                .containsAll(
                        filesEndingIn(".graphml").stream().map(Path::toString).toList());
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("cases")
    void givesTheExpectedAnswer(Case each, @TempDir Path first, @TempDir Path second) throws Exception {
        Run run = run(each, first);
        String context = each + "\n" + run.printed();

        assertThat(each.expected()).as(context).contains(Map.entry("exit", String.valueOf(run.exit())));
        for (Map.Entry<String, String> expected : each.expected()) {
            if (expected.getKey().equals("says")) {
                assertThat(run.printed()).as(context).contains(expected.getValue());
            } else if (!expected.getKey().equals("exit")) {
                JsonNode report = new ObjectMapper().readTree(run.report().toFile());
                assertThat(report.required(expected.getKey()).asText())
                        .as("%s of %s", expected.getKey(), context)
                        .isEqualTo(expected.getValue());
            }
        }
        assertThat(Files.exists(run.report())).as(context).isEqualTo(run.exit() != 2);
        if (run.exit() != 0 || each.line().startsWith("check")) {
            assertThat(run.output()).as(context).doesNotExist();
            return;
        }
        assertThat(run.output())
                .as(context)
                .hasSameBinaryContentAs(run(each, second).output());
        if (each.line().startsWith("simultaneous")) {
            assertEachGraphIsPlane(each, run.output());
        } else if (each.line().startsWith("protect")) {
            assertNoProtectedEdgeIsCrossed(each, run.output());
        } else if (!each.line().startsWith("render") && !each.line().matches(".* --(fixed|free|from) .*")) {
            assertNothingFixedMoved(each, run.output());
        }
        if (each.line().startsWith("one-planar") && !each.line().contains("--best-effort")) {
            Inspection seen = Espalier.inspect(
                    GraphmlDocument.read(run.output()).snapshot().diagram());
            assertThat(seen.crossedEdges())
                    .as(context)
                    .hasSize(2 * seen.counts().crossings());
        }
    }

    private static void assertNoProtectedEdgeIsCrossed(Case each, Path output) throws BadInputException {
        if (each.line().matches(".* --(best-effort|method)\\b.*")) {
            return;
        }
        Snapshot drawn = GraphmlDocument.read(output).snapshot();
        int option = each.arguments().indexOf("--edges");
        List<Integer> guarded = option < 0
                ? ProtectedEdges.byProperty(drawn)
                : ProtectedEdges.bySelection(
                        drawn.diagram(),
                        new Selectors(drawn, Optional.empty())
                                .select(each.arguments().get(option + 1)));
        assertThat(Espalier.inspect(drawn.diagram()).crossedEdges()).doesNotContainAnyElementsOf(guarded);
    }

    private static void assertEachGraphIsPlane(Case each, Path output) throws BadInputException {
        Snapshot drawn = GraphmlDocument.read(output).snapshot();
        List<Layer> layers = Layers.byProperty(drawn).edges();
        // A construction may need more digits than this reading has.
        if (!each.line().matches(".* --(best-effort|method|style)\\b.*")) {
            for (Layer side : List.of(Layer.RED, Layer.BLUE)) {
                List<Edge> own = IntStream.range(0, layers.size())
                        .filter(e -> Layers.covers(layers.get(e), side))
                        .mapToObj(drawn.diagram()::edge)
                        .toList();
                assertThat(Espalier.inspect(Diagram.of(drawn.diagram().nodes(), own))
                                .crossedEdges())
                        .isEmpty();
            }
        }
    }

    private static void assertNothingFixedMoved(Case each, Path output) throws BadInputException {
        GraphmlDocument input = GraphmlDocument.read(Path.of(each.arguments().get(1)));
        Diagram before = FixedPart.byProperty(input.snapshot()).snapshot().diagram();
        Diagram after = GraphmlDocument.read(output).snapshot().diagram();
        for (int v = 0; v < before.nodes().size(); v++) {
            assertThat(after.node(v).isPlaced()).isTrue();
            if (before.node(v).isFixed()) {
                assertThat(after.node(v).box()).isEqualTo(before.node(v).box());
            }
        }
        for (int e = 0; e < before.edges().size(); e++) {
            if (before.edge(e).isFixed() && !each.line().startsWith("pin")) {
                assertThat(after.edge(e)).isEqualTo(before.edge(e));
            }
        }
    }

    private static Run run(Case each, Path folder) {
        Path output = folder.resolve(each.line().startsWith("render") ? "out.svg" : "out.graphml");
        Path report = folder.resolve("report.json");
        List<String> arguments = new ArrayList<>(each.arguments());
        arguments.addAll(List.of("--report", report.toString()));
        if (!each.line().startsWith("check")) {
            arguments.addAll(List.of("-o", output.toString()));
        }
        StringWriter printed = new StringWriter();
        PrintWriter both = new PrintWriter(printed);
        int exit = Main.run(both, both, arguments.toArray(String[]::new));
        return new Run(exit, printed.toString(), output, report);
    }

    private static List<Path> filesEndingIn(String suffix) throws IOException {
        try (Stream<Path> files = Files.list(FOLDER)) {
            return files.filter(file -> file.toString().endsWith(suffix))
                    .sorted()
                    .toList();
        }
    }
}
