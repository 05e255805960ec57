package org.espalier.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.tinkerpop.shaded.jackson.databind.JsonNode;
import org.apache.tinkerpop.shaded.jackson.databind.ObjectMapper;
import org.espalier.Espalier;
import org.espalier.actions.LayoutAction;
import org.espalier.actions.Promise;
import org.espalier.actions.Setting;
import org.espalier.model.DecimalPoint;
import org.espalier.model.DecimalRoute;
import org.espalier.model.ExactDrawing;
import org.espalier.model.Method;
import org.espalier.model.Node;
import org.espalier.model.Obstruction;
import org.espalier.model.Point;
import org.espalier.model.Result;
import org.espalier.model.UnsuitableInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MainTest {
    private static final String GRAPH = """
            <graphml><key id="l" for="node" attr.name="label" attr.type="string"/><graph>
            <node id="a"><data key="l">say "hi" \\
            twice</data></node><node id="b"/><edge id="ab" source="a" target="b"/>
            </graph></graphml>
            """;

    private final Path folder;
    private final Shell shell;
    private final StringWriter err;

    MainTest(@TempDir Path folder) throws IOException {
        this.folder = folder;
        shell = new Shell(folder);
        err = shell.err;
        Files.writeString(folder.resolve("in.graphml"), GRAPH);
        Files.writeString(folder.resolve("cut.graphml"), GRAPH.substring(0, 90));
        Files.writeString(folder.resolve("old.graphml"), "precious");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            extnd /in.graphml                                        | did you mean extend
            extend /in.graphml                                       | --output
            extend /in.graphml -o /old.graphml --strikt              | did you mean --strict
            extend /in.graphml -o /old.graphml --gap wide            | --gap: expected a number, not 'wide'
            extend /in.graphml -o /old.graphml --gap 0               | above 0
            extend /in.graphml -o /old.graphml --time-limit -1       | negative
            extend /in.graphml -o /old.graphml --method magic        | expected auto
            pin /in.graphml -o /old.graphml --style wavy             | expected polyline
            extend /in.graphml -o /old.graphml --match id            | --match needs --from
            extend /in.graphml -o /old.graphml --free nobody         | in.graphml: --free: no node or edge
            extend /in.graphml -o /old.graphml --report /old.graphml | a file of its own
            extend /in.graphml -o /old.graphml --report /no/r.json   | its folder does not exist
            pin /in.graphml -o /old.graphml --embedding /in.graphml  | gives no position to the node
            pin /in.graphml -o /old.graphml --embedding /cut.graphml | cut.graphml
            extend /missing.graphml -o /old.graphml                  | missing.graphml
            extend /cut.graphml -o /old.graphml                      | cut.graphml
            extend /in.graphml -o /                                  | it is a folder
            render /in.graphml -o /old.graphml                       | .svg or .png
            render /in.graphml -o /x.svg --side-by-side              | in.graphml: there are no two graphs
            simultaneous /in.graphml -o /old.graphml                 | in.graphml: no node or edge has a layer
            simultaneous /in.graphml -o /old.graphml --match id      | --match needs a second file
            simultaneous /in.graphml -o /old.graphml --style short   | expected few-bends or straight-red or grid
            simultaneous /in.graphml /cut.graphml -o /old.graphml    | cut.graphml
            simultaneous /in.graphml /old.graphml -o /x --report /old.graphml | a file of its own
            simultaneous /in.graphml /in.graphml -o /x --red-output /x | a file of its own
            simultaneous /in.graphml /in.graphml -o /x --blue-output /no/b | its folder does not exist
            protect /in.graphml -o /old.graphml                      | or choose them with --edges
            protect /in.graphml -o /old.graphml --edges nobody       | in.graphml: --edges: no node or edge
            protect /in.graphml -o /old.graphml --edges a            | matches only nodes
            protect /in.graphml -o /old.graphml --embedding /in.graphml | unknown option
            one-planar /in.graphml -o /old.graphml --strict          | unknown option
            render /in.graphml -o /x.svg --side-by-side --edges ab   | do not go together
            render /in.graphml -o /x.svg --format png                | contradicts --format png
            render /in.graphml -o - --format pgn                     | did you mean png
            pin /in.graphml -o /old.graphml --stlye grid             | did you mean --style
            pin /in.graphml --ouput=x                                | did you mean --output
            pin /in.graphml -o /old.graphml --style ortho            | did you mean orthogonal
            pin /in.graphml -o /old.graphml --gap 1,5                | with a point
            pin /in.graphml -o /old.graphml --gap 1 --gap 2          | only once
            pin /in.graphml -o /old.graphml --best-effort            | it is for simultaneous, protect, one-planar
            --quiet check /in.graphml                                | it goes after the command
            help                                                     | did you mean --help
            completion bsah                                          | did you mean bash
            extend /in.graphml -o /old.graphml --fixed a --free a,b  | contradict each other
            extend - -o /old.graphml                                 | standard input
            extend - -o /old.graphml --from -                        | --from and IN cannot share standard input
            simultaneous - - -o /old.graphml                         | IN and IN2 cannot share standard input
            extend /in.graphml -o - --report -                       | cannot share standard output
            extend /cut.graphml -o - --quiet                         | cut.graphml
            editor -                                                 | only files
            """)
    void badInputGetsOneLineAndHarmsNothing(String line, String cause) {
        assertThat(run(line)).isEqualTo(2);

        assertThat(err.toString()).startsWith("espalier: ").contains(cause).hasLineCount(1);
        assertThat(shell.takeOut()).isEmpty();
        assertThat(folder.resolve("old.graphml")).hasContent("precious");
        assertThat(folder.toFile().list()).hasSize(3);
    }

    @Test
    void helpShowsEveryDeclaredSetting() {
        for (LayoutAction action : LayoutAction.ALL) {
            assertThat(run(action.name() + " --help")).isZero();
            assertThat(shell.takeOut())
                    .contains(action.settings().stream().map(Setting::name).toList());
        }
    }

    @Test
    void twoFilesGiveThreeAndMayKeepTheFirstOnesPlaces() throws IOException {
        Files.writeString(folder.resolve("two.graphml"), GRAPH.replace("\"b\"", "\"c\""));
        assertThat(run("extend /in.graphml -o /in.graphml")).isZero();
        String line = "simultaneous /in.graphml /two.graphml -o /both --red-output /red --blue-output /blue";

        assertThat(run(line + " --keep-nodes")).isZero();

        assertThat(err.toString()).contains("placed 1 of 3 nodes", "neither graph crosses itself; 0 red-blue");
        assertThat(folder.resolve("both")).content().contains(">red<", ">blue<", ">both<");
        assertThat(folder.resolve("red")).hasSameBinaryContentAs(folder.resolve("in.graphml"));
        assertThat(folder.resolve("blue"))
                .content()
                .contains("\"c\"", "Geometry")
                .doesNotContain("\"b\"", "layer");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            protect --edges ab  | 0    | no protected edge is crossed; 0 crossings among the others
            protect --edges a,b | 0    | no protected edge is crossed
            one-planar          | 0    | no edge is crossed twice; 0 crossings
            extend              | null | 1 edge; 0 crossings
            """)
    void violationsAreReportedWhereSomeCrossingsAreAllowed(String command, String violations, String summary)
            throws IOException {
        assertThat(run(command + " /in.graphml -o /out --report /report.json")).isZero();

        assertThat(err.toString()).contains(summary);
        assertThat(report().required("violations").asText()).isEqualTo(violations);
    }

    @Test
    void theOutputMayBeTheInput() {
        assertThat(run("extend /in.graphml -o /in.graphml")).isZero();

        assertThat(folder.resolve("in.graphml")).content().contains("Geometry", "twice");
        assertThat(err.toString()).contains("placed 2 of 2 nodes").hasLineCount(1);
    }

    @Test
    void settingsReachTheLayoutAndUndecidedIsReported() throws IOException {
        Exit exit = runWith("--strict --gap 7 --crossing-cost 1e3 --time-limit 0.5", (diagram, settings, monitor) -> {
            assertThat(settings.options().strict()).isTrue();
            assertThat(settings.options().gap()).hasValue(7);
            assertThat(settings.options().crossingCost()).hasValue(1000);
            assertThat(settings.options().timeLimit()).hasValue(Duration.ofMillis(500));
            return new Result.Undecided("time ran out", List.of("late"));
        });

        assertThat(exit.code()).as(err.toString()).isEqualTo(3);
        assertThat(report().required("status").asText()).isEqualTo("undecided");
        assertThat(report().required("warnings").toString()).isEqualTo("[\"late\"]");
        assertThat(folder.resolve("old.graphml")).hasContent("precious");
    }

    @Test
    void anObstructionIsReportedByIdAndLabel() throws IOException {
        Obstruction obstruction = new Obstruction(List.of(0, 1), List.of(0), "it is walled in");

        Exit exit = runWith("--strict", (diagram, settings, monitor) -> new Result.Impossible(obstruction, List.of()));

        assertThat(exit.code()).isEqualTo(1);
        assertThat(report().at("/obstruction/nodes/0/label").asText()).isEqualTo("say \"hi\" \\\ntwice");
        assertThat(report().at("/obstruction/edges/0/target").asText()).isEqualTo("b");
        assertThat(report().required("crossings").isNull()).isTrue();
        assertThat(err.toString()).contains("why: it is walled in");
    }

    @Test
    void ourOwnFaultsAreNeverTakenForAnAnswer() {
        Exit crash = runWith("--strict", (diagram, settings, monitor) -> {
            throw new StackOverflowError();
        });
        Exit full = runWith("--strict", (diagram, settings, monitor) -> {
            throw new OutOfMemoryError();
        });

        assertThat(List.of(crash.code(), full.code())).containsOnly(70);
        assertThat(err.toString()).contains("internal error", "JAVA_OPTS=-Xmx");
    }

    @Test
    void theMethodAndTheEmbeddingReachTheLayoutWhoseRefusalIsBadInput() {
        assertThat(run("extend /in.graphml -o /other.graphml")).isZero();

        Exit exit = runWith("--method theorem --embedding /other.graphml --match id", (diagram, settings, monitor) -> {
            assertThat(settings.options().method()).isEqualTo(Method.THEOREM);
            assertThat(settings.options().embedding().orElseThrow().nodes())
                    .hasSize(2)
                    .allMatch(Node::isPlaced);
            throw new UnsuitableInputException("it does not suit");
        });

        assertThat(exit.code()).as(err.toString()).isEqualTo(2);
        assertThat(err.toString()).contains("in.graphml: it does not suit");
        assertThat(folder.resolve("old.graphml")).hasContent("precious");
    }

    @Test
    void anExactDrawingIsWrittenInFull() {
        String digits = "500.000000000000000000000000000001";
        DecimalPoint bend = new DecimalPoint(new BigDecimal(digits), BigDecimal.ONE);
        ExactDrawing exact = new ExactDrawing(
                Map.of(0, DecimalPoint.ORIGIN, 1, DecimalPoint.of(new Point(0, 200))),
                Map.of(0, new DecimalRoute(DecimalPoint.ORIGIN, List.of(bend), DecimalPoint.ORIGIN)));

        Exit exit = runWith(
                "--strict",
                (diagram, settings, monitor) -> new Result.Drawn(
                        exact.roundedInto(diagram),
                        Espalier.inspect(diagram),
                        "",
                        "",
                        Optional.empty(),
                        List.of(),
                        false,
                        Optional.of(exact)));

        assertThat(exit.code()).as(err.toString()).isZero();
        assertThat(folder.resolve("old.graphml")).content().contains("x=\"" + digits + "\" y=\"1\"");
    }

    private int run(String line) {
        return shell.run(line);
    }

    private Exit runWith(String options, LayoutAction.Layout layout) {
        LayoutAction action = new LayoutAction(
                "try",
                "",
                "",
                LayoutAction.Keeps.FIXED_PART,
                Promise.NO_CROSSING,
                LayoutAction.EXTEND.settings(),
                List.of(),
                layout);
        return shell.run(
                List.of(new LayoutCommand(action)), "try /in.graphml -o /old.graphml --report /report.json " + options);
    }

    private JsonNode report() throws IOException {
        return new ObjectMapper().readTree(folder.resolve("report.json").toFile());
    }
}
