package org.espalier.actions;

import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.espalier.model.Node;
import org.espalier.model.Point;
import org.espalier.model.Result;
import org.espalier.model.Route;
import org.espalier.model.UnsuitableInputException;

/** Keeps a drawing out of a host that would spoil it. Each check throws {@link UnsuitableInputException}. */
public final class HostLimits {
    private HostLimits() {}

    /** Every host stores doubles. */
    public static void requireDoubles(Result.Drawn drawn) {
        if (!drawn.holdsInDoubles()) {
            throw new UnsuitableInputException("this drawing needs more digits than doubles have, and its edges would"
                    + " cross if they were rounded; the command line can write it to a file in full");
        }
    }

    /** For a host whose edges end at the centres of their nodes. */
    public static void requireNoPorts(Diagram drawn) {
        for (Edge edge : drawn.edges()) {
            Route route = edge.route();
            if (!edge.isFixed()
                    && !(isCentred(route.sourcePort(), drawn.node(edge.source()))
                            && isCentred(route.targetPort(), drawn.node(edge.target())))) {
                throw new UnsuitableInputException(name(drawn, edge)
                        + " would have to end away from the centre of a node, which this host cannot store");
            }
        }
    }

    static void requireBendsWithin(Diagram drawn, int mostBends) {
        for (Edge edge : drawn.edges()) {
            int bends = edge.route().bends().size();
            if (!edge.isFixed() && bends > mostBends) {
                throw new UnsuitableInputException(name(drawn, edge) + " would need " + bends
                        + " bends, and this editor shows at most " + mostBends
                        + ". Keep fewer nodes, or set a crossing cost");
            }
        }
    }

    private static String name(Diagram drawn, Edge edge) {
        return "the edge from " + Words.quote(drawn.node(edge.source()).name()) + " to "
                + Words.quote(drawn.node(edge.target()).name());
    }

    /** An orthogonal route makes up for the rounding of a centre with a port of that size, which a host can drop. */
    private static boolean isCentred(Point port, Node node) {
        Point centre = node.box().centre();
        return Math.abs(port.x()) <= Math.ulp(Math.abs(centre.x()) + node.box().width())
                && Math.abs(port.y())
                        <= Math.ulp(Math.abs(centre.y()) + node.box().height());
    }
}
