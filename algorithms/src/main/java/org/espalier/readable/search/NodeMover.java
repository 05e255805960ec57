package org.espalier.readable.search;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import org.espalier.model.Point;
import org.espalier.readable.scene.Pricer;
import org.espalier.readable.scene.Scene;
import org.espalier.readable.scene.Segment;

/** Slides a free node to a cheaper place nearby. The ends of its edges follow, and their bends stay. */
final class NodeMover {
    private static final int MOST_GUIDES = 4;

    private final Scene scene;
    private final Pricer pricer;

    /** A segment that moves with the node, and its index in its route. */
    private record Limb(Segment segment, int index) {}

    NodeMover(Pricer pricer) {
        this.pricer = pricer;
        scene = pricer.scene();
    }

    /** Returns the price saved. */
    double slide(int node, double firstStep, double lastStep) {
        return move(node, (x, y) -> 0, (descent, limbs) -> {
            descent.walk(firstStep, lastStep);
            if (scene.spacing().orthogonal()) {
                descent.align(guides(limbs, node));
            }
        });
    }

    /** Moves a node into a row or a column of its neighbours or of the nodes nearby, and returns the price saved. */
    double lineUp(int node) {
        Rows rows = new Rows(pricer, node);
        return move(node, rows::priceAt, (descent, limbs) -> {
            List<Point> guides = guides(limbs, node);
            double[] xs = DoubleStream.concat(
                            rows.nearestColumns(), guides.stream().mapToDouble(Point::x))
                    .distinct()
                    .toArray();
            double[] ys = DoubleStream.concat(
                            rows.nearestRows(), guides.stream().mapToDouble(Point::y))
                    .distinct()
                    .toArray();
            descent.settleOn(xs, ys);
        });
    }

    private double move(int node, DoubleBinaryOperator surcharge, BiConsumer<Descent, List<Limb>> search) {
        double fromX = scene.x(node);
        double fromY = scene.y(node);
        List<Limb> limbs = limbsOf(node);
        limbs.forEach(limb -> Scene.lift(true, limb.segment()));
        scene.takeOff(node);
        Segment[] moved = new Segment[limbs.size()];
        Descent descent = new Descent(
                scene,
                (x, y, bound) -> {
                    scene.hold(node, x, y);
                    double least = 0;
                    for (int i = 0; i < moved.length; i++) {
                        moved[i] = follow(limbs.get(i).segment(), node, fromX, fromY);
                        least += moved[i].length / scene.spacing().unit();
                    }
                    double price = surcharge.applyAsDouble(x, y) + pricer.ofNode(node, bound - least);
                    return price + (price + least < bound ? pricer.ofSegments(bound - price, moved) : least);
                },
                fromX,
                fromY);
        search.accept(descent, limbs);
        scene.place(node, descent.x(), descent.y());
        for (Limb limb : limbs) {
            Scene.lift(false, limb.segment());
            if (descent.gain() > 0) {
                scene.replace(
                        limb.segment().edge,
                        limb.index(),
                        limb.index() + 1,
                        follow(limb.segment(), node, fromX, fromY));
            }
        }
        return descent.gain();
    }

    private List<Limb> limbsOf(int node) {
        List<Limb> limbs = new ArrayList<>();
        for (int e : scene.graph().edgesAt(node)) {
            Segment[] route = scene.route(e);
            if (scene.graph().isLoop(e)) {
                for (int i = 0; i < route.length; i++) {
                    limbs.add(new Limb(route[i], i));
                }
            } else if (route.length > 0) {
                int index = route[0].startNode == node ? 0 : route.length - 1;
                limbs.add(new Limb(route[index], index));
            }
        }
        return limbs;
    }

    /** Returns the segment for the node where it is now, given the segment for where it was. */
    private Segment follow(Segment s, int node, double fromX, double fromY) {
        boolean loop = scene.graph().isLoop(s.edge);
        boolean start = loop || s.startNode == node;
        boolean end = loop || s.endNode == node;
        return new Segment(
                s.edge,
                start ? scene.x(node) + (s.ax - fromX) : s.ax,
                start ? scene.y(node) + (s.ay - fromY) : s.ay,
                end ? scene.x(node) + (s.bx - fromX) : s.bx,
                end ? scene.y(node) + (s.by - fromY) : s.by,
                s.startNode,
                s.endNode);
    }

    private List<Point> guides(List<Limb> limbs, int node) {
        return limbs.stream()
                .map(Limb::segment)
                .filter(s -> !scene.graph().isLoop(s.edge))
                .map(s -> s.startNode == node ? new Point(s.bx, s.by) : new Point(s.ax, s.ay))
                .limit(MOST_GUIDES)
                .toList();
    }
}
