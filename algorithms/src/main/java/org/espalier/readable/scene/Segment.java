package org.espalier.readable.scene;

/** One straight piece of an edge, from a to b. */
public final class Segment {
    /** Stands for the node at an end that is a bend. */
    public static final int BEND = -1;

    public final int edge;
    public final double ax;
    public final double ay;
    public final double bx;
    public final double by;
    /** The node in which it starts, or {@link #BEND}. */
    public final int startNode;
    /** The node in which it ends, or {@link #BEND}. */
    public final int endNode;

    public final double length;
    /** The direction, of length 1; zero if the ends coincide. */
    public final double ux;

    public final double uy;

    /** Lifted segments stay in the grid and are ignored, which is cheaper than taking them out for a trial. */
    boolean lifted;

    long lastSeen;

    public Segment(int edge, double ax, double ay, double bx, double by, int startNode, int endNode) {
        this.edge = edge;
        this.ax = ax;
        this.ay = ay;
        this.bx = bx;
        this.by = by;
        this.startNode = startNode;
        this.endNode = endNode;
        length = Shapes.length(bx - ax, by - ay);
        ux = length == 0 ? 0 : (bx - ax) / length;
        uy = length == 0 ? 0 : (by - ay) / length;
    }

    public Segment withStart(double x, double y) {
        return new Segment(edge, x, y, bx, by, startNode, endNode);
    }

    public Segment withEnd(double x, double y) {
        return new Segment(edge, ax, ay, x, y, startNode, endNode);
    }

    /** Returns the segment from this one's start to the other's end. */
    public Segment joinedTo(Segment last) {
        return new Segment(edge, ax, ay, last.bx, last.by, startNode, last.endNode);
    }

    /** Returns the two segments from this one's start through a bend to its end. */
    public Segment[] bentAt(double x, double y) {
        return new Segment[] {
            new Segment(edge, ax, ay, x, y, startNode, BEND), new Segment(edge, x, y, bx, by, BEND, endNode)
        };
    }

    public boolean endsIn(int node) {
        return startNode == node || endNode == node;
    }

    /** Returns the distance of a point from the line through this segment, positive on its left. */
    public double side(double x, double y) {
        return ux * (y - ay) - uy * (x - ax);
    }

    /** Returns how far from its start it enters and leaves a box, or nothing if it misses the box. */
    public double[] stretchInBox(double x, double y, double halfWidth, double halfHeight) {
        if (clearance(x, y, halfWidth, halfHeight) > 0) {
            return new double[0];
        }
        double acrossMiddle = ux == 0 ? 0 : (x - ax) / ux;
        double acrossHalf = ux == 0 ? length : halfWidth / Math.abs(ux);
        double downMiddle = uy == 0 ? 0 : (y - ay) / uy;
        double downHalf = uy == 0 ? length : halfHeight / Math.abs(uy);
        return new double[] {
            Math.max(0, Math.max(acrossMiddle - acrossHalf, downMiddle - downHalf)),
            Math.min(length, Math.min(acrossMiddle + acrossHalf, downMiddle + downHalf))
        };
    }

    double distanceTo(double x, double y) {
        double along = Math.max(0, Math.min(length, ux * (x - ax) + uy * (y - ay)));
        return Shapes.length(x - ax - along * ux, y - ay - along * uy);
    }

    /** Returns the room between this and a box along the axis that separates them best; negative if they overlap. */
    double clearance(double x, double y, double halfWidth, double halfHeight) {
        double across = Math.abs(x - (ax + bx) / 2) - halfWidth - Math.abs(bx - ax) / 2;
        double down = Math.abs(y - (ay + by) / 2) - halfHeight - Math.abs(by - ay) / 2;
        double aside = Math.abs(side(x, y)) - Math.abs(uy) * halfWidth - Math.abs(ux) * halfHeight;
        double upright = across > down ? across : down;
        return length == 0 || upright > aside ? upright : aside;
    }
}
