package org.espalier.planemap;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.espalier.geometry.ExactPoint;
import org.espalier.model.Diagram;
import org.espalier.model.Point;

/** Turns one fixed edge into the segments that stand for it in the {@link Skeleton}. */
final class EdgeTracer {
    private final Diagram diagram;
    private final Cores cores;
    private final PlaneMap.Builder map;
    private final int edge;
    private final List<Rect> hidingGroups = new ArrayList<>();

    private EdgeTracer(Diagram diagram, Cores cores, PlaneMap.Builder map, int edge) {
        this.diagram = diagram;
        this.cores = cores;
        this.map = map;
        this.edge = edge;
    }

    static void trace(Diagram diagram, int edge, Cores cores, PlaneMap.Builder map) {
        new EdgeTracer(diagram, cores, map, edge).trace();
    }

    private void trace() {
        List<ExactPoint> path = new ArrayList<>();
        for (Point point : diagram.shownPoints(edge)) {
            path.add(ExactPoint.of(point.x(), point.y()));
        }
        attach(path, diagram.edge(edge).source());
        Collections.reverse(path);
        attach(path, diagram.edge(edge).target());
        for (int i = 1; i < path.size(); i++) {
            if (!path.get(i - 1).equals(path.get(i))) {
                addOutsideGroups(path.get(i - 1), path.get(i), 0);
            }
        }
    }

    /** Makes the path start at the centre of this node, unless the node is open. */
    private void attach(List<ExactPoint> path, int node) {
        if (diagram.node(node).isGroup()) {
            hidingGroups.add(Rect.of(diagram.node(node).box()));
        } else if (cores.isVertex(node)) {
            if (cores.isShrunk(node)) {
                startAtOutline(path, node);
            }
            path.add(0, cores.centre(node));
        }
    }

    /** Cuts off the start of the path inside the real box, if the spoke that replaces it meets no other core. */
    private void startAtOutline(List<ExactPoint> path, int node) {
        Rect box = cores.box(node);
        int inside = 0;
        while (inside < path.size() && box.contains(path.get(inside))) {
            inside++;
        }
        if (inside == 0 || inside == path.size()) {
            return;
        }
        ExactPoint exit = outlineOrCentre(box, node, path.get(inside), path.get(inside - 1));
        if (Arrays.stream(cores.along(cores.centre(node), exit)).allMatch(met -> met == node)) {
            path.subList(0, inside).clear();
            path.add(0, exit);
        }
    }

    private void addOutsideGroups(ExactPoint a, ExactPoint b, int groupsDone) {
        if (groupsDone == hidingGroups.size()) {
            addWithSpokes(a, b);
            return;
        }
        Rect group = hidingGroups.get(groupsDone);
        if (group.width() == 0 || group.height() == 0 || !group.meets(a, b)) {
            addOutsideGroups(a, b, groupsDone + 1);
            return;
        }
        if (!group.contains(a)) {
            addOutsideGroups(a, group.entry(a, b), groupsDone + 1);
        }
        if (!group.contains(b)) {
            addOutsideGroups(group.entry(b, a), b, groupsDone + 1);
        }
    }

    /** Adds the stretches of a segment that are outside all cores, each with a spoke wherever it ends at one. */
    private void addWithSpokes(ExactPoint a, ExactPoint b) {
        ExactPoint stretchStart = a;
        for (int node : cores.along(a, b)) {
            if (!cores.core(node).contains(a)) {
                map.addSegment(stretchStart, addSpoke(node, a, b), edge);
            }
            if (cores.core(node).contains(b)) {
                return;
            }
            stretchStart = addSpoke(node, b, a);
        }
        map.addSegment(stretchStart, b, edge);
    }

    /** Adds the spoke for a segment that comes from outside a core, and returns the spoke's outer end. */
    private ExactPoint addSpoke(int node, ExactPoint outside, ExactPoint towards) {
        ExactPoint end = outlineOrCentre(cores.core(node), node, outside, towards);
        map.addSegment(cores.centre(node), end, edge);
        return end;
    }

    /** Returns where a segment reaches the rectangle; or the node's centre if it aims at that, and needs no split. */
    private ExactPoint outlineOrCentre(Rect rect, int node, ExactPoint outside, ExactPoint towards) {
        ExactPoint centre = cores.centre(node);
        return ExactPoint.orientation(outside, towards, centre) == 0 ? centre : rect.entry(outside, towards);
    }
}
