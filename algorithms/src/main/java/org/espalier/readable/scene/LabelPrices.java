package org.espalier.readable.scene;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.espalier.model.Box;
import org.espalier.model.Diagram;
import org.espalier.model.Node;

/**
 * The labels of a scene, and the price of covering them. Labels take no part in the topology: they are soft obstacles,
 * worth about two bends each. A node's labels are on the page whenever it is. Each price is the same whichever of two
 * things came last, and a query takes time in step with the labels near it, so none at all where there are no labels.
 */
final class LabelPrices {
    private static final double COVERED = 2 * PairPrices.BEND;
    /** Where crossings are cheap, labels are cheaper in step, so that no short detour trades one for the other. */
    private static final double LABELS_PER_CROSSING = 6;
    /** The share of the price that comes with nearness and with depth, which gives a slope that leads out. */
    private static final double SLOPE = 0.15;
    /** A box hides more of a text than a line does. */
    private static final double BY_BOX = 1.5;
    /** An overhang thinner than this share of a label's shorter side hides nothing. */
    private static final double SLIVER = 0.15;
    /** At a side, this share is about one letter, which is not worth breaking a straight row of nodes for. */
    private static final double LETTER = 0.5;

    private static final int NO_OWNER = -1;

    /** A box whose centre is given from the centre of its owner, or from the origin if it has none. */
    private record Label(int owner, double x, double y, double halfWidth, double halfHeight) {}

    private final Scene scene;
    private final double margin;
    private final List<Label> labels = new ArrayList<>();
    /** The labels of node v are those from first[v] up to first[v + 1]; those of edges come last. */
    private final int[] first;

    private final long[] lastSeen;
    private long query;
    private Grid grid = new Grid(new Box(0, 0, 0, 0), 1, 1);

    LabelPrices(Scene scene, Diagram diagram) {
        this.scene = scene;
        margin = scene.spacing().gap() / 3;
        first = new int[diagram.nodes().size() + 1];
        for (int v = 0; v < diagram.nodes().size(); v++) {
            for (Box label : diagram.node(v).labels()) {
                addOverhangs(v, diagram.node(v), label);
            }
            first[v + 1] = labels.size();
        }
        for (int e = 0; e < diagram.edges().size(); e++) {
            if (diagram.edge(e).isFixed()) {
                for (Box label : diagram.edge(e).labels()) {
                    add(NO_OWNER, label.x(), label.y(), label.right(), label.bottom(), 0);
                }
            }
        }
        lastSeen = new long[labels.size()];
    }

    /** Only what sticks out counts, since a node's own edges start under the rest. A group hides nothing. */
    private void addOverhangs(int owner, Node node, Box label) {
        double across = node.box().width() / 2;
        double down = node.box().height() / 2;
        if (node.isGroup() || node.box().isPoint() || label.x() >= across || label.right() <= -across) {
            add(owner, label.x(), label.y(), label.right(), label.bottom(), 0);
            return;
        }
        double sliver = SLIVER * Math.min(label.width(), label.height());
        double top = Math.max(label.y(), -down);
        double bottom = Math.min(label.bottom(), down);
        add(owner, label.x(), label.y(), label.right(), Math.min(label.bottom(), -down), sliver);
        add(owner, label.x(), Math.max(label.y(), down), label.right(), label.bottom(), sliver);
        double letter = LETTER * Math.min(across, Math.min(label.width(), label.height()));
        if (label.x() < -across - letter) {
            add(owner, label.x(), top, -across, bottom, sliver);
        }
        if (label.right() > across + letter) {
            add(owner, across, top, label.right(), bottom, sliver);
        }
    }

    private void add(int owner, double left, double top, double right, double bottom, double sliver) {
        if (right - left > sliver && bottom - top > sliver) {
            labels.add(
                    new Label(owner, (left + right) / 2, (top + bottom) / 2, (right - left) / 2, (bottom - top) / 2));
        }
    }

    boolean isEmpty() {
        return lastSeen.length == 0;
    }

    /** Fits the index of the labels on the page to an area. */
    void reindex(Box area) {
        if (!isEmpty()) {
            grid = new Grid(area, scene.spacing().unit(), 4 * labels.size());
            IntStream.range(0, labels.size())
                    .filter(i -> labels.get(i).owner() == NO_OWNER
                            || scene.isOnPage(labels.get(i).owner()))
                    .forEach(this::show);
        }
    }

    void place(int node) {
        for (int i = first[node]; i < first[node + 1]; i++) {
            show(i);
        }
    }

    private void show(int index) {
        Label label = labels.get(index);
        grid.add(index, x(label), y(label), label.halfWidth(), label.halfHeight());
    }

    void takeOff(int node) {
        for (int i = first[node]; i < first[node + 1]; i++) {
            Label label = labels.get(i);
            grid.remove(i, x(label), y(label), label.halfWidth(), label.halfHeight());
        }
    }

    /** Prices a segment against the labels on the page, and those of an end of its edge that is being tried out. */
    double ofSegment(Segment s, Tariff tariff, Faults faults) {
        double price = 0;
        query++;
        for (int k = grid.cellsAlong(s, margin) - 1; k >= 0; k--) {
            int cell = grid.found[k];
            for (int i = 0; i < grid.nodeCount[cell]; i++) {
                int index = grid.nodes[cell][i];
                price += isFirstSight(index) ? passing(s, labels.get(index), faults) : 0;
            }
        }
        int source = scene.graph().source(s.edge);
        int target = scene.graph().target(s.edge);
        price += passingHeld(s, source, faults) + (source == target ? 0 : passingHeld(s, target, faults));
        return weight(tariff) * price;
    }

    private double passingHeld(Segment s, int node, Faults faults) {
        double price = 0;
        for (int i = first[node]; i < first[node + 1] && !scene.isOnPage(node); i++) {
            price += passing(s, labels.get(i), faults);
        }
        return price;
    }

    private double passing(Segment s, Label label, Faults faults) {
        double clearance = s.clearance(x(label), y(label), label.halfWidth(), label.halfHeight());
        if (clearance < 0) {
            faults.labels.add(new Box(
                    x(label) - label.halfWidth(),
                    y(label) - label.halfHeight(),
                    2 * label.halfWidth(),
                    2 * label.halfHeight()));
        }
        return covered(clearance, label);
    }

    /** Prices a node that is off the page: its box against other labels, and its labels against all on the page. */
    double ofNode(int node, Tariff tariff) {
        double price = onLabels(new Label(node, 0, 0, scene.halfWidth(node), scene.halfHeight(node)));
        for (int i = first[node]; i < first[node + 1]; i++) {
            price += onLabels(labels.get(i)) + onNodesAndEdges(labels.get(i));
        }
        return weight(tariff) * price;
    }

    private double onLabels(Label own) {
        double price = 0;
        query++;
        for (int k = cellsRound(grid, own) - 1; k >= 0; k--) {
            int cell = grid.found[k];
            for (int i = 0; i < grid.nodeCount[cell]; i++) {
                int index = grid.nodes[cell][i];
                price += isFirstSight(index) ? overlapping(own, labels.get(index)) : 0;
            }
        }
        return price;
    }

    private double onNodesAndEdges(Label own) {
        Grid page = scene.grid();
        Set<Integer> nodes = new HashSet<>();
        Set<Segment> segments = new HashSet<>();
        double price = 0;
        for (int k = cellsRound(page, own) - 1; k >= 0; k--) {
            int cell = page.found[k];
            for (int i = 0; i < page.nodeCount[cell]; i++) {
                int v = page.nodes[cell][i];
                double share = scene.isGroup(v)
                        ? 0
                        : overlapping(own, new Label(v, 0, 0, scene.halfWidth(v), scene.halfHeight(v)));
                price += share > 0 && nodes.add(v) ? share : 0;
            }
            for (int i = 0; i < page.segmentCount[cell]; i++) {
                Segment s = page.segments[cell][i];
                double share = covered(s.clearance(x(own), y(own), own.halfWidth(), own.halfHeight()), own);
                price += share > 0 && !s.lifted && segments.add(s) ? share : 0;
            }
        }
        return price;
    }

    private double overlapping(Label a, Label b) {
        double across = Math.abs(x(a) - x(b)) - a.halfWidth() - b.halfWidth();
        double down = Math.abs(y(a) - y(b)) - a.halfHeight() - b.halfHeight();
        return BY_BOX * covered(Math.max(across, down), thickness(a) > thickness(b) ? a : b);
    }

    /** Returns the share of the full price that is due at a clearance, which is negative for an overlap. */
    private double covered(double clearance, Label label) {
        if (clearance >= 0) {
            double lack = Math.max(0, 1 - clearance / margin);
            return SLOPE * lack * lack;
        }
        return 1 - SLOPE * thickness(label) / (thickness(label) - clearance);
    }

    private static double thickness(Label label) {
        return Math.min(label.halfWidth(), label.halfHeight());
    }

    private static double weight(Tariff tariff) {
        return Math.min(COVERED, tariff.crossing() / LABELS_PER_CROSSING);
    }

    private int cellsRound(Grid index, Label label) {
        return index.cellsOf(x(label), y(label), label.halfWidth() + margin, label.halfHeight() + margin);
    }

    private boolean isFirstSight(int index) {
        boolean fresh = lastSeen[index] != query;
        lastSeen[index] = query;
        return fresh;
    }

    private double x(Label label) {
        return label.owner() == NO_OWNER ? label.x() : scene.x(label.owner()) + label.x();
    }

    private double y(Label label) {
        return label.owner() == NO_OWNER ? label.y() : scene.y(label.owner()) + label.y();
    }
}
