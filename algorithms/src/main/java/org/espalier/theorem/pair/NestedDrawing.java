package org.espalier.theorem.pair;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.espalier.control.Pace;
import org.espalier.model.Layer;
import org.espalier.theorem.Rational;
import org.espalier.theorem.Vector;
import org.espalier.topology.planarity.DisjointSets;

/**
 * Theorem 3, from the outside in. Whatever is drawn in a face of the shared graph leaves its cycles as empty convex polygons.
 * Case 1 fills such a polygon with its block, whose faces are star-shaped, and Case 2 (Lemma 9) fills each of those.
 *
 * <p>The paper's surrounding triangle δ* would be dropped from the result with all its edges. So the outermost face is
 * drawn as Case 2 draws any other, but with no outer boundary to be fitted into.
 */
final class NestedDrawing {
    private final Antennas pair;
    private final List<Walk> walks;
    private final int spareDigits;
    private final Pace pace;
    private final Rings rings;
    private final int[] walkOfDart;
    private final DisjointSets faceOfWalk;

    /** The walks of each face of the shared graph, by the first of them. */
    private final Map<Integer, List<Integer>> faces = new TreeMap<>();

    private final Deque<Integer> emptyPolygons = new ArrayDeque<>();

    /** Finds the faces of the shared graph: with the scaffolding, exclusive edges connect the walks of each. */
    NestedDrawing(Antennas pair, List<Walk> walks, int spareDigits, Pace pace) {
        this.pair = pair;
        this.walks = walks;
        this.spareDigits = spareDigits;
        this.pace = pace;
        rings = new Rings(pair.graph(), walks);
        walkOfDart = new int[2 * pair.graph().edgeCount()];
        for (int w = 0; w < walks.size(); w++) {
            for (Walk.Corner corner : walks.get(w).corners()) {
                walkOfDart[corner.leaving()] = w;
                for (int dart : corner.exclusive()) {
                    walkOfDart[dart] = w;
                }
            }
        }
        faceOfWalk = new DisjointSets(walks.size());
        for (int e = 0; e < pair.layers().size(); e++) {
            if (pair.layers().get(e) != Layer.BOTH) {
                faceOfWalk.join(walkOfDart[2 * e], walkOfDart[2 * e + 1]);
            }
        }
        for (int w = 0; w < walks.size(); w++) {
            faces.computeIfAbsent(faceOfWalk.find(w), face -> new ArrayList<>()).add(w);
        }
    }

    Figure draw(Rational nodeSize) {
        // The outermost face is drawn largest, so it should be the fullest.
        List<Walk> outermost = faces.values().stream()
                .map(face -> face.stream().map(walks::get).toList())
                .max(Comparator.comparingInt(NestedDrawing::cornerCount))
                .orElseThrow();
        Figure figure = new ContractedPair(outermost, pair.layers(), false, pace).drawAround(nodeSize, spareDigits);
        outermost.forEach(walk -> emptyPolygons.addAll(rings.cyclesOf(walk)));
        while (!emptyPolygons.isEmpty()) {
            int polygon = emptyPolygons.remove();
            List<Integer> inside = rings.inside(polygon);
            List<Vector> kernels = StarShapedDrawing.draw(
                    rings.vertices(polygon),
                    inside.stream().map(rings::vertices).toList(),
                    figure,
                    pace);
            for (int i = 0; i < inside.size(); i++) {
                pace.poll();
                fillFace(inside.get(i), kernels.get(i), figure);
            }
        }
        return figure;
    }

    private static int cornerCount(List<Walk> face) {
        return face.stream().mapToInt(walk -> walk.corners().size()).sum();
    }

    /** Lemma 9, for the face inside a ring that is drawn as a star-shaped polygon. */
    private void fillFace(int ring, Vector kernelPoint, Figure figure) {
        int[] sides = rings.darts(ring);
        int outer = walkOfDart[sides[0]];
        if (walks.get(outer).corners().size() == sides.length) {
            return;
        }
        KernelFrame frame = new KernelFrame(
                Arrays.stream(rings.vertices(ring)).mapToObj(figure::place).toList(), kernelPoint);
        List<Walk> face = new ArrayList<>(List.of(walks.get(outer).endingWith(sides[frame.topSide()])));
        for (int w : Objects.requireNonNull(faces.get(faceOfWalk.find(outer)))) {
            if (w != outer) {
                face.add(walks.get(w));
            }
        }
        CactusDrawing boundary = new CactusDrawing(face.get(0), rings, frame, figure);
        boundary.draw(spareDigits, pace);
        plugIn(new ContractedPair(face, pair.layers(), true, pace), boundary, figure);
        face.stream()
                .flatMap(walk -> rings.cyclesOf(walk).stream())
                .filter(cycle -> cycle != ring)
                .forEach(emptyPolygons::add);
    }

    /**
     * Lemma 12. Turns the contracted drawing by 3π/4 and shrinks it to the tip of the wedge, so that the two lines with the
     * bends next to u* are the wedge's sides. Either line cuts a convex region from the parabola, and the segments that
     * replace those at u* are chords of that region in nested order.
     */
    private void plugIn(ContractedPair contents, CactusDrawing boundary, Figure figure) {
        Vector corner = contents.outerCorner();
        Rational shrink = Rational.of(
                Digits.roughly(Rational.ONE.dividedBy(contents.figure().reachFrom(corner))));
        UnaryOperator<Vector> toWorld = boundary.toWorld(contents.room().times(shrink), spareDigits);
        figure.add(contents.figure(), point -> {
            Vector small = point.minus(corner).times(shrink);
            Vector turned =
                    new Vector(small.x().plus(small.y()).negated(), small.x().minus(small.y()));
            return toWorld.apply(boundary.wedgeTip().plus(turned));
        });
    }
}
