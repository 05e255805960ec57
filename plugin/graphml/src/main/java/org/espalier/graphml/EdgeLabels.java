package org.espalier.graphml;

import java.util.List;
import org.espalier.model.Point;
import org.espalier.model.Route;
import org.jspecify.annotations.Nullable;

/**
 * Takes the labels of a desktop yEd edge along to its new route. Each keeps its side and its share of the way; one
 * near an end, such as a multiplicity, stays near that end. A label's x and y count from where the edge leaves its
 * source. They are all that a free label has; the other models also name a segment, or need no help.
 */
final class EdgeLabels {
    /** The share of an edge that counts as near an end. */
    private static final double END_SHARE = 0.25;
    /** The widest gap kept between a label and its edge: the reason for a wider one lay in the old route. */
    private static final double MAX_GAP = 30;

    private final Track before;
    private final Track after;
    private final Track storedBefore;
    private final Track storedAfter;
    private final Splices splices;

    private EdgeLabels(Dialect.Span old, Dialect.Span now, Route written, Splices splices) {
        before = new Track(old.edge().shown(), old.source(), old.target());
        after = new Track(now.edge().shown(), now.source(), now.target());
        storedBefore = new Track(old.edge().route(), old.source(), old.target());
        storedAfter = new Track(written, now.source(), now.target());
        this.splices = splices;
    }

    static void follow(Element realizer, Dialect.Span old, Dialect.Span now, Route written, Splices splices) {
        List<Element> labels = realizer.children("EdgeLabel");
        if (!labels.isEmpty()) {
            EdgeLabels mover = new EdgeLabels(old, now, written, splices);
            for (Element label : labels) {
                mover.move(label);
            }
        }
    }

    private void move(Element label) {
        double width = label.numberOr("width", 0);
        double height = label.numberOr("height", 0);
        Point centre = new Point(
                before.start().x() + label.numberOr("x", 0) + width / 2,
                before.start().y() + label.numberOr("y", 0) + height / 2);
        double was = before.distanceNearest(centre);
        double distance = carry(was, before, after);
        Element parameter = segmentParameter(label);
        if (parameter != null) {
            distance = after.distanceNearest(moveParameter(parameter, centre, Math.max(width, height)));
        } else if (label.get("modelName").equals("centered")) {
            distance = after.length() / 2;
        }
        if (!label.has("x") || !label.has("y")) {
            return;
        }
        Point foot = before.pointAt(was);
        Point oldLeft = before.leftAt(was);
        Point left = after.leftAt(distance);
        double oldAside = (centre.x() - foot.x()) * oldLeft.x() + (centre.y() - foot.y()) * oldLeft.y();
        double oldReach = reach(oldLeft, width, height);
        double reach = reach(left, width, height);
        double aside = Math.abs(oldAside) < oldReach
                ? oldAside / oldReach * reach
                : Math.signum(oldAside) * (reach + Math.min(MAX_GAP, Math.abs(oldAside) - oldReach));
        Point at = after.pointAt(distance);
        splices.set(
                label,
                "x",
                round(at.x() + aside * left.x() - width / 2 - after.start().x()));
        splices.set(
                label,
                "y",
                round(at.y() + aside * left.y() - height / 2 - after.start().y()));
    }

    /** Returns the point of the new route that the parameter now names. */
    private Point moveParameter(Element parameter, Point centre, double labelSize) {
        double ratio = parameter.numberOr("ratio", 0.5);
        // A ratio outside 0 to 1 is a length beyond the segment; the label's own place says more.
        double was = ratio < 0 || ratio > 1
                ? storedBefore.distanceNearest(centre)
                : storedBefore.distanceOf((int) parameter.numberOr("segment", 0), ratio);
        double distance = carry(was, storedBefore, storedAfter);
        splices.set(parameter, "segment", Integer.toString(storedAfter.segmentAt(distance)));
        splices.set(parameter, "ratio", round(storedAfter.ratioAt(distance)));
        double aside = parameter.numberOr("distance", 0);
        double farthest = MAX_GAP + labelSize / 2;
        if (Math.abs(aside) > farthest) {
            splices.set(parameter, "distance", Math.copySign(farthest, aside));
        }
        return storedAfter.pointAt(distance);
    }

    private static @Nullable Element segmentParameter(Element label) {
        Element holder = label.child("ModelParameter");
        Element parameter = holder == null ? null : holder.firstChild();
        return parameter != null && parameter.has("segment") ? parameter : null;
    }

    private static double carry(double distance, Track from, Track to) {
        double share = from.length() > 0 ? distance / from.length() : 0.5;
        if (share < END_SHARE) {
            return Math.min(distance, END_SHARE * to.length());
        }
        if (share > 1 - END_SHARE) {
            return to.length() - Math.min(from.length() - distance, END_SHARE * to.length());
        }
        return share * to.length();
    }

    /** Returns how far a label reaches from its centre in this direction. */
    static double reach(Point direction, double width, double height) {
        return (Math.abs(direction.x()) * width + Math.abs(direction.y()) * height) / 2;
    }

    private static double round(double value) {
        return Math.rint(value * 1000) / 1000 + 0.0;
    }
}
