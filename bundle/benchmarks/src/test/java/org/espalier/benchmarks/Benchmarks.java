package org.espalier.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.espalier.actions.BadInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command that runs the chosen sections and prints their Markdown tables. */
@Command(name = "bundle/benchmarks/run", description = "Prints the tables of docs/performance.md.")
public final class Benchmarks implements Callable<Integer> {
    @Parameters(paramLabel = "SECTION", description = "Any of ${COMPLETION-CANDIDATES}. Default: all but the last two.")
    private List<Section> sections = List.of();

    @Option(
            names = "--meshes",
            paramLabel = "FOLDER",
            description = "Read meshN.graphml from here for each size N, instead of generating it.")
    private @Nullable Path meshes;

    @Option(
            names = "--nodes",
            paramLabel = "N",
            split = ",",
            description = "These sizes instead of each section's own.")
    private List<Integer> sizes = List.of();

    @Option(names = "--runs", paramLabel = "N", description = "Exactly this many runs for each median.")
    private @Nullable Integer runs;

    @Option(names = "--help", usageHelp = true, description = "Show this help.")
    private boolean help;

    public static void main(String[] arguments) {
        System.exit(new CommandLine(new Benchmarks())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .execute(arguments));
    }

    @Override
    public Integer call() throws Exception {
        if (sizes.stream().anyMatch(size -> size < 4) || (runs != null && runs < 1)) {
            System.err.println("--nodes must be at least 4, and --runs at least 1");
            return 2;
        }
        Bench bench = new Bench(
                Path.of(System.getProperty("espalier.root")), Optional.ofNullable(meshes), Optional.ofNullable(runs));
        List<Section> chosen =
                sections.isEmpty() ? List.copyOf(EnumSet.range(Section.SMALL, Section.EDITOR)) : sections;
        System.out.printf(
                "%d cores, %s %s, Java %s.%n",
                Runtime.getRuntime().availableProcessors(),
                System.getProperty("os.name"),
                System.getProperty("os.arch"),
                System.getProperty("java.version"));
        int exit = 0;
        for (Section section : chosen) {
            System.out.printf("%n## %s%n%n", section.title);
            try {
                section.work.print(bench, sizes.isEmpty() ? section.sizes : sizes);
            } catch (IOException | BadInputException e) {
                System.out.println("Failed: " + e.getMessage());
                exit = 1;
            }
        }
        return exit;
    }
}
