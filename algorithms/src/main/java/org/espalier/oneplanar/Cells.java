package org.espalier.oneplanar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.espalier.control.Pace;
import org.espalier.geometry.ExactPoint;
import org.espalier.model.Box;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.espalier.model.Point;
import org.espalier.planemap.PlaneMap;
import org.espalier.planemap.Skeleton;
import org.espalier.topology.planarity.Buckets;
import org.espalier.topology.planarity.IntList;

/**
 * The cells of the fixed drawing, and the gates between them: the stretches of fixed edges that may still be crossed.
 *
 * <p>A site is a place where new edges can reach a boundary: the vertex of a fixed node, or the middle of a gate. The
 * visits of all boundary walks to the sites are numbered in the order of the walks. Gate g has the sides 2g and 2g + 1.
 */
final class Cells {
    private final Diagram diagram;
    private final Skeleton skeleton;
    private final PlaneMap map;
    /** By vertex: a node there, or -1. */
    private final int[] nodeAt;
    /** By edge of the map: the gate whose middle it holds, or -1. */
    private final int[] gateOn;

    private final IntList gateEdges = new IntList();
    private final IntList sideCells = new IntList();
    private final List<Point> middles = new ArrayList<>();
    private final IntList visitSites = new IntList();
    private final IntList visitCells = new IntList();
    private final IntList visitWalks = new IntList();
    private final Buckets sidesByCell;
    private final Buckets visitsBySite;
    private final Buckets visitsByWalk;
    private int walkCount;
    private boolean faithful = true;

    Cells(Diagram diagram, Skeleton skeleton, FixedCrossings crossings, Pace pace) {
        this.diagram = diagram;
        this.skeleton = skeleton;
        map = skeleton.map();
        nodeAt = IntList.unset(map.vertexCount());
        for (int node = 0; node < diagram.nodes().size(); node++) {
            if (skeleton.vertexOf(node) >= 0) {
                faithful &= nodeAt[skeleton.vertexOf(node)] < 0;
                nodeAt[skeleton.vertexOf(node)] = node;
            }
        }
        gateOn = IntList.unset(map.halfEdgeCount() / 2);
        BitSet traced = new BitSet();
        for (int half = 0; half < map.halfEdgeCount(); half += 2) {
            pace.poll();
            if (!traced.get(half / 2)) {
                addGate(stretchThrough(half, traced), crossings);
            }
        }
        walkBoundaries();
        sidesByCell = new Buckets(map.faceCount(), sideCells.toArray());
        visitsByWalk = new Buckets(walkCount, visitWalks.toArray());
        visitsBySite = new Buckets(siteCount(), visitSites.toArray());
    }

    Diagram diagram() {
        return diagram;
    }

    int gateCount() {
        return gateEdges.size();
    }

    int siteCount() {
        return map.vertexCount() + gateEdges.size();
    }

    /** Returns whether the fixed drawing is in one piece, which it is if no cell has a hole. */
    boolean isConnected() {
        return walkCount == map.faceCount();
    }

    /** Returns whether the map draws the fixed graph itself: nothing coincides, and no edge runs through a node. */
    boolean isFaithful() {
        return faithful;
    }

    boolean isOpen(int node) {
        return skeleton.isOpen(node);
    }

    /** Returns the site of a fixed node, or -1 for a new one. */
    int siteOfNode(int node) {
        return skeleton.vertexOf(node);
    }

    int siteOfGate(int gate) {
        return map.vertexCount() + gate;
    }

    int[] sides(int cell) {
        return sidesByCell.get(cell);
    }

    int cellOfSide(int side) {
        return sideCells.get(side);
    }

    int edgeOfGate(int gate) {
        return gateEdges.get(gate);
    }

    Point middle(int gate) {
        return middles.get(gate);
    }

    BitSet cellsAt(int site) {
        BitSet cells = new BitSet();
        for (int visit : visitsBySite.get(site)) {
            cells.set(visitCells.get(visit));
        }
        return cells;
    }

    /** Adds the visits of a cell's boundary to a site. */
    void addVisits(int site, int cell, IntList visits) {
        for (int place = visitsBySite.start(site); place < visitsBySite.end(site); place++) {
            if (visitCells.get(visitsBySite.at(place)) == cell) {
                visits.add(visitsBySite.at(place));
            }
        }
    }

    /** Returns a visit of a cell's boundary to a site that lies on it. */
    int firstVisit(int site, int cell) {
        IntList visits = new IntList();
        addVisits(site, cell, visits);
        return visits.get(0);
    }

    int lastVisit(int walk) {
        return visitsByWalk.end(walk) - 1;
    }

    int visitCount(int walk) {
        return visitsByWalk.size(walk);
    }

    int siteOfVisit(int visit) {
        return visitSites.get(visit);
    }

    int walkOfVisit(int visit) {
        return visitWalks.get(visit);
    }

    /** Returns the half-edges of the longest path through this one that passes nothing but bends. */
    private int[] stretchThrough(int half, BitSet traced) {
        int back = half ^ 1;
        while (onward(back) >= 0 && onward(back) != (half ^ 1)) {
            back = onward(back);
        }
        IntList stretch = new IntList();
        for (int h = back ^ 1; h >= 0 && !traced.get(h / 2); h = onward(h)) {
            traced.set(h / 2);
            stretch.add(h);
        }
        return stretch.toArray();
    }

    private int onward(int half) {
        int next = map.nextAround(half ^ 1);
        boolean isBend = nodeAt[map.origin(next)] < 0 && next != (half ^ 1) && map.nextAround(next) == (half ^ 1);
        return isBend && Arrays.equals(map.labelsAlong(half), map.labelsAlong(next)) ? next : -1;
    }

    private void addGate(int[] stretch, FixedCrossings crossings) {
        int[] along = map.labelsAlong(stretch[0]);
        Edge edge = diagram.edge(along[0]);
        int first = nodeAt[map.origin(stretch[0])];
        int last = nodeAt[map.origin(stretch[stretch.length - 1] ^ 1)];
        faithful &= along.length == 1
                && (first < 0 || FixedCrossings.endsAt(edge, first))
                && (last < 0 || FixedCrossings.endsAt(edge, last));
        if (along.length > 1 || crossings.isCrossed(along[0])) {
            return;
        }
        Box one = boxOr(first, stretch[0]);
        Box other = boxOr(last, stretch[0]);
        for (int i = 0; i < stretch.length; i++) {
            int half = stretch[(i + stretch.length / 2) % stretch.length];
            ExactPoint a = map.point(map.origin(half));
            ExactPoint b = map.point(map.origin(half ^ 1));
            if (!Cover.hides(one, other, a, b)) {
                gateOn[half / 2] = gateEdges.size();
                gateEdges.add(along[0]);
                sideCells.add(map.leftFace(half));
                sideCells.add(map.leftFace(half ^ 1));
                middles.add(new Point(a.x() / 2 + b.x() / 2, a.y() / 2 + b.y() / 2));
                return;
            }
        }
    }

    /** Returns a node's box; for no node, one that hides nothing. */
    private Box boxOr(int node, int half) {
        ExactPoint point = map.point(map.origin(half));
        return node >= 0 ? diagram.node(node).box() : new Box(point.x(), point.y(), 0, 0);
    }

    private void walkBoundaries() {
        BitSet walked = new BitSet();
        for (int start = 0; start < map.halfEdgeCount(); start = walked.nextClearBit(start)) {
            for (int half = start; !walked.get(half); half = map.previousAround(half ^ 1)) {
                walked.set(half);
                if (nodeAt[map.origin(half)] >= 0) {
                    addVisit(map.origin(half), map.leftFace(half));
                }
                if (gateOn[half / 2] >= 0) {
                    addVisit(siteOfGate(gateOn[half / 2]), map.leftFace(half));
                }
            }
            walkCount++;
        }
        for (int vertex = 0; vertex < map.vertexCount(); vertex++) {
            if (map.firstOut(vertex) < 0) {
                addVisit(vertex, map.faceOfIsolated(vertex));
                walkCount++;
            }
        }
    }

    private void addVisit(int site, int cell) {
        visitSites.add(site);
        visitCells.add(cell);
        visitWalks.add(walkCount);
    }
}
