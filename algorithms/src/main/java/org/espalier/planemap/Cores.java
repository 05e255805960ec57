package org.espalier.planemap;

import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.espalier.control.Pace;
import org.espalier.geometry.ExactPoint;
import org.espalier.model.Diagram;
import org.espalier.model.Node;
import org.espalier.model.Point;
import org.espalier.topology.planarity.IntList;

/**
 * Sorts the fixed nodes into open ones, points and solid boxes, and gives each solid box a core: a rectangle round its
 * centre that touches no other core and holds no point node. The core of a box that touches nothing is the box.
 */
final class Cores {
    /** The share of the room between two centres that their cores may take. */
    private static final double SHARE = 15.0 / 16;

    private final Diagram diagram;
    private final Pace pace;
    private final ExactPoint[] centres;
    private final Rect[] boxes;
    private final Rect[] cores;
    private final boolean[] open;
    private final BitSet shrunk = new BitSet();
    private final RectTree tree;

    Cores(Diagram diagram, Pace pace) {
        this.diagram = diagram;
        this.pace = pace;
        int count = diagram.nodes().size();
        centres = new ExactPoint[count];
        boxes = new Rect[count];
        open = new boolean[count];
        for (int v = 0; v < count; v++) {
            Node node = diagram.node(v);
            Point centre = node.box().centre();
            Rect box = Rect.of(node.box());
            centres[v] = ExactPoint.of(centre.x(), centre.y());
            boxes[v] = box.surrounds(centres[v]) ? box : Rect.around(centres[v], centres[v]);
            open[v] = node.isGroup();
        }
        int[] candidates = IntStream.range(0, count).filter(this::isVertex).toArray();
        tree = new RectTree(boxes, candidates);
        cores = boxes.clone();
        IntList crowded = new IntList();
        for (int v : candidates) {
            if (hasArea(v) && anyNeighbour(v, other -> true)) {
                crowded.add(v);
                open[v] = anyNeighbour(v, other -> isBackdropOf(v, other));
            }
        }
        for (int v : crowded.toArray()) {
            if (!open[v]) {
                shrink(v);
            }
        }
    }

    boolean[] open() {
        return open;
    }

    boolean isVertex(int node) {
        return diagram.node(node).isFixed() && !open[node];
    }

    boolean hasArea(int node) {
        return boxes[node].width() > 0;
    }

    boolean isShrunk(int node) {
        return shrunk.get(node);
    }

    ExactPoint centre(int node) {
        return centres[node];
    }

    Rect box(int node) {
        return boxes[node];
    }

    Rect core(int node) {
        return cores[node];
    }

    /** Returns the solid boxes whose cores the segment meets, in order from a to b. */
    int[] along(ExactPoint a, ExactPoint b) {
        IntList found = new IntList();
        tree.anyMatch(Rect.around(a, b), bounds -> bounds.meets(a, b), v -> {
            if (!open[v] && hasArea(v) && cores[v].meets(a, b)) {
                found.add(v);
            }
            return false;
        });
        if (found.size() < 2) {
            return found.toArray();
        }
        int towardsX = b.compareX(a);
        int towardsY = b.compareY(a);
        if (found.size() == 2) {
            boolean inOrder = order(cores[found.get(0)], cores[found.get(1)], towardsX, towardsY) <= 0;
            return inOrder ? found.toArray() : new int[] {found.get(1), found.get(0)};
        }
        return IntStream.of(found.toArray())
                .boxed()
                .sorted((v, w) -> order(cores[v], cores[w], towardsX, towardsY))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** Two cores are apart in x or in y, and a segment that meets both crosses that gap in its own direction. */
    private static int order(Rect p, Rect q, int towardsX, int towardsY) {
        if (p.maxX() < q.minX() || q.maxX() < p.minX()) {
            return towardsX * Double.compare(p.minX(), q.minX());
        }
        return towardsY * Double.compare(p.minY(), q.minY());
    }

    private boolean anyNeighbour(int node, IntPredicate wanted) {
        pace.poll();
        return tree.anyMatch(boxes[node], other -> other != node && wanted.test(other));
    }

    private boolean isBackdropOf(int node, int other) {
        Rect box = boxes[node];
        Rect otherBox = boxes[other];
        if (box.equals(otherBox)) {
            return node > other;
        }
        if (box.holds(otherBox) && box.surrounds(centres[other])) {
            return true;
        }
        int bySize = Double.compare(box.width() * box.height(), otherBox.width() * otherBox.height());
        boolean larger = !hasArea(other) || bySize > 0 || (bySize == 0 && node > other);
        return larger && !canSeparate(node, other);
    }

    private boolean canSeparate(int node, int other) {
        Rect own = cutBack(node, other);
        Rect others = cutBack(other, node);
        return !own.touches(others)
                && own.surrounds(centres[node])
                && (!hasArea(other) || others.surrounds(centres[other]));
    }

    private void shrink(int node) {
        pace.poll();
        tree.anyMatch(boxes[node], other -> {
            if (other != node && !open[other]) {
                cores[node] = cores[node].intersection(cutBack(node, other));
            }
            return false;
        });
        shrunk.set(node, !cores[node].equals(boxes[node]));
    }

    /** Returns a node's box with the side that faces the other moved in, along the axis where they overlap least. */
    private Rect cutBack(int node, int other) {
        Rect box = boxes[node];
        if (!hasArea(node)) {
            return box;
        }
        ExactPoint centre = centres[node];
        double apartX = (centres[other].x() - centre.x()) / (box.width() + boxes[other].width());
        double apartY = (centres[other].y() - centre.y()) / (box.height() + boxes[other].height());
        if (Math.abs(apartX) >= Math.abs(apartY)) {
            double side = centre.x() + SHARE * apartX * box.width();
            return apartX > 0
                    ? new Rect(box.minX(), box.minY(), side, box.maxY())
                    : new Rect(side, box.minY(), box.maxX(), box.maxY());
        }
        double side = centre.y() + SHARE * apartY * box.height();
        return apartY > 0
                ? new Rect(box.minX(), box.minY(), box.maxX(), side)
                : new Rect(box.minX(), side, box.maxX(), box.maxY());
    }
}
