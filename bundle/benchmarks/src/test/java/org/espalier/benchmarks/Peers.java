package org.espalier.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.espalier.model.Box;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.espalier.model.Node;
import org.espalier.model.Point;
import org.espalier.model.Route;

/** Runs the tools that people use today on the same problem, and reads their drawings back for our verifier. */
final class Peers {
    static final String NO_NEATO = "Skipped: Graphviz's neato is not on the PATH.";
    static final String NO_LIBAVOID = "Skipped: Node.js is not on the PATH, or finds no libavoid-js 0.5 in NODE_PATH.";

    /** Graphviz measures in inches. */
    private static final double INCH = 72;

    private static final String DRIVER = "bundle/benchmarks/libavoid.mjs";

    private Peers() {}

    static boolean hasNeato(Bench bench) throws InterruptedException {
        return bench.works(List.of("neato", "-V"));
    }

    static boolean hasLibavoid(Bench bench) throws InterruptedException {
        return bench.works(List.of("node", bench.inProject(DRIVER).toString()));
    }

    static Drawing neato(Bench bench, Diagram problem) throws IOException, InterruptedException {
        Path input = Files.writeString(bench.file("peer.dot"), dot(problem));
        Bench.Run run = bench.median(List.of("neato", "-Gmode=KK", "-Tplain", input.toString()));
        return new Drawing(placed(problem, run.output()), run.seconds());
    }

    /** Routes the free edges of a drawing anew. The router gets the fixed edges too, so that it can avoid them. */
    static Drawing libavoid(Bench bench, Drawing placed) throws IOException, InterruptedException {
        Diagram diagram = placed.diagram();
        List<String> lines = new ArrayList<>();
        for (Node node : diagram.nodes()) {
            Box box = node.box();
            lines.add("box " + box.x() + " " + box.y() + " " + box.width() + " " + box.height());
        }
        diagram.edges().forEach(edge -> lines.add("edge " + edge.source() + " " + edge.target()));
        Path input = Files.write(bench.file("boxes.txt"), lines);
        Path output = bench.file("routes.txt");
        Bench.Run run =
                bench.median(List.of("node", bench.inProject(DRIVER).toString(), input.toString(), output.toString()));
        return new Drawing(routed(diagram, Files.readAllLines(output)), placed.seconds() + run.seconds());
    }

    /** Pins the fixed nodes, and asks for edges as long as the median fixed one. */
    static String dot(Diagram problem) {
        double[] lengths = problem.edges().stream()
                .filter(Edge::isFixed)
                .mapToDouble(edge -> centre(problem, edge.source()).distanceTo(centre(problem, edge.target())))
                .sorted()
                .toArray();
        StringBuilder dot = new StringBuilder("graph {\nnode [shape=box fixedsize=true label=\"\"]\n");
        dot.append(format("edge [len=%f]\n", lengths.length == 0 ? 1 : lengths[lengths.length / 2] / INCH));
        for (int v = 0; v < problem.nodes().size(); v++) {
            Box box = problem.node(v).box();
            String pin = format(
                    " pos=\"%f,%f!\"", box.centre().x() / INCH, box.centre().y() / INCH);
            dot.append(format(
                    "%d [width=%f height=%f%s]\n",
                    v, box.width() / INCH, box.height() / INCH, problem.node(v).isFixed() ? pin : ""));
        }
        problem.edges().forEach(edge -> dot.append(edge.source() + " -- " + edge.target() + "\n"));
        return dot.append("}\n").toString();
    }

    /** Reads Graphviz's plain format, and undoes its shift of the whole drawing. */
    static Diagram placed(Diagram problem, String plain) {
        Point[] centres = new Point[problem.nodes().size()];
        plain.lines()
                .filter(line -> line.startsWith("node "))
                .map(line -> line.split(" "))
                .forEach(words -> centres[Integer.parseInt(words[1])] =
                        new Point(INCH * Double.parseDouble(words[2]), INCH * Double.parseDouble(words[3])));
        int[] pins = IntStream.range(0, centres.length)
                .filter(v -> problem.node(v).isFixed())
                .toArray();
        double dx = IntStream.of(pins)
                .mapToDouble(v -> centre(problem, v).x() - centres[v].x())
                .average()
                .orElse(0);
        double dy = IntStream.of(pins)
                .mapToDouble(v -> centre(problem, v).y() - centres[v].y())
                .average()
                .orElse(0);
        List<Node> nodes = new ArrayList<>();
        for (int v = 0; v < centres.length; v++) {
            Node node = problem.node(v);
            Point centre = new Point(centres[v].x() + dx, centres[v].y() + dy);
            nodes.add(
                    node.isFixed()
                            ? node
                            : node.at(Box.around(
                                    centre, node.box().width(), node.box().height())));
        }
        return Diagram.of(
                nodes,
                problem.edges().stream()
                        .map(edge -> edge.isFixed() ? edge : edge.along(Route.STRAIGHT))
                        .toList());
    }

    static Diagram routed(Diagram diagram, List<String> bendLines) {
        List<Edge> edges = new ArrayList<>();
        for (Edge edge : diagram.edges()) {
            String[] words = bendLines.get(edges.size()).split(" ");
            List<Point> bends = IntStream.range(0, words.length / 2)
                    .mapToObj(i -> new Point(Double.parseDouble(words[2 * i]), Double.parseDouble(words[2 * i + 1])))
                    .toList();
            edges.add(edge.isFixed() ? edge : edge.along(Route.through(bends)));
        }
        return Diagram.of(diagram.nodes(), edges);
    }

    private static Point centre(Diagram diagram, int node) {
        return diagram.node(node).box().centre();
    }

    private static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }

    /** What a peer drew, and the time of its processes. */
    record Drawing(Diagram diagram, double seconds) {}
}
