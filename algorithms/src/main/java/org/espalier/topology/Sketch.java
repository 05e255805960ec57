package org.espalier.topology;

import java.util.Arrays;
import org.espalier.model.Diagram;
import org.espalier.model.Node;
import org.espalier.model.Point;
import org.espalier.topology.planarity.IntList;
import org.jspecify.annotations.Nullable;

/**
 * The direction in which each free edge would best leave its ends: straight at the other end, where both are placed.
 * From a fixed node, an edge to an unplaced one aims at the middle of its bridge's attachments; a loop, or a bridge
 * with one attachment, aims into the widest corner.
 */
final class Sketch {
    private final Diagram diagram;
    private final FixedPart fixed;
    private final FreePart free;
    private final int[] bearings;

    Sketch(Diagram diagram, FixedPart fixed, FreePart free) {
        this.diagram = diagram;
        this.fixed = fixed;
        this.free = free;
        bearings = IntList.unset(2 * diagram.edges().size());
        for (int bridge = 0; bridge < free.bridgeCount(); bridge++) {
            for (int edge : free.edges(bridge)) {
                Point source = place(free.origin(2 * edge));
                Point target = place(free.origin(2 * edge + 1));
                if (source != null && target != null) {
                    bearings[2 * edge] = Bearings.of(source, target);
                    bearings[2 * edge + 1] = Bearings.of(target, source);
                }
            }
            aimFeet(free.feet(bridge));
        }
    }

    int bearing(int dart) {
        return bearings[dart];
    }

    /** Returns the face into which each foot of a bridge points, ascending. */
    int[] votes(int bridge) {
        int[] votes = free.feet(bridge);
        for (int i = 0; i < votes.length; i++) {
            votes[i] = fixed.faceTowards(free.origin(votes[i]), bearings[votes[i]]);
        }
        Arrays.sort(votes);
        return votes;
    }

    private void aimFeet(int[] feet) {
        double x = 0;
        double y = 0;
        boolean spans = false;
        for (int foot : feet) {
            // Halved, so that the sum cannot overflow.
            x += fixed.point(free.origin(foot)).x() / 2 / feet.length;
            y += fixed.point(free.origin(foot)).y() / 2 / feet.length;
            spans |= free.origin(foot) != free.origin(feet[0]);
        }
        for (int foot : feet) {
            if (bearings[foot] == Bearings.UNKNOWN) {
                Point from = fixed.point(free.origin(foot));
                bearings[foot] = spans
                        ? Bearings.of(new Point(from.x() / 2, from.y() / 2), new Point(x, y))
                        : fixed.roomiestBearing(free.origin(foot));
            }
        }
    }

    private @Nullable Point place(int vertex) {
        if (free.isFixed(vertex)) {
            return fixed.point(vertex);
        }
        Node node = diagram.node(free.nodeOf(vertex));
        return node.isPlaced() ? node.box().centre() : null;
    }
}
