package org.espalier.restyle;

import java.util.ArrayList;
import java.util.List;
import org.espalier.model.Point;

/** Names what a stretch of an edge meets, on a canvas whose edges run from port to port. */
final class Contacts {
    /** Ends are rounded here and exact in the verifier, so what is nearer than this counts as touched. */
    private static final double HAIR = 1e-6;

    enum Kind {
        CROSSES_EDGE,
        TOUCHES_EDGE,
        HITS_NODE,
        TOUCHES_NODE
    }

    record Contact(Kind kind, int other) {}

    private final Canvas canvas;
    private final Site site;

    Contacts(Canvas canvas) {
        this.canvas = canvas;
        site = canvas.site;
    }

    /** Returns the contacts of the segments between two points of a path, one for each time that it happens. */
    List<Contact> of(int edge, List<Point> path, int first, int last) {
        List<Contact> found = new ArrayList<>();
        for (int step = first; step < last; step++) {
            Piece own = new Piece(edge, path.get(step), path.get(step + 1));
            Rect window = own.bounds.grown(HAIR);
            for (Piece other : canvas.near(window)) {
                if (other.edge != edge) {
                    against(own, other, found);
                }
            }
            for (int j = 0; j + 1 < path.size(); j++) {
                Piece other = new Piece(edge, path.get(j), path.get(j + 1));
                if (Math.abs(j - step) > 1
                        || (j != step && Paths.runTogether(own.from, own.to, other.from, other.to))) {
                    against(own, other, found);
                }
            }
            for (int node : site.near(window)) {
                against(own, node, found);
            }
        }
        reentry(site.node(2 * edge), path, edge, found);
        reentry(site.node(2 * edge + 1), Paths.reversed(path), edge, found);
        return found;
    }

    private void against(Piece own, Piece other, List<Contact> found) {
        if (!own.bounds.grown(HAIR).meets(other.bounds)) {
            return;
        }
        boolean meet = Paths.meet(own.from, own.to, other.from, other.to);
        if (meet && Paths.runTogether(own.from, own.to, other.from, other.to)) {
            found.add(new Contact(Kind.TOUCHES_EDGE, other.edge));
        } else if (meet) {
            Point point = Paths.meeting(own.from, own.to, other.from, other.to);
            if (!site.hides(own.edge, other.edge, point)) {
                found.add(new Contact(Kind.CROSSES_EDGE, other.edge));
                if (own.endsAt(point) || other.endsAt(point)) {
                    found.add(new Contact(Kind.TOUCHES_EDGE, other.edge));
                }
            }
        } else if (Paths.distance(own.from, own.to, other.from, other.to) < HAIR) {
            found.add(new Contact(Kind.TOUCHES_EDGE, other.edge));
        }
    }

    private void against(Piece own, int node, List<Contact> found) {
        if (site.role(own.edge, node) == Site.Role.OBSTACLE) {
            Contact touch = new Contact(Kind.TOUCHES_NODE, node);
            Contact hit = new Contact(Kind.HITS_NODE, node);
            if (site.box(node).grown(HAIR).isTouchedBy(own.from, own.to) && !found.contains(touch)) {
                found.add(touch);
            }
            if (site.box(node).isPiercedBy(own.from, own.to) && !found.contains(hit)) {
                found.add(hit);
            }
        }
    }

    /** Finds whether a path comes back through the node at which it starts. A loop may, at its end. */
    private void reentry(int node, List<Point> path, int edge, List<Contact> found) {
        Rect box = site.box(node);
        int step = 1;
        while (step < path.size() && box.holds(path.get(step))) {
            step++;
        }
        int end = path.size() - 1;
        if (site.diagram.edge(edge).isLoop()) {
            end--;
            while (end > 0 && box.holds(path.get(end))) {
                end--;
            }
        }
        for (; step < end && !site.isGroup(node); step++) {
            if (box.isPiercedBy(path.get(step), path.get(step + 1))) {
                found.add(new Contact(Kind.HITS_NODE, node));
                return;
            }
        }
    }
}
