package org.espalier.verify;

import java.util.List;
import org.espalier.control.Pace;
import org.espalier.geometry.ExactPoint;
import org.espalier.model.Counts;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.espalier.model.ExactDrawing;
import org.espalier.model.Inspection;
import org.espalier.model.Node;
import org.espalier.rule.CrossingRule;
import org.espalier.verify.Auditor.Centres;

/**
 * Measures a drawing as {@link Counts} defines it, on the numbers as they are written. A box runs from x to x + width,
 * and a route ends at centre + port, with no rounding. Nodes that are not placed, and their edges, are left out.
 *
 * <p>The time is about O(n log n) plus the number of pairs that meet.
 */
public final class Verifier {
    private static final int SEGMENTS_FOR_TWO_CORES = 10_000;

    private Verifier() {}

    /**
     * Returns whether nothing free crosses or touches anything: there is no counted crossing, no centre of a node on a
     * foreign edge or on another centre, and no edge that runs through its own point node. Boxes may be hit or overlap.
     * Free nodes and edges that the drawing lacks are left out, and its indices beyond the diagram are ignored.
     */
    public static boolean isPlane(Diagram diagram, ExactDrawing drawing, Pace pace) {
        return obeys(diagram, drawing, CrossingRule.PLANE, pace);
    }

    /** The same of a diagram in doubles. It stops at the first fault, so it is quick on a bundle that has collapsed. */
    public static boolean isPlane(Diagram diagram, Pace pace) {
        return Auditor.passes(Scene.ofRoutes(diagram, false, pace), CrossingRule.PLANE, Centres.OF_ALL, pace);
    }

    /** Counts as {@link #inspect(Diagram, Pace)} does, digit for digit, on the members that isPlane looks at. */
    public static Inspection inspect(Diagram diagram, ExactDrawing drawing, Pace pace) {
        return audit(diagram, drawing, CrossingRule.PLANE, pace).inspection();
    }

    /** Holds a diagram in doubles against a rule. */
    public static Audit audit(Diagram diagram, CrossingRule rule, Pace pace) {
        return audit(Scene.ofRoutes(diagram, false, pace), rule, Centres.OF_POINTS, pace);
    }

    /** Holds an exact drawing against a rule, digit for digit, on the members that isPlane looks at. */
    public static Audit audit(Diagram diagram, ExactDrawing drawing, CrossingRule rule, Pace pace) {
        return audit(DecimalScene.of(diagram, drawing, pace), rule, Centres.OF_ALL, pace);
    }

    /** Returns whether the audit would be {@linkplain Audit#isClean clean}. It stops at the first fault. */
    public static boolean obeys(Diagram diagram, CrossingRule rule, Pace pace) {
        return Auditor.passes(Scene.ofRoutes(diagram, false, pace), rule, Centres.OF_POINTS, pace);
    }

    /** The same of an exact drawing. */
    public static boolean obeys(Diagram diagram, ExactDrawing drawing, CrossingRule rule, Pace pace) {
        return Auditor.passes(DecimalScene.of(diagram, drawing, pace), rule, Centres.OF_ALL, pace);
    }

    /** Counts the pairs that have a free member, and the bends and length of the free edges. */
    public static Inspection inspect(Diagram diagram, Pace pace) {
        Excerpt excerpt = new Excerpt(diagram, Edge::route, pace);
        return excerpt.inWhole(inspect(Scene.ofRoutes(excerpt.diagram(), false, pace), pace));
    }

    /** Counts as if all were free. */
    public static Inspection inspectAll(Diagram diagram, Pace pace) {
        return inspect(Scene.ofRoutes(diagram, true, pace), pace);
    }

    /** Counts the crossings of free edges with the curves on which curved fixed edges are shown. */
    public static int curveCrossings(Diagram diagram, Pace pace) {
        for (Edge edge : diagram.edges()) {
            if (edge.isFixed() && !edge.curve().isEmpty()) {
                Scene scene = Scene.ofCurves(new Excerpt(diagram, Edge::shown, pace).diagram(), pace);
                Fans fans = scene.findFans();
                HullTree tree = HullTree.ofSegments(scene.segments, fans.fanOf(), pace);
                return Crossings.countWithUncounted(scene, fans, tree, pace);
            }
        }
        return 0;
    }

    /**
     * Checks that a layout has placed every node and changed nothing that it must keep.
     *
     * @throws IllegalStateException naming the first item at fault
     */
    public static void requireKept(Diagram before, Diagram after) {
        if (before.nodes().size() != after.nodes().size()
                || before.edges().size() != after.edges().size()) {
            throw new IllegalStateException("the layout turned " + size(before) + " into " + size(after));
        }
        for (int v = 0; v < before.nodes().size(); v++) {
            requireKept(before.node(v), after.node(v));
        }
        for (int e = 0; e < before.edges().size(); e++) {
            Edge old = before.edge(e);
            Edge now = after.edge(e);
            boolean sameEnds = old.source() == now.source() && old.target() == now.target();
            if (!sameEnds || (old.isFixed() && !old.equals(now))) {
                throw new IllegalStateException("edge " + e + " from '"
                        + before.node(old.source()).name() + "' to '"
                        + before.node(old.target()).name() + "' "
                        + (sameEnds ? "is fixed but has changed" : "has other ends now"));
            }
        }
    }

    private static void requireKept(Node old, Node now) {
        require(!old.isFixed() || old.equals(now), old, "is fixed but has changed");
        require(now.isPlaced(), old, "has no position");
        require(old.parent() == now.parent(), old, "is in another group now");
        require(old.isGroup() == now.isGroup(), old, "has changed its kind");
        boolean sameSize = old.box().width() == now.box().width()
                && old.box().height() == now.box().height();
        require(old.isGroup() || sameSize, old, "has changed its size");
    }

    private static void require(boolean kept, Node node, String fault) {
        if (!kept) {
            throw new IllegalStateException("node '" + node.name() + "' " + fault);
        }
    }

    private static String size(Diagram diagram) {
        return diagram.nodes().size() + " nodes and " + diagram.edges().size() + " edges";
    }

    private static Inspection inspect(Scene scene, Pace pace) {
        Fans fans = scene.findFans();
        HullTree tree = HullTree.ofSegments(scene.segments, fans.fanOf(), pace);
        Aside<Crowding> crowding = scene.segments.size() < SEGMENTS_FOR_TWO_CORES
                ? null
                : new Aside<>(() -> new Crowding(scene, tree, pace));
        CrossingLog log = Crossings.unlessBundled(scene, fans, tree, pace).orElseGet(() -> swept(scene, pace));
        return summary(scene, log, crowding == null ? new Crowding(scene, tree, pace) : crowding.result(pace));
    }

    private static CrossingLog swept(Scene scene, Pace pace) {
        CrossingLog log = new CrossingLog();
        Auditor.ofAll(scene, CrossingRule.PLANE, Centres.OF_POINTS, log, pace);
        return log;
    }

    private static Audit audit(Scene scene, CrossingRule rule, Centres guarded, Pace pace) {
        CrossingLog log = new CrossingLog();
        Auditor auditor = Auditor.ofAll(scene, rule, guarded, log, pace);
        HullTree tree = HullTree.ofSegments(scene.segments, scene.findFans().fanOf(), pace);
        return new Audit(
                summary(scene, log, new Crowding(scene, tree, pace)),
                auditor.offenders.stream().boxed().toList(),
                auditor.violations,
                auditor.degenerate);
    }

    private static Inspection summary(Scene scene, CrossingLog log, Crowding crowding) {
        int bends = 0;
        int maxBends = 0;
        double length = 0;
        for (int e = 0; e < scene.diagram.edges().size(); e++) {
            if (scene.edgeCounts(e)) {
                int own = scene.bends(e);
                bends += own;
                maxBends = Math.max(maxBends, own);
                length += length(scene.path(e));
            }
        }
        return new Inspection(
                new Counts(
                        log.points.size(), crowding.hits, crowding.overlaps, crowding.strays, bends, maxBends, length),
                log.points,
                log.edges.stream().boxed().toList(),
                crowding.nodes.stream().boxed().toList());
    }

    private static double length(List<ExactPoint> path) {
        double length = 0;
        for (int i = 1; i < path.size(); i++) {
            length += StrictMath.hypot(
                    path.get(i).x() - path.get(i - 1).x(),
                    path.get(i).y() - path.get(i - 1).y());
        }
        return length;
    }
}
