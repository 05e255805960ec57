package org.espalier.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.espalier.actions.BadInputException;
import org.espalier.actions.FixedPart;
import org.espalier.actions.Snapshot;
import org.espalier.graphml.GraphmlDocument;
import org.espalier.model.Box;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.espalier.model.Node;
import org.espalier.model.Point;
import org.espalier.model.Route;

/**
 * Street-like meshes: a shaken square lattice with most of its sides and some diagonals. They have no crossing, so what
 * is taken off the page can be put back without one. Nodes and edges are listed in random order.
 */
final class Meshes {
    private static final int PITCH = 120;
    private static final int SHAKE = 18;
    private static final int BOX = 30;
    private static final double SIDE_SHARE = 0.85;
    private static final double DIAGONAL_SHARE = 0.35;

    private Meshes() {}

    static Diagram halfFree(int size) {
        return of(size, side(size) * side(size) / 2);
    }

    /** Returns a mesh of about this size, in which the free nodes still have their places. */
    static Diagram of(int size, int freeCount) {
        Random random = new Random(1);
        int side = side(size);
        List<Integer> nodeOfCell = shuffled(side * side, random);
        Set<Integer> free = new HashSet<>(shuffled(side * side, random).subList(0, Math.min(freeCount, side * side)));
        Node[] nodes = new Node[side * side];
        List<Edge> edges = new ArrayList<>();
        BiConsumer<Integer, Integer> join =
                (cell, other) -> edges.add(Edge.fixed(nodeOfCell.get(cell), nodeOfCell.get(other), Route.STRAIGHT));
        for (int cell = 0; cell < nodes.length; cell++) {
            int node = nodeOfCell.get(cell);
            Point centre = new Point(
                    PITCH * (cell % side) + random.nextInt(-SHAKE, SHAKE + 1),
                    PITCH * (cell / side) + random.nextInt(-SHAKE, SHAKE + 1));
            nodes[node] = Node.fixed("n" + node, Box.around(centre, BOX, BOX)).withFixed(!free.contains(node));
            boolean right = cell % side + 1 < side;
            boolean down = cell / side + 1 < side;
            if (right && random.nextDouble() < SIDE_SHARE) {
                join.accept(cell, cell + 1);
            }
            if (down && random.nextDouble() < SIDE_SHARE) {
                join.accept(cell, cell + side);
            }
            if (right && down && random.nextDouble() < DIAGONAL_SHARE) {
                int slant = random.nextInt(2);
                join.accept(cell + slant, cell + side + 1 - slant);
            }
        }
        Collections.shuffle(edges, random);
        return Diagram.of(List.of(nodes), edges);
    }

    /** Writes a mesh for yEd. Its free nodes lie in a pile, or else have no position. */
    static void write(Diagram mesh, boolean piled, Path file) throws IOException {
        try (Writer xml = Files.newBufferedWriter(file)) {
            xml.write("""
                    <graphml xmlns="http://graphml.graphdrawing.org/xmlns" xmlns:y="http://www.yworks.com/xml/graphml">
                    <key for="node" id="n" yfiles.type="nodegraphics"/>
                    <key for="edge" id="e" yfiles.type="edgegraphics"/>
                    <key for="node" id="f" attr.name="fixed" attr.type="boolean"/>
                    <graph edgedefault="undirected">
                    """);
            for (Node node : mesh.nodes()) {
                xml.write("<node id=\"" + node.name() + "\">" + (node.isFixed() || piled ? dataOf(node) : "")
                        + "</node>\n");
            }
            for (Edge edge : mesh.edges()) {
                xml.write("<edge source=\"n" + edge.source() + "\" target=\"n" + edge.target() + "\"><data key=\"e\">"
                        + "<y:PolyLineEdge><y:Path sx=\"0.0\" sy=\"0.0\" tx=\"0.0\" ty=\"0.0\"/></y:PolyLineEdge>"
                        + "</data></edge>\n");
            }
            xml.write("</graph></graphml>\n");
        }
    }

    /** Returns what a file asks for, with the fixed part that {@code extend} would take. */
    static Snapshot problemOf(GraphmlDocument document) throws BadInputException {
        return FixedPart.byProperty(document.snapshot()).snapshot();
    }

    static Diagram read(Path file) throws BadInputException {
        return problemOf(GraphmlDocument.read(file)).diagram();
    }

    private static String dataOf(Node node) {
        Box box = node.isFixed() ? node.box() : Box.around(new Point(0, 0), BOX, BOX);
        return "<data key=\"f\">" + node.isFixed() + "</data><data key=\"n\"><y:ShapeNode><y:Geometry x=\"" + box.x()
                + "\" y=\"" + box.y() + "\" width=\"" + box.width() + "\" height=\"" + box.height() + "\"/>"
                + "<y:NodeLabel>" + node.name() + "</y:NodeLabel></y:ShapeNode></data>";
    }

    private static int side(int size) {
        return (int) Math.round(Math.sqrt(size));
    }

    private static List<Integer> shuffled(int count, Random random) {
        List<Integer> numbers =
                new ArrayList<>(IntStream.range(0, count).boxed().toList());
        Collections.shuffle(numbers, random);
        return numbers;
    }
}
