package org.espalier.topology;

import java.util.BitSet;
import java.util.function.Predicate;
import org.espalier.control.Pace;
import org.espalier.model.Diagram;
import org.espalier.planemap.PlaneMap;
import org.espalier.topology.planarity.DartGraph;
import org.espalier.topology.planarity.IntList;
import org.espalier.topology.planarity.OrderedPlanarity;

/**
 * Embeds bridges in one face at a time, and gathers the results.
 *
 * <p>Each cycle of the face's boundary becomes a star, so that nothing can get to its far side. The boundary is then a
 * forest, and any planar embedding that keeps its order round each vertex is an embedding in the face.
 */
final class FaceSolver {
    private final FixedPart fixed;
    private final FreePart free;
    private final Sketch sketch;
    private final Pace pace;

    private final BitSet failed = new BitSet();
    private final int[] edgeFaces;
    private final int[] nodeFaces;
    private final int[] dartCorners;
    private final int[] dartRanks;

    /** By vertex: its number in the graph of the present face, or -1. */
    private final int[] local;
    /** By fixed vertex: where it is on the part of the walk that is not yet closed into cycles, or -1. */
    private final int[] depthOnWalk;

    // The graph of the present face. The centre of a star stands for no vertex, and its darts for no half-edge.
    private final IntList vertices = new IntList();
    private final IntList origins = new IntList();
    private final IntList ranks = new IntList();
    private final IntList bearings = new IntList();
    /** By dart: the half-edge, or from {@link #firstFreeDart} on the dart of the diagram, that it stands for. */
    private final IntList meanings = new IntList();

    private int firstFreeDart;

    FaceSolver(Diagram diagram, FixedPart fixed, FreePart free, Sketch sketch, Pace pace) {
        this.fixed = fixed;
        this.free = free;
        this.sketch = sketch;
        this.pace = pace;
        edgeFaces = IntList.unset(diagram.edges().size());
        nodeFaces = new int[diagram.nodes().size()];
        for (int node = 0; node < nodeFaces.length; node++) {
            nodeFaces[node] = diagram.node(node).isFixed() ? -1 : 0;
        }
        dartCorners = IntList.unset(2 * edgeFaces.length);
        dartRanks = IntList.unset(2 * edgeFaces.length);
        local = IntList.unset(free.vertexCount());
        depthOnWalk = IntList.unset(fixed.map().vertexCount());
    }

    /**
     * Embeds these bridges in a face, in place of any that it had, or notes the edges that fail.
     *
     * @return a test, good until the next call, of whether vertices of one cycle can still be joined within the face;
     *     after a failure it always passes
     */
    Predicate<int[]> solve(int face, int[] bridges) {
        pace.poll();
        build(face, bridges);
        DartGraph graph = new DartGraph(vertices.size(), origins.toArray());
        IntList failing = new IntList();
        int[] rotation = OrderedPlanarity.embed(graph, ranks.toArray(), bearings.toArray(), failing, pace)
                .orElse(null);
        if (rotation == null) {
            for (int edge : failing.toArray()) {
                if (2 * edge >= firstFreeDart) {
                    failEdge(meanings.get(2 * edge) >> 1);
                }
            }
            return attachments -> true;
        }
        for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
            if (vertices.get(vertex) >= 0) {
                record(face, rotation, graph.dart(vertex, 0));
            }
        }
        Incidence regions = regions(rotation);
        return attachments -> shareRegion(regions, attachments);
    }

    void failBridge(int bridge) {
        for (int edge : free.edges(bridge)) {
            failEdge(edge);
        }
    }

    boolean hasFailed() {
        return !failed.isEmpty();
    }

    Verdict verdict() {
        return failed.isEmpty()
                ? new Verdict.Extends(new Embedding(edgeFaces, nodeFaces, dartCorners, dartRanks))
                : new Verdict.Blocked(failed.stream().boxed().toList());
    }

    private void failEdge(int leader) {
        for (int edge = leader; edge >= 0; edge = free.nextParallel(edge)) {
            failed.set(edge);
        }
    }

    private void build(int face, int[] bridges) {
        while (!vertices.isEmpty()) {
            int vertex = vertices.pop();
            if (vertex >= 0) {
                local[vertex] = -1;
            }
        }
        origins.truncate(0);
        ranks.truncate(0);
        bearings.truncate(0);
        meanings.truncate(0);
        for (int bridge : bridges) {
            for (int foot : free.feet(bridge)) {
                int vertex = free.origin(foot);
                if (local[vertex] < 0 && fixed.map().firstOut(vertex) >= 0) {
                    addBoundary(fixed.corner(vertex, face));
                }
            }
        }
        firstFreeDart = origins.size();
        for (int bridge : bridges) {
            for (int edge : free.edges(bridge)) {
                for (int dart = 2 * edge; dart <= 2 * edge + 1; dart++) {
                    addDart(localVertex(free.origin(dart)), -1, sketch.bearing(dart), dart);
                }
            }
        }
    }

    /** Adds the piece of boundary that a half-edge lies on. Whenever the walk returns to a vertex, a cycle closes. */
    private void addBoundary(int first) {
        PlaneMap map = fixed.map();
        IntList open = new IntList();
        int h = first;
        do {
            depthOnWalk[map.origin(h)] = open.size();
            open.add(h);
            h = fixed.nextOnWalk(h);
            int start = depthOnWalk[map.origin(h)];
            if (start >= 0) {
                addCycle(open, start);
                while (open.size() > start) {
                    depthOnWalk[map.origin(open.pop())] = -1;
                }
            }
        } while (h != first);
    }

    private void addCycle(IntList walk, int start) {
        if (walk.size() - start == 2) {
            addFixedDart(walk.get(start), fixed.bearing(walk.get(start)));
            addFixedDart(walk.last(), fixed.bearing(walk.last()));
            return;
        }
        int centre = vertices.size();
        vertices.add(-1);
        for (int i = start; i < walk.size(); i++) {
            int back = fixed.bearing((i == start ? walk.last() : walk.get(i - 1)) ^ 1);
            addFixedDart(walk.get(i), Bearings.turned(back, Bearings.sweep(back, fixed.bearing(walk.get(i))) / 2));
            // The centre is on the right of the walk, which therefore goes round it clockwise.
            addDart(centre, walk.size() - i, Bearings.UNKNOWN, -1);
        }
    }

    private void addFixedDart(int halfEdge, int bearing) {
        addDart(localVertex(fixed.map().origin(halfEdge)), fixed.rank(halfEdge), bearing, halfEdge);
    }

    private void addDart(int origin, int rank, int bearing, int meaning) {
        origins.add(origin);
        ranks.add(rank);
        bearings.add(bearing);
        meanings.add(meaning);
    }

    private int localVertex(int vertex) {
        if (local[vertex] < 0) {
            local[vertex] = vertices.size();
            vertices.add(vertex);
        }
        return local[vertex];
    }

    /** Notes the corners and ranks round a vertex, from its least dart, which is a fixed one if any is. */
    private void record(int face, int[] rotation, int first) {
        int vertex = vertices.get(origins.get(first));
        if (!free.isFixed(vertex)) {
            nodeFaces[free.nodeOf(vertex)] = face;
        }
        int corner = -1;
        int rank = 0;
        int dart = first;
        do {
            if (dart < firstFreeDart) {
                corner = meanings.get(dart);
                rank = 0;
            } else {
                rank += recordBundle(face, meanings.get(dart), corner, rank);
            }
            dart = rotation[dart];
        } while (dart != first);
    }

    /** Notes a dart and those parallel to it, which lie in opposite orders at the two ends; returns their number. */
    private int recordBundle(int face, int leader, int corner, int firstRank) {
        int count = 0;
        for (int edge = leader >> 1; edge >= 0; edge = free.nextParallel(edge)) {
            count++;
        }
        int index = 0;
        for (int edge = leader >> 1; edge >= 0; edge = free.nextParallel(edge)) {
            int dart = index == 0 ? leader : 2 * edge + (free.origin(2 * edge) == free.origin(leader) ? 0 : 1);
            edgeFaces[edge] = face;
            dartCorners[dart] = corner;
            dartRanks[dart] = firstRank + ((leader & 1) == 0 ? index : count - 1 - index);
            index++;
        }
        return count;
    }

    /** Returns where the regions into which the bridges cut the face touch the fixed vertices. */
    private Incidence regions(int[] rotation) {
        int[] region = IntList.unset(rotation.length);
        int[] fixedOrigins = origins.toArray();
        for (int first = 0; first < rotation.length; first++) {
            int vertex = vertices.get(fixedOrigins[first]);
            fixedOrigins[first] = vertex >= 0 && free.isFixed(vertex) ? fixedOrigins[first] : -1;
            for (int dart = first; region[dart] < 0; dart = rotation[dart ^ 1]) {
                region[dart] = first;
            }
        }
        return new Incidence(vertices.size(), fixedOrigins, region);
    }

    private boolean shareRegion(Incidence regions, int[] attachments) {
        if (local[attachments[0]] < 0) {
            return true;
        }
        int[] own = new int[attachments.length];
        for (int i = 0; i < own.length; i++) {
            own[i] = local[attachments[i]];
        }
        return regions.commonFaces(own).length > 0;
    }
}
