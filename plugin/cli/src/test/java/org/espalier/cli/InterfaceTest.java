package org.espalier.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import org.apache.tinkerpop.shaded.jackson.databind.JsonNode;
import org.apache.tinkerpop.shaded.jackson.databind.ObjectMapper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Holds what scripts rely on against {@code interface.txt}. A line may be added to that file, but none may go. */
class InterfaceTest {
    private final CommandSpec program = Syntax.program(Main.commands()).getCommandSpec();
    private final Set<String> lines = new TreeSet<>();
    private final Shell shell;

    InterfaceTest(@TempDir Path folder) {
        shell = new Shell(folder);
    }

    @Test
    void commandsOptionsExitCodesAndReportFieldsAreAsListed() throws IOException {
        list(program);
        for (Exit exit : Exit.values()) {
            lines.add("exit " + exit.code() + " " + exit.name().toLowerCase(Locale.ROOT));
        }
        listAnswers();

        try (InputStream listed = InterfaceTest.class.getResourceAsStream("interface.txt")) {
            assertThat(lines)
                    .containsExactlyInAnyOrderElementsOf(
                            new String(listed.readAllBytes(), UTF_8).lines().toList());
        }
    }

    @Test
    void everyCommandHasExamples() {
        for (String command : program.subcommands().keySet()) {
            assertThat(shell.run(command + " --help")).isZero();
            assertThat(shell.takeOut()).containsSubsequence("Examples:", "  espalier " + command);
        }
        assertThat(shell.err.toString()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"bash", "zsh", "fish"})
    void completionKnowsEveryCommandOptionAndChoice(String name) {
        assertThat(shell.run("completion " + name)).isZero();

        String script = shell.takeOut();
        for (CommandLine command : program.subcommands().values()) {
            assertThat(script).contains(command.getCommandName());
            for (OptionSpec option : command.getCommandSpec().options()) {
                assertThat(script)
                        .contains(option.longestName().substring(2), String.join(" ", Syntax.choicesOf(option)));
            }
        }
    }

    private void list(CommandSpec command) {
        for (ArgSpec argument : command.args()) {
            List<String> names =
                    argument instanceof OptionSpec option ? List.of(option.names()) : List.of(argument.paramLabel());
            for (String name : names) {
                String start = command.qualifiedName() + " " + name;
                lines.add(start
                        + (argument.isOption() && argument.arity().max() > 0 ? " VALUE" : "")
                        + (argument.required() ? ", required" : "")
                        + (argument.isMultiValue() ? ", repeatable" : ""));
                Syntax.choicesOf(argument).forEach(choice -> lines.add(start + " " + choice));
            }
        }
        command.subcommands().values().forEach(each -> list(each.getCommandSpec()));
    }

    /** The graph is K3,3 with a hyperedge, so that every field has a value in some report. */
    private void listAnswers() throws IOException {
        StringBuilder graph = new StringBuilder("<graphml><graph>");
        for (int v = 0; v < 3; v++) {
            graph.append("<node id='a" + v + "'/><node id='b" + v + "'/>");
            for (int w = 0; w < 3; w++) {
                graph.append("<edge source='a" + v + "' target='b" + w + "'/>");
            }
        }
        shell.in = (graph + "<hyperedge><endpoint node='a0'/></hyperedge></graph></graphml>").getBytes(UTF_8);
        for (String line : List.of("extend --strict", "one-planar")) {
            shell.run(line + " - -o /out --report -");
            JsonNode report = new ObjectMapper().readTree(shell.takeOut());
            list("report ", report);
            lines.add("report .status " + report.required("status").asText());
        }
        shell.run("check -");
        shell.takeOut().lines().forEach(line -> lines.add("check prints " + line.substring(0, line.indexOf(':'))));
    }

    private void list(String path, JsonNode value) {
        if (value.isArray()) {
            value.forEach(item -> list(path + "[]", item));
        } else if (value.isObject()) {
            value.fieldNames().forEachRemaining(name -> list(path + "." + name, value.get(name)));
        } else {
            lines.add(path + ": " + value.getNodeType().name().toLowerCase(Locale.ROOT));
        }
    }
}
