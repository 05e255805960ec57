package org.espalier.topology;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.espalier.geometry.ExactPoint;
import org.espalier.model.Diagram;
import org.espalier.model.Point;
import org.espalier.model.UnsuitableInputException;
import org.espalier.planemap.PlaneMap;
import org.espalier.planemap.Skeleton;
import org.espalier.topology.planarity.DisjointSets;
import org.espalier.topology.planarity.IntList;

/** Turns given rotations into an {@link Embedding} in the map of a fixed part, or says why they do not fit it. */
final class RotationImport {
    private static final String CONTRADICTS = "the embedding contradicts the fixed part: ";

    private final Diagram diagram;
    private final Skeleton skeleton;
    private final PlaneMap map;
    private final int[] corners;
    private final int[] ranks;
    /** The next dart round its vertex; the map's half-edges are numbered after the diagram's darts. */
    private final int[] next;

    private final int firstHalfEdge;

    RotationImport(Diagram diagram, Skeleton skeleton, List<List<Integer>> rotations) {
        this.diagram = diagram;
        this.skeleton = skeleton;
        map = skeleton.map();
        firstHalfEdge = 2 * diagram.edges().size();
        corners = IntList.unset(firstHalfEdge);
        ranks = new int[firstHalfEdge];
        next = IntList.unset(firstHalfEdge + map.halfEdgeCount());
        for (int h = 0; h < map.halfEdgeCount(); h++) {
            next[firstHalfEdge + h] = firstHalfEdge + map.nextAround(h);
        }
        for (int v = 0; v < rotations.size(); v++) {
            if (!skeleton.isOpen(v)) {
                place(v, rotations.get(v));
            }
        }
    }

    /** Returns the half-edge along which a fixed dart leaves its node, or -1 if the edge stays inside the box. */
    static int halfEdgeOf(Diagram diagram, Skeleton skeleton, int node, int dart) {
        PlaneMap map = skeleton.map();
        int first = map.firstOut(skeleton.vertexOf(node));
        Point centre = diagram.node(node).box().centre();
        Point exit = Rotation.exit(diagram.node(node).box(), dart, diagram.shownPoints(dart / 2));
        int best = -1;
        double bestAgreement = Double.NEGATIVE_INFINITY;
        for (int h = first; h >= 0; h = map.nextAround(h) == first ? -1 : map.nextAround(h)) {
            ExactPoint far = map.point(map.origin(h ^ 1));
            // Only a loop, or an edge that comes back through the box, has several to choose from.
            double agreement = ((far.x() - centre.x()) * (exit.x() - centre.x())
                            + (far.y() - centre.y()) * (exit.y() - centre.y()))
                    / centre.distanceTo(new Point(far.x(), far.y()));
            if (agreement > bestAgreement
                    && Arrays.stream(skeleton.edgesAlong(h)).anyMatch(e -> e == dart / 2)) {
                best = h;
                bestAgreement = agreement;
            }
        }
        return best;
    }

    private void place(int node, List<Integer> rotation) {
        List<Integer> fixed = rotation.stream()
                .filter(dart -> isFixed(dart) && halfEdgeOf(diagram, skeleton, node, dart) >= 0)
                .toList();
        List<Integer> order = new ArrayList<>(rotation);
        if (!fixed.isEmpty()) {
            List<Integer> drawn = Rotation.at(diagram.node(node).box(), fixed, diagram::shownPoints);
            Collections.rotate(drawn, -drawn.indexOf(fixed.get(0)));
            if (!drawn.equals(fixed)) {
                throw new UnsuitableInputException(
                        CONTRADICTS + "the fixed edges leave " + name(node) + " in another order");
            }
            Collections.rotate(order, -order.indexOf(fixed.get(0)));
        }
        int corner = skeleton.vertexOf(node) < 0 ? -1 : map.firstOut(skeleton.vertexOf(node));
        int previous = corner < 0 ? -1 : firstHalfEdge + corner;
        int rank = 0;
        for (int dart : order) {
            if (fixed.contains(dart)) {
                corner = halfEdgeOf(diagram, skeleton, node, dart);
                previous = firstHalfEdge + corner;
                rank = 0;
            } else if (isCovered(dart / 2)) {
                corners[dart] = corner;
                ranks[dart] = rank++;
                next[dart] = previous < 0 ? dart : next[previous];
                next[previous < 0 ? dart : previous] = dart;
                previous = dart;
            }
        }
    }

    /** If not checked, a bridge that lies in several faces gets one of them, and the result may not be plane. */
    Embedding embedding(boolean checked) {
        int nodeCount = diagram.nodes().size();
        // A bridge is a set of free edges that free nodes hold together; node v is member v, and edge e member n + e.
        DisjointSets bridges = new DisjointSets(nodeCount + diagram.edges().size());
        for (int dart = 0; dart < firstHalfEdge; dart++) {
            if (isCovered(dart / 2) && !diagram.node(nodeOf(dart)).isFixed()) {
                bridges.join(nodeOf(dart), nodeCount + dart / 2);
            }
        }
        int[] witness = IntList.unset(nodeCount + diagram.edges().size());
        for (int dart = 0; dart < firstHalfEdge; dart++) {
            if (isCovered(dart / 2) && diagram.node(nodeOf(dart)).isFixed()) {
                int bridge = bridges.find(nodeCount + dart / 2);
                if (checked && witness[bridge] >= 0 && faceAt(witness[bridge]) != faceAt(dart)) {
                    throw separated(witness[bridge], dart);
                }
                witness[bridge] = dart;
            }
        }
        if (checked && !isPlane()) {
            throw new UnsuitableInputException(CONTRADICTS + "the fixed edges cross or nest in another way");
        }
        int[] faces = new int[witness.length];
        for (int member = 0; member < faces.length; member++) {
            boolean embedded = member < nodeCount ? !diagram.node(member).isFixed() : isCovered(member - nodeCount);
            int dart = witness[bridges.find(member)];
            faces[member] = !embedded ? -1 : dart < 0 ? 0 : faceAt(dart);
        }
        return new Embedding(
                Arrays.copyOfRange(faces, nodeCount, faces.length), Arrays.copyOf(faces, nodeCount), corners, ranks);
    }

    private UnsuitableInputException separated(int one, int other) {
        return new UnsuitableInputException(CONTRADICTS + "it puts " + name(nodeOf(one)) + " and " + name(nodeOf(other))
                + " on one face, at corners that the fixed edges separate");
    }

    /** Euler's formula: each component that has an edge gives vertices - edges + faces = 2. */
    private boolean isPlane() {
        DisjointSets vertices = new DisjointSets(next.length);
        DisjointSets faces = new DisjointSets(next.length);
        DisjointSets components = new DisjointSets(next.length);
        for (int dart = 0; dart < next.length; dart++) {
            if (next[dart] >= 0) {
                vertices.join(dart, next[dart]);
                faces.join(next[dart], dart ^ 1);
                components.join(dart, next[dart]);
                components.join(dart, dart ^ 1);
            }
        }
        int balance = 0;
        for (int dart = 0; dart < next.length; dart++) {
            if (next[dart] >= 0) {
                balance += leads(vertices, dart) - dart % 2 + leads(faces, dart) - 2 * leads(components, dart);
            }
        }
        return balance == 0;
    }

    private static int leads(DisjointSets sets, int member) {
        return sets.find(member) == member ? 1 : 0;
    }

    private int faceAt(int dart) {
        return corners[dart] >= 0 ? map.leftFace(corners[dart]) : map.faceOfIsolated(skeleton.vertexOf(nodeOf(dart)));
    }

    private int nodeOf(int dart) {
        return dart % 2 == 0
                ? diagram.edge(dart / 2).source()
                : diagram.edge(dart / 2).target();
    }

    private boolean isFixed(int dart) {
        return diagram.edge(dart / 2).isFixed();
    }

    private boolean isCovered(int edge) {
        return FreePart.isCovered(diagram.edge(edge), skeleton);
    }

    private String name(int node) {
        return "'" + diagram.node(node).name() + "'";
    }
}
