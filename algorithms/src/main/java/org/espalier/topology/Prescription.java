package org.espalier.topology;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import org.espalier.control.Pace;
import org.espalier.model.Box;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.espalier.model.Node;
import org.espalier.model.Point;
import org.espalier.model.Route;
import org.espalier.model.UnsuitableInputException;
import org.espalier.planemap.PlaneMap;
import org.espalier.planemap.Skeleton;
import org.espalier.topology.planarity.DisjointSets;

/**
 * The embedding of a reference drawing, carried over to a diagram of the same graph. Rotations alone do not say how
 * components nest or which face is outside, so scaffolding is added: free edges that tie the components of each face
 * together and, if asked for, a fixed frame that is tied to the outer face. The whole is then connected, and any plane
 * drawing with these rotations has the reference's embedding.
 *
 * @param diagram the input, with the scaffolding after its own nodes and edges
 * @param skeleton of that diagram
 * @param embedding of that diagram
 * @param outerDart a dart that has the outer face on its left, if there is an edge
 */
public record Prescription(Diagram diagram, Skeleton skeleton, Embedding embedding, OptionalInt outerDart) {
    /** A place round a node: just after a dart, counter-clockwise, or anywhere if that is -1. */
    private record Corner(int node, int afterDart) {}

    /**
     * Reads the embedding of a plane reference drawing.
     *
     * @param frame a box round all that is and will be drawn, or a point for no frame
     * @throws UnsuitableInputException if the reference contradicts the fixed part
     */
    public static Prescription of(Diagram input, Diagram reference, Box frame, Pace pace) {
        List<List<Integer>> rotations = Rotation.of(reference);
        List<Node> nodes = new ArrayList<>(input.nodes());
        List<Edge> edges = new ArrayList<>(input.edges());
        List<List<Corner>> faces = componentsByFace(reference, rotations, pace);
        if (!frame.isPoint()) {
            int loop = edges.size();
            nodes.add(Node.fixed("the outside", new Box(frame.x(), frame.y(), 0, 0)));
            List<Point> corners = List.of(
                    new Point(frame.right(), frame.y()),
                    new Point(frame.right(), frame.bottom()),
                    new Point(frame.x(), frame.bottom()));
            edges.add(Edge.fixed(nodes.size() - 1, nodes.size() - 1, Route.through(corners)));
            rotations.add(new ArrayList<>(List.of(2 * loop, 2 * loop + 1)));
            faces.get(0).add(new Corner(nodes.size() - 1, 2 * loop));
        }
        for (List<Corner> face : faces) {
            for (int i = 1; i < face.size(); i++) {
                insert(rotations, face.get(i - 1), 2 * edges.size());
                insert(rotations, face.get(i), 2 * edges.size() + 1);
                edges.add(Edge.free(face.get(i - 1).node(), face.get(i).node()));
            }
        }
        Diagram diagram = Diagram.of(nodes, edges);
        Skeleton skeleton = Skeleton.of(diagram, pace);
        OptionalInt outer = faces.get(0).stream()
                .filter(corner -> !rotations.get(corner.node()).isEmpty())
                .mapToInt(corner -> corner.afterDart() >= 0
                        ? corner.afterDart()
                        : rotations.get(corner.node()).get(0))
                .findFirst();
        return new Prescription(
                diagram, skeleton, new RotationImport(diagram, skeleton, rotations).embedding(true), outer);
    }

    /** Returns the embedding that has these rotations round the fixed part, if they fit it. */
    public static Optional<Embedding> fit(Diagram diagram, Skeleton skeleton, List<List<Integer>> rotations) {
        try {
            return Optional.of(new RotationImport(diagram, skeleton, rotations).embedding(true));
        } catch (UnsuitableInputException contradiction) {
            return Optional.empty();
        }
    }

    /** Returns the corners and faces that the free part of a drawing uses. If it has crossings, this is not plane. */
    public static Embedding asDrawn(Diagram drawn, Skeleton skeleton) {
        return new RotationImport(drawn, skeleton, Rotation.of(drawn)).embedding(false);
    }

    /** Returns whether two plane drawings of one graph agree in their rotations, their nesting and their outer face. */
    public static boolean sameEmbedding(Diagram one, Diagram other, Pace pace) {
        List<List<Integer>> rotations = Rotation.of(one);
        return rotations.equals(Rotation.of(other))
                && faces(one, rotations, pace).equals(faces(other, rotations, pace));
    }

    /** Each face is known by the first corner of each component on it; the outer one is listed first. */
    private static List<Set<Set<Corner>>> faces(Diagram drawing, List<List<Integer>> rotations, Pace pace) {
        List<Set<Corner>> faces = componentsByFace(drawing, rotations, pace).stream()
                .<Set<Corner>>map(HashSet::new)
                .toList();
        // Only a face with several components says anything that the rotations do not.
        return List.of(
                Set.of(faces.get(0)),
                faces.stream().filter(face -> face.size() > 1).collect(Collectors.toSet()));
    }

    private static void insert(List<List<Integer>> rotations, Corner corner, int dart) {
        List<Integer> rotation = rotations.get(corner.node());
        rotation.add(rotation.indexOf(corner.afterDart()) + 1, dart);
    }

    /** Returns for each face of the reference one corner of each component on its boundary. */
    private static List<List<Corner>> componentsByFace(Diagram reference, List<List<Integer>> rotations, Pace pace) {
        Skeleton skeleton = Skeleton.ofAll(reference, pace);
        PlaneMap map = skeleton.map();
        DisjointSets components = new DisjointSets(map.vertexCount());
        for (int h = 0; h < map.halfEdgeCount(); h += 2) {
            components.join(map.origin(h), map.origin(h + 1));
        }
        List<Map<Integer, Corner>> faces = new ArrayList<>();
        for (int face = 0; face < map.faceCount(); face++) {
            faces.add(new LinkedHashMap<>());
        }
        for (int v = 0; v < reference.nodes().size(); v++) {
            int vertex = skeleton.vertexOf(v);
            if (vertex >= 0 && map.firstOut(vertex) < 0) {
                faces.get(map.faceOfIsolated(vertex)).putIfAbsent(vertex, new Corner(v, -1));
            }
            for (int dart : vertex < 0 ? List.<Integer>of() : rotations.get(v)) {
                int halfEdge = RotationImport.halfEdgeOf(reference, skeleton, v, dart);
                if (halfEdge >= 0) {
                    faces.get(map.leftFace(halfEdge)).putIfAbsent(components.find(vertex), new Corner(v, dart));
                }
            }
        }
        return faces.stream()
                .<List<Corner>>map(face -> new ArrayList<>(face.values()))
                .toList();
    }
}
