package org.espalier.cytoscape;

import java.util.ArrayList;
import java.util.List;
import org.espalier.model.Diagram;
import org.espalier.model.Node;
import org.espalier.model.Point;
import org.espalier.model.Route;

/** The changes that put a drawing into a view, nodes before edges. Working them out writes nothing. */
final class Plan {
    /** The renderer has room for 256 control points an edge, and a corner takes two. */
    static final int MOST_BENDS = 128;

    private final Survey survey;
    private final Diagram drawn;
    private final List<Change> changes = new ArrayList<>();
    private final List<Point> centres = new ArrayList<>();
    private int lockedNodes;
    private int reshapedEdges;

    /** Plans a drawing, or throws an {@link IllegalArgumentException} if Cytoscape cannot hold it. */
    Plan(Survey survey, Diagram drawn) {
        if (drawn.nodes().size() != survey.nodes.size() || drawn.edges().size() != survey.edges.size()) {
            throw new IllegalArgumentException("the drawing is not of the graph of the snapshot");
        }
        this.survey = survey;
        this.drawn = drawn;
        for (int v = 0; v < survey.nodes.size(); v++) {
            centres.add(place(v));
        }
        for (List<Integer> bundle : survey.bundles()) {
            boolean fansOut = bendsAfter(bundle.get(0)).isEmpty();
            boolean fannedOut = survey.edges.get(bundle.get(0)).bends().isEmpty();
            for (int rank = 0; rank < bundle.size(); rank++) {
                int e = bundle.get(rank);
                if (!drawn.edge(e).isFixed()) {
                    route(e, fansOut && rank > 0);
                } else if (fansOut != fannedOut
                        && bendsAfter(e).isEmpty()
                        && !drawn.edge(e).isLoop()) {
                    reshapedEdges++;
                }
            }
        }
    }

    List<Change> changes() {
        return List.copyOf(changes);
    }

    /** Returns how many nodes get their new position as a locked value. */
    int lockedNodes() {
        return lockedNodes;
    }

    /** Returns how many kept edges start or cease to be bowed out, as the first of their parallels loses or gains bends. */
    int reshapedEdges() {
        return reshapedEdges;
    }

    private Point place(int v) {
        Survey.NodeState old = survey.nodes.get(v);
        Node node = drawn.node(v);
        if (node.isFixed() || node.box().equals(old.box())) {
            return old.centre();
        }
        Point centre = node.box().centre();
        boolean lockedX = move(survey.nodeViews.get(v), Property.NODE_X_LOCATION, centre.x());
        boolean lockedY = move(survey.nodeViews.get(v), Property.NODE_Y_LOCATION, centre.y());
        if (lockedX || lockedY) {
            lockedNodes++;
        }
        return centre;
    }

    /** A plain value would be hidden by a lock, and put back by a mapping. Returns whether a lock is used. */
    private boolean move(NetworkView.Element node, Property axis, double value) {
        boolean lock = node.isLocked(axis) || node.isMapped(axis);
        changes.add(lock ? Change.lock(node, axis, value) : Change.plain(node, axis, value));
        return lock;
    }

    private List<Point> bendsAfter(int e) {
        return drawn.edge(e).isFixed()
                ? survey.edges.get(e).bends()
                : drawn.edge(e).route().bends();
    }

    /** Plans a free edge. One that Cytoscape would bow out from its parallels is held straight by a handle. */
    private void route(int e, boolean wouldBow) {
        Survey.EdgeState old = survey.edges.get(e);
        Route route = drawn.edge(e).route();
        if (route.bends().size() > MOST_BENDS) {
            throw new IllegalArgumentException("Cytoscape shows at most " + MOST_BENDS + " bends on an edge, not "
                    + route.bends().size());
        }
        if (!route.sourcePort().equals(Point.ORIGIN) || !route.targetPort().equals(Point.ORIGIN)) {
            throw new IllegalArgumentException("Cytoscape's edges end at the centres of their nodes");
        }
        Point source = centres.get(old.source());
        Point target = centres.get(old.target());
        String handles = Handles.of(source, route.bends(), target);
        if (handles.isEmpty() && wouldBow && old.showsBends() && !source.equals(target)) {
            handles = Handles.MIDPOINT;
        }
        NetworkView.Element edge = survey.edgeViews.get(e);
        if (!handles.isEmpty() || !old.bends().isEmpty()) {
            // An empty Bend is locked too: clearing the lock would bring back the bends of the style.
            changes.add(Change.bend(edge, handles));
        }
        if (!handles.isEmpty()) {
            changes.add(Change.lock(edge, Property.EDGE_CURVED, false));
        }
    }
}
