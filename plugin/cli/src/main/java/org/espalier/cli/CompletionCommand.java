package org.espalier.cli;

import java.util.List;
import org.espalier.actions.BadInputException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** Prints the script with which a shell completes our command lines. */
final class CompletionCommand implements Command {
    private static final List<String> SHELLS = List.of("bash", "zsh", "fish");

    @Override
    public String name() {
        return "completion";
    }

    @Override
    public CommandSpec spec() {
        return Syntax.described(
                        "Print a script that lets a shell complete commands, options and choices",
                        "Load the script from the shell's start-up file, or save it among the shell's completions.",
                        List.of(
                                "completion bash > ~/.local/share/bash-completion/completions/espalier",
                                "completion zsh > \"${fpath[1]}/_espalier\"",
                                "completion fish > ~/.config/fish/completions/espalier.fish"))
                .addPositional(PositionalParamSpec.builder()
                        .paramLabel("SHELL")
                        .index("0")
                        .arity("1")
                        .required(true)
                        .type(String.class)
                        .completionCandidates(SHELLS)
                        .description("bash, zsh or fish.")
                        .build());
    }

    @Override
    public Exit run(Arguments arguments, Terminal terminal) throws BadInputException {
        String shell = arguments.positional(0).orElseThrow();
        Arguments.requireOneOf(SHELLS, shell, name());
        CompletionScripts scripts =
                new CompletionScripts(Syntax.program(Main.commands()).getCommandSpec());
        String script =
                switch (shell) {
                    case "bash" -> scripts.bash();
                    case "zsh" -> scripts.zsh();
                    default -> scripts.fish();
                };
        terminal.out().print(script);
        return Exit.DONE;
    }
}
