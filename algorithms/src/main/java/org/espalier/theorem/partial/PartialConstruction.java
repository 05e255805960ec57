package org.espalier.theorem.partial;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.espalier.control.Pace;
import org.espalier.model.DecimalPoint;
import org.espalier.model.DecimalRoute;
import org.espalier.model.Diagram;
import org.espalier.model.ExactDrawing;
import org.espalier.model.Node;
import org.espalier.model.UnsuitableInputException;
import org.espalier.theorem.Construction;
import org.espalier.theorem.Decimals;
import org.espalier.theorem.Problem;
import org.espalier.theorem.Referee;

/**
 * Extends the drawing of a fixed part H so that it realises a given embedding, with at most 63|V(H)| bends an edge. This
 * is Theorem 1 of Chan, Frati, Gutwenger, Lubiw, Mutzel and Schaefer, "Drawing Partially Embedded and Simultaneously
 * Planar Graphs", with its Remark 2. By Remark 1 the bound is 48|V(H)| if no free edge is a loop or joins a facial walk
 * to itself, as when H is induced in a graph without loops. The cost is that of the output, O(n²) numbers.
 *
 * <p>V(H) are the vertices of the skeleton's map, so bends and crossings count; an empty H counts as one point. Nodes are
 * points at their centres, but for a box that keeps its {@link Outline}, whose vertices count too.
 */
public final class PartialConstruction {
    private static final int BENDS_PER_VERTEX = 63;
    private static final int BENDS_PER_VERTEX_WITHOUT_LOOPS = 48;

    /** The first ε is derived from measured clearances, so what so many halvings do not mend, none will. */
    private static final int MOST_HALVINGS = 16;

    private record Contents(List<Integer> nodes, List<Integer> edges) {
        Contents() {
            this(new ArrayList<>(), new ArrayList<>());
        }
    }

    private record Faces(List<FaceConstruction> constructions, int fixedVertices, boolean hasLoop) {}

    private PartialConstruction() {}

    /**
     * Places the free nodes and routes the covered edges.
     *
     * @throws UnsuitableInputException if the fixed part as it is written does not leave the room that its map shows
     */
    public static Construction draw(Problem problem, Referee referee, Pace pace) {
        Faces faces = facesOf(problem, face -> List.of(), pace);
        ExactDrawing drawing = firstAccepted(faces, drawn -> Optional.of(drawn).filter(referee::accepts))
                .orElseThrow(
                        () -> new UnsuitableInputException(
                                "no ε lets the free edges pass the fixed part: as it is written, it does "
                                        + "not leave the room that it has when its nodes are read as points and its numbers as doubles"));
        return described(drawing, faces.fixedVertices(), faces.hasLoop());
    }

    /**
     * Draws as in Section 4 of the paper: the triangulation of each face has the edges of another graph in it, so that a
     * free edge misses that graph's own vertices and crosses each of its segments at most 24 times.
     *
     * @param crossable for each face of the skeleton's map, the other graph's polylines in it. They cross nothing
     * @param finish makes the result of a drawing, or nothing to ask for a smaller ε
     * @return the first such result; empty if no ε gives one
     */
    public static Optional<ExactDrawing> drawAcross(
            Problem problem,
            IntFunction<List<List<DecimalPoint>>> crossable,
            Function<ExactDrawing, Optional<ExactDrawing>> finish,
            Pace pace) {
        return firstAccepted(facesOf(problem, crossable, pace), finish);
    }

    private static Faces facesOf(Problem problem, IntFunction<List<List<DecimalPoint>>> crossable, Pace pace) {
        NavigableMap<Integer, Contents> occupied = contentsOfFaces(problem);
        Boundaries boundaries = new Boundaries(problem.diagram(), problem.skeleton(), occupied::containsKey, pace);
        List<ContractedFace> faces = new ArrayList<>();
        List<FaceConstruction> constructions = new ArrayList<>();
        occupied.forEach((number, contents) -> {
            ContractedFace face = new ContractedFace(problem, boundaries, number, contents.nodes(), contents.edges());
            faces.add(face);
            constructions.add(new FaceConstruction(face, segmentsOf(crossable.apply(number)), pace));
        });
        return new Faces(constructions, boundaries.vertexCount(), faces.stream().anyMatch(ContractedFace::hasLoop));
    }

    private static List<FacialWalk> segmentsOf(List<List<DecimalPoint>> polylines) {
        return polylines.stream()
                .flatMap(line ->
                        IntStream.range(1, line.size()).mapToObj(i -> new FacialWalk(line.subList(i - 1, i + 1))))
                .toList();
    }

    private static Optional<ExactDrawing> firstAccepted(
            Faces faces, Function<ExactDrawing, Optional<ExactDrawing>> finish) {
        for (int halvings = 0; halvings <= MOST_HALVINGS; halvings = Math.max(2, 2 * halvings)) {
            Optional<ExactDrawing> result = finish.apply(drawFaces(faces.constructions(), Decimals.HALF.pow(halvings)));
            if (result.isPresent()) {
                return result;
            }
        }
        return Optional.empty();
    }

    private static NavigableMap<Integer, Contents> contentsOfFaces(Problem problem) {
        Diagram diagram = problem.diagram();
        NavigableMap<Integer, Contents> faces = new TreeMap<>();
        for (int v = 0; v < diagram.nodes().size(); v++) {
            Node node = diagram.node(v);
            if (!node.isFixed() && !node.isGroup()) {
                faces.computeIfAbsent(problem.embedding().faceOfNode(v), face -> new Contents())
                        .nodes()
                        .add(v);
            }
        }
        for (int e = 0; e < diagram.edges().size(); e++) {
            if (problem.embedding().covers(e)) {
                faces.computeIfAbsent(problem.embedding().faceOfEdge(e), face -> new Contents())
                        .edges()
                        .add(e);
            }
        }
        return faces;
    }

    private static ExactDrawing drawFaces(List<FaceConstruction> faces, BigDecimal share) {
        Map<Integer, DecimalPoint> centres = new TreeMap<>();
        Map<Integer, DecimalRoute> routes = new TreeMap<>();
        faces.forEach(face -> face.draw(share, centres, routes));
        return new ExactDrawing(centres, routes);
    }

    private static Construction described(ExactDrawing drawing, int vertices, boolean hasLoop) {
        int factor = hasLoop ? BENDS_PER_VERTEX : BENDS_PER_VERTEX_WITHOUT_LOOPS;
        long mostBends = (long) factor * Math.max(1, vertices);
        String size = vertices == 0 ? "an empty fixed part counts as one vertex" : "|V(H)| = " + vertices;
        return new Construction(
                drawing,
                "Chan et al., Theorem 1 with " + (hasLoop ? "Remark 2" : "Remarks 1 and 2"),
                mostBends,
                "no crossing, and at most " + factor + "|V(H)| = " + mostBends + " bends an edge (" + size + ")");
    }
}
