package org.espalier.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Where the benchmarks get their inputs, and how they run and time a process. */
final class Bench {
    static final String HEAP = "-Xmx2g";

    private static final int MOST_RUNS = 5;
    /** No further run of one command starts after this long. */
    private static final double PATIENCE_SECONDS = 12;

    private static final Pattern PEAK = Pattern.compile("VmHWM:\\s*(\\d+) kB");
    private static final int PEAK_POLL_MILLIS = 50;

    private final Path root;
    private final Path folder;
    private final Optional<Path> givenMeshes;
    private final Optional<Integer> runs;

    Bench(Path root, Optional<Path> givenMeshes, Optional<Integer> runs) throws IOException {
        this.root = root;
        this.givenMeshes = givenMeshes;
        this.runs = runs;
        folder = Files.createDirectories(root.resolve("target/benchmarks"));
    }

    Path inProject(String path) {
        return root.resolve(path);
    }

    /** Returns the path of a scratch file. */
    Path file(String name) {
        return folder.resolve(name);
    }

    /** Returns the file of a mesh with about this many nodes, half of them free. */
    Path mesh(int size) throws IOException {
        String name = "mesh" + size + ".graphml";
        if (givenMeshes.isEmpty()) {
            Meshes.write(Meshes.halfFree(size), true, file(name));
            return file(name);
        }
        Path given = givenMeshes.get().resolve(name);
        if (!Files.isRegularFile(given)) {
            throw new IOException("there is no " + given);
        }
        return given;
    }

    /** Returns the command for a JVM of its own, with the collector and the compiler that the launcher picks. */
    static List<String> java(String heap, Class<?> main, List<?> arguments) {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-XX:+UseSerialGC", heap));
        if (Runtime.getRuntime().availableProcessors() <= 2) {
            command.add("-XX:TieredStopAtLevel=1");
        }
        Stream.of(System.getenv().getOrDefault("JAVA_OPTS", "").split("\\s+"))
                .filter(option -> !option.isEmpty())
                .forEach(command::add);
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
        arguments.forEach(argument -> command.add(argument.toString()));
        return command;
    }

    /** Runs a benchmark that prints its own table. */
    void show(Class<?> main, List<?> arguments) throws IOException, InterruptedException {
        System.out.print(run(java(HEAP, main, arguments)).output());
    }

    /** Returns whether a command is installed and succeeds. */
    boolean works(List<String> command) throws InterruptedException {
        try {
            run(command);
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    /** Runs a command several times, and returns the run of median time; of two such, the slower. */
    Run median(List<String> command) throws IOException, InterruptedException {
        List<Run> done = new ArrayList<>();
        double spent = 0;
        while (done.size() < runs.orElse(MOST_RUNS) && (runs.isPresent() || spent < PATIENCE_SECONDS)) {
            done.add(run(command));
            spent += done.get(done.size() - 1).seconds();
        }
        done.sort(Comparator.comparingDouble(Run::seconds));
        return done.get(done.size() / 2);
    }

    Run run(List<String> command) throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(command)
                .redirectOutput(file("stdout").toFile())
                .redirectError(file("stderr").toFile());
        builder.environment().put("ESPALIER_JAVA_OPTS", HEAP);
        long start = System.nanoTime();
        Process process = builder.start();
        long peak = 0;
        while (!process.waitFor(PEAK_POLL_MILLIS, TimeUnit.MILLISECONDS)) {
            peak = Math.max(peak, peakMegabytes(process));
        }
        double seconds = (System.nanoTime() - start) / 1e9;
        if (process.exitValue() != 0) {
            throw new IOException(
                    command.get(0) + " ended with " + process.exitValue() + ": " + Files.readString(file("stderr")));
        }
        return new Run(seconds, peak, Files.readString(file("stdout")));
    }

    private static long peakMegabytes(Process process) {
        try {
            Matcher peak = PEAK.matcher(Files.readString(Path.of("/proc", Long.toString(process.pid()), "status")));
            return peak.find() ? Long.parseLong(peak.group(1)) / 1024 : 0;
        } catch (IOException e) {
            // The process has just ended, or this is not Linux.
            return 0;
        }
    }

    /** A finished process. Its peak of resident memory is 0 where the system does not tell. */
    record Run(double seconds, long peakMegabytes, String output) {
        String peak() {
            return peakMegabytes == 0 ? "unknown" : Table.cell(peakMegabytes);
        }
    }
}
