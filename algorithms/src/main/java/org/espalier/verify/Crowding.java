package org.espalier.verify;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.espalier.control.Pace;
import org.espalier.geometry.ExactPoint;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.espalier.model.Node;

/** The faults of a scene's nodes: hits by edges, overlaps, and strays from or into groups. */
final class Crowding {
    final BitSet nodes = new BitSet();
    int hits;
    int overlaps;
    int strays;

    private final Scene scene;
    private final Diagram diagram;
    private final Frame[] frames;
    private final Pace pace;

    // By edge: the step up to which it is still leaving its source, and the step from which it is arriving.
    private final int[] lastLeaving;
    private final int[] firstArriving;

    Crowding(Scene scene, HullTree segmentTree, Pace pace) {
        this.scene = scene;
        this.pace = pace;
        diagram = scene.diagram;
        frames = scene.frames;
        lastLeaving = new int[diagram.edges().size()];
        firstArriving = new int[lastLeaving.length];
        for (int edge = 0; edge < lastLeaving.length; edge++) {
            findEndRuns(edge);
        }
        HullTree solids = HullTree.ofFrames(frames, this::isSolid, pace);
        countHits(segmentTree, solids);
        countOverlaps(solids);
        countStrays();
    }

    private boolean isSolid(int node) {
        return diagram.node(node).isPlaced() && !diagram.node(node).isGroup();
    }

    /** Boxes look for segments and not the other way round, since a long segment passes close to very many boxes. */
    private void countHits(HullTree segmentTree, HullTree solids) {
        int[] lastHit = new int[lastLeaving.length];
        Arrays.fill(lastHit, -1);
        for (int node : solids.inSpatialOrder()) {
            pace.poll();
            segmentTree.near(frames[node], found -> {
                Segment segment = scene.segments.get(found);
                if (lastHit[segment.edge()] != node && isCountedHit(segment, node)) {
                    lastHit[segment.edge()] = node;
                    nodes.set(node);
                    hits++;
                }
            });
        }
    }

    private boolean isCountedHit(Segment segment, int node) {
        return (scene.nodeCounts(node) || scene.edgeCounts(segment.edge()))
                && !mayEnter(segment, node)
                && frames[node].isPiercedBy(segment);
    }

    private void findEndRuns(int edge) {
        List<ExactPoint> path = scene.path(edge);
        Frame source = frames[diagram.edge(edge).source()];
        Frame target = frames[diagram.edge(edge).target()];
        int leaving = 0;
        while (leaving + 1 < path.size() && source.contains(path.get(leaving + 1))) {
            leaving++;
        }
        int arriving = path.size() - 2;
        while (arriving > 0 && target.contains(path.get(arriving))) {
            arriving--;
        }
        lastLeaving[edge] = leaving;
        firstArriving[edge] = arriving;
    }

    private boolean mayEnter(Segment segment, int node) {
        Edge edge = diagram.edge(segment.edge());
        if (node == edge.source() || node == edge.target()) {
            return (node == edge.source() && segment.step() <= lastLeaving[segment.edge()])
                    || (node == edge.target() && segment.step() >= firstArriving[segment.edge()]);
        }
        return (isSolid(edge.source()) && frames[node].overlaps(frames[edge.source()]))
                || (isSolid(edge.target()) && frames[node].overlaps(frames[edge.target()]));
    }

    private void countOverlaps(HullTree solids) {
        for (int node : solids.inSpatialOrder()) {
            if (scene.nodeCounts(node)) {
                pace.poll();
                solids.near(frames[node], other -> {
                    if ((other > node || !scene.nodeCounts(other)) && frames[node].overlaps(frames[other])) {
                        nodes.set(node);
                        nodes.set(other);
                        // Tens of thousands of nodes on one spot make more pairs than an int holds.
                        overlaps += overlaps < Integer.MAX_VALUE ? 1 : 0;
                    }
                });
            }
        }
    }

    private void countStrays() {
        HullTree groups = HullTree.ofFrames(frames, v -> diagram.node(v).isPlaced() && !isSolid(v), pace);
        Nesting nesting = Nesting.of(diagram);
        BitSet straying = new BitSet();
        for (int v = 0; v < frames.length; v++) {
            int node = v;
            if (scene.nodeCounts(node)) {
                pace.poll();
                straying.set(node, leavesItsGroups(node));
                groups.near(frames[node], group -> {
                    if (!nesting.related(node, group) && frames[node].overlaps(frames[group])) {
                        straying.set(node);
                    }
                });
            }
        }
        strays = straying.cardinality();
        nodes.or(straying);
    }

    private boolean leavesItsGroups(int node) {
        int group = diagram.node(node).parent();
        while (group != Node.NO_PARENT) {
            if (diagram.node(group).isPlaced() && !frames[group].holds(frames[node])) {
                return true;
            }
            group = diagram.node(group).parent();
        }
        return false;
    }

    /** Numbers the nodes so that each group and all that it holds form one range. */
    private static final class Nesting {
        private final int[] first;
        private final int[] size;

        private Nesting(int count) {
            first = new int[count];
            size = new int[count];
        }

        static Nesting of(Diagram diagram) {
            int count = diagram.nodes().size();
            Nesting nesting = new Nesting(count);
            int topLevelSize = 0;
            // Parents come before their children. Going backwards, first[] gets each node's place within its parent.
            for (int v = count - 1; v >= 0; v--) {
                int parent = diagram.node(v).parent();
                nesting.size[v]++;
                if (parent == Node.NO_PARENT) {
                    nesting.first[v] = topLevelSize;
                    topLevelSize += nesting.size[v];
                } else {
                    nesting.first[v] = 1 + nesting.size[parent];
                    nesting.size[parent] += nesting.size[v];
                }
            }
            for (int v = 0; v < count; v++) {
                int parent = diagram.node(v).parent();
                nesting.first[v] += parent == Node.NO_PARENT ? 0 : nesting.first[parent];
            }
            return nesting;
        }

        /** Returns whether the two are the same, or one holds the other. */
        boolean related(int v, int w) {
            return first[v] < first[w] + size[w] && first[w] < first[v] + size[v];
        }
    }
}
