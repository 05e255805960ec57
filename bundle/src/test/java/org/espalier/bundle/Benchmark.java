package org.espalier.bundle;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Times the whole {@code extend} process, in a heap of 1 GB, on street-like meshes with half their nodes free. It needs
 * only a JDK: run this file with {@code java} from the project's root. The arguments are node counts.
 */
final class Benchmark {
    private static final int PITCH = 120;
    private static final int JITTER = 18;
    private static final int RUNS = 3;

    private Benchmark() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        Path folder = Files.createDirectories(Path.of("target", "benchmark"));
        launch(List.of("./espalier", "--version"));
        System.out.println("| Nodes | Seconds, median of " + RUNS + " | Crossings | Hits | Overlaps | Bends |");
        System.out.println("|---|---|---|---|---|---|");
        for (String size : arguments.length == 0 ? new String[] {"49", "196", "1024", "10000"} : arguments) {
            int side = (int) Math.round(Math.sqrt(Integer.parseInt(size)));
            Path input = Files.writeString(folder.resolve("mesh.graphml"), mesh(side, true));
            Path report = folder.resolve("report.json");
            String output = folder.resolve("out.graphml").toString();
            double[] seconds = new double[RUNS];
            for (int run = 0; run < RUNS; run++) {
                seconds[run] = launch(
                        List.of("./espalier", "extend", input.toString(), "-o", output, "--report", report.toString()));
            }
            Arrays.sort(seconds);
            String json = Files.readString(report);
            System.out.printf(
                    Locale.ROOT,
                    "| %,d | %.2f | %s | %s | %s | %s |%n",
                    side * side,
                    seconds[RUNS / 2],
                    count(json, "crossings"),
                    count(json, "hits"),
                    count(json, "overlaps"),
                    count(json, "bends"));
        }
    }

    private static double launch(List<String> command) throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment().put("ESPALIER_JAVA_OPTS", "-Xmx1g");
        long start = System.nanoTime();
        Process process = builder.start();
        byte[] said = process.getInputStream().readAllBytes();
        if (process.waitFor() != 0) {
            System.err.write(said);
            throw new IOException(command + " ended with " + process.exitValue());
        }
        return (System.nanoTime() - start) / 1e9;
    }

    private static String count(String json, String field) {
        Matcher matcher = Pattern.compile("\"" + field + "\": *(\\d+)").matcher(json);
        return matcher.find() ? matcher.group(1) : "?";
    }

    /** Returns a mesh whose free nodes lie in a pile, or else have no position. */
    static String mesh(int side, boolean piled) {
        Random random = new Random(1);
        StringBuilder xml = new StringBuilder("""
                <graphml xmlns="http://graphml.graphdrawing.org/xmlns" xmlns:y="http://www.yworks.com/xml/graphml">
                <key for="node" id="n" yfiles.type="nodegraphics"/>
                <key for="edge" id="e" yfiles.type="edgegraphics"/>
                <key for="node" id="f" attr.name="fixed" attr.type="boolean"/>
                <graph edgedefault="undirected">
                """);
        for (int v = 0; v < side * side; v++) {
            boolean fixed = random.nextBoolean();
            int x = fixed ? PITCH * (v % side) + random.nextInt(-JITTER, JITTER + 1) : 0;
            int y = fixed ? PITCH * (v / side) + random.nextInt(-JITTER, JITTER + 1) : 0;
            if (!fixed && !piled) {
                xml.append("<node id='n" + v + "'/>\n");
                continue;
            }
            xml.append("<node id='n" + v + "'><data key='f'>" + fixed + "</data><data key='n'><y:ShapeNode>")
                    .append("<y:Geometry x='" + x + "' y='" + y
                            + "' width='30' height='30'/></y:ShapeNode></data></node>\n");
        }
        for (int v = 0; v < side * side; v++) {
            boolean right = v % side + 1 < side;
            boolean down = v / side + 1 < side;
            if (right && random.nextDouble() < 0.85) {
                xml.append(edge(v, v + 1));
            }
            if (down && random.nextDouble() < 0.85) {
                xml.append(edge(v, v + side));
            }
            if (right && down && random.nextDouble() < 0.35) {
                xml.append(random.nextBoolean() ? edge(v, v + side + 1) : edge(v + 1, v + side));
            }
        }
        return xml.append("</graph></graphml>\n").toString();
    }

    private static String edge(int source, int target) {
        return "<edge source='n" + source + "' target='n" + target + "'><data key='e'><y:PolyLineEdge>"
                + "<y:Path sx='0' sy='0' tx='0' ty='0'/></y:PolyLineEdge></data></edge>\n";
    }
}
