package org.espalier.theorem.partial;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.espalier.control.Pace;
import org.espalier.model.DecimalPoint;
import org.espalier.theorem.Decimals;
import org.espalier.topology.planarity.PlaneGraph;

/**
 * The tree of Section 2.3 of Chan et al.: a spanning tree of the dual of the triangulated face (Lemma 7), drawn on the
 * incentres after Bern and Gilbert, with a leaf at the first vertex of each given walk. Branches that lead to no leaf
 * are left out, since no curve follows them. Linear time.
 */
final class DualTree {
    private static final int SPARE_DIGITS = 3;
    private static final int UNSEEN = -1;

    /** A stub of the least height over this stays well inside the incircle. */
    private static final int STUB_SHARE = 4;

    private final Figure figure;
    private final int start;
    private final int[] parents;
    private final int[] vertexOfTriangle;
    private final List<DecimalPoint> points = new ArrayList<>();
    private final List<List<Integer>> rotations = new ArrayList<>();
    private final List<Integer> targets = new ArrayList<>();

    private DualTree(Figure figure, int start, Pace pace) {
        this.figure = figure;
        this.start = start;
        parents = new int[figure.triangleCount()];
        Arrays.fill(parents, UNSEEN);
        vertexOfTriangle = parents.clone();
        parents[start] = start;
        Deque<Integer> queue = new ArrayDeque<>(List.of(start));
        while (!queue.isEmpty()) {
            pace.poll();
            int triangle = queue.remove();
            for (int side = 0; side < 3; side++) {
                int next = figure.neighbour(triangle, side);
                if (next >= 0 && parents[next] == UNSEEN) {
                    parents[next] = triangle;
                    queue.add(next);
                }
            }
        }
        vertexOfTriangle[start] = addVertex(incentre(start));
    }

    /**
     * Builds the tree.
     *
     * @param reached the walks of the figure that get a leaf, in the order of the leaves
     * @param anchored whether a last leaf is added that stands for no walk
     */
    static Tree of(Figure figure, List<FacialWalk> reached, boolean anchored, Pace pace) {
        return build(figure, reached, anchored, false, pace);
    }

    /**
     * Builds the tree of Section 4, where the face itself is triangulated and not its approximation. So the leaf of a
     * walk with edges stops half way from the incentre to the walk.
     */
    static Tree clearOfWalks(Figure figure, List<FacialWalk> reached, boolean anchored, Pace pace) {
        return build(figure, reached, anchored, true, pace);
    }

    private static Tree build(Figure figure, List<FacialWalk> reached, boolean anchored, boolean clear, Pace pace) {
        int start = reached.isEmpty() ? figure.triangleAtFrame() : figure.triangleAt(reached.get(0));
        DualTree tree = new DualTree(figure, start, pace);
        List<Integer> leaves = new ArrayList<>();
        for (FacialWalk walk : reached) {
            pace.poll();
            int parent = tree.reach(figure.triangleAt(walk));
            leaves.add(
                    clear && !walk.isPoint()
                            ? tree.addLeafTowards(parent, walk.at(0))
                            : tree.addLeaf(parent, walk.at(0)));
        }
        if (anchored) {
            leaves.add(
                    leaves.isEmpty()
                            ? tree.addLeafTowards(0, figure.corner(start, 0))
                            : tree.addStubBefore(leaves.get(0)));
        }
        int root = tree.addStubBefore(leaves.get(0));
        List<int[]> rotations = tree.rotations.stream()
                .map(darts -> darts.stream().mapToInt(Integer::intValue).toArray())
                .toList();
        return new Tree(new PlaneGraph(rotations), List.copyOf(tree.points), List.copyOf(leaves), root);
    }

    /** Grows the tree to a triangle, and returns the vertex in it. */
    private int reach(int triangle) {
        if (parents[triangle] == UNSEEN) {
            throw new IllegalArgumentException("the face falls apart at " + figure.corner(triangle, 0));
        }
        Deque<Integer> missing = new ArrayDeque<>();
        for (int t = triangle; vertexOfTriangle[t] == UNSEEN; t = parents[t]) {
            missing.push(t);
        }
        for (int t : missing) {
            vertexOfTriangle[t] = addLeaf(vertexOfTriangle[parents[t]], incentre(t));
        }
        return vertexOfTriangle[triangle];
    }

    /** Adds a short edge in the first triangle, in the corner just clockwise of the edge to a leaf. */
    private int addStubBefore(int leaf) {
        List<Integer> darts = rotations.get(0);
        int place = darts.indexOf(rotations.get(leaf).get(0) ^ 1);
        int before = targets.get(darts.get(Math.floorMod(place - 1, darts.size())));
        Ray bisector = Ray.bisecting(points.get(0), points.get(before), points.get(leaf));
        return addLeaf(0, bisector.at(Decimals.shortQuotient(figure.leastHeight(start), STUB_SHARE)));
    }

    private int addVertex(DecimalPoint point) {
        points.add(point);
        rotations.add(new ArrayList<>());
        return points.size() - 1;
    }

    private int addLeafTowards(int parent, DecimalPoint corner) {
        return addLeaf(parent, Decimals.times(Decimals.plus(points.get(parent), corner), Decimals.HALF));
    }

    private int addLeaf(int parent, DecimalPoint point) {
        int leaf = addVertex(point);
        rotations.get(leaf).add(targets.size());
        targets.add(parent);
        rotations.get(parent).add(targets.size());
        targets.add(leaf);
        DecimalPoint centre = points.get(parent);
        rotations
                .get(parent)
                .sort((a, b) -> byAngle(
                        Decimals.minus(points.get(targets.get(a)), centre),
                        Decimals.minus(points.get(targets.get(b)), centre)));
        return leaf;
    }

    private static int byAngle(DecimalPoint a, DecimalPoint b) {
        int byHalf = Boolean.compare(pointsDown(a), pointsDown(b));
        return byHalf != 0 ? byHalf : Decimals.cross(b, a).signum();
    }

    private static boolean pointsDown(DecimalPoint a) {
        return (a.y().signum() != 0 ? a.y().signum() : a.x().signum()) < 0;
    }

    private DecimalPoint incentre(int triangle) {
        DecimalPoint origin = figure.corner(triangle, 0);
        DecimalPoint sum = DecimalPoint.ORIGIN;
        BigDecimal perimeter = BigDecimal.ZERO;
        for (int i = 0; i < 3; i++) {
            BigDecimal opposite = Decimals.length(figure.side(triangle, i + 1));
            sum = Decimals.plus(sum, Decimals.times(Decimals.minus(figure.corner(triangle, i), origin), opposite));
            perimeter = perimeter.add(opposite);
        }
        // In a flat triangle, the incircle touches a side about this far from the blunt corner.
        BigDecimal margin = Decimals.shortQuotient(figure.leastHeight(triangle).pow(2), figure.longestSide(triangle));
        return Decimals.rounded(
                Decimals.plus(origin, Decimals.dividedBy(sum, perimeter)),
                Decimals.leadingPlace(margin) + SPARE_DIGITS);
    }
}
