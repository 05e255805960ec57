package org.espalier.theorem.partial;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.espalier.model.DecimalPoint;
import org.espalier.topology.planarity.IntList;
import org.espalier.topology.planarity.PlaneGraph;

/**
 * The nested curves Θ'_i and Δ_(i,k) of Lemmas 5 and 6 of Chan et al. All have their corners on the same bisectors, at a
 * distance of so many steps as their level says. Those of block i approximate the subtree that joins the root to p_1,
 * ..., p_i, and cut across the other branches.
 *
 * <p>A position is the number of a corner, counter-clockwise round the tree from the root, which is both 0 and {@link
 * #end}. A stretch of a curve costs as much as the corners that it spans.
 */
final class LevelCurves {
    private final Tree tree;
    private final BigDecimal step;
    private final List<List<Ray>> rays = new ArrayList<>();
    private final int[] firstBlocks;
    private final int[] leafPositions;

    /** Takes for each leaf the bisectors on which curves pass it; none if they just bend there. */
    LevelCurves(Tree tree, List<List<Ray>> detours, BigDecimal step) {
        this.tree = tree;
        this.step = step;
        PlaneGraph graph = tree.graph();
        firstBlocks = new int[2 * graph.edgeCount()];
        int[] vertices = new int[firstBlocks.length];
        int[] positions = new int[graph.vertexCount()];
        int[] parents = IntList.unset(graph.vertexCount());
        int[] digits = new int[graph.vertexCount()];
        Arrays.setAll(digits, this::digitsAt);
        int dart = graph.firstOut(tree.root());
        for (int position = 0; position < vertices.length; position++) {
            int vertex = graph.origin(dart);
            vertices[position] = vertex;
            positions[vertex] = position;
            if (parents[vertex] < 0) {
                parents[vertex] = graph.target(dart);
            }
            rays.add(List.of(
                    Ray.bisecting(tree.points().get(vertex), far(dart), far(graph.nextAround(dart)), digits[vertex])));
            dart = graph.nextAround(dart) ^ 1;
        }
        leafPositions = tree.leaves().stream().mapToInt(leaf -> positions[leaf]).toArray();
        int[] joins = IntList.unset(graph.vertexCount());
        for (int block = 0; block < leafPositions.length; block++) {
            for (int v = tree.leaves().get(block); joins[v] < 0; v = parents[v]) {
                joins[v] = block;
            }
            if (!detours.get(block).isEmpty()) {
                rays.set(leafPositions[block], detours.get(block));
            }
        }
        Arrays.setAll(firstBlocks, position -> joins[vertices[position]]);
    }

    /** Curves cut across branches, so all bisectors at a vertex must resolve its sharpest corner. */
    private int digitsAt(int vertex) {
        PlaneGraph graph = tree.graph();
        int digits = 0;
        int dart = graph.firstOut(vertex);
        do {
            digits = Math.max(digits, Ray.digitsFor(tree.points().get(vertex), far(dart), far(graph.nextAround(dart))));
            dart = graph.nextAround(dart);
        } while (dart != graph.firstOut(vertex));
        return digits;
    }

    private DecimalPoint far(int dart) {
        return tree.points().get(tree.graph().target(dart));
    }

    Tree tree() {
        return tree;
    }

    int end() {
        return rays.size();
    }

    int positionOf(int block) {
        return leafPositions[block];
    }

    BigDecimal distance(int level) {
        return step.multiply(BigDecimal.valueOf(level));
    }

    /** Returns the bends of a curve strictly between two positions, in order from the first. */
    List<DecimalPoint> between(int from, int to, int block, int level) {
        BigDecimal distance = distance(level);
        List<DecimalPoint> bends = new ArrayList<>();
        int way = Integer.signum(to - from);
        for (int position = from + way; position != to; position += way) {
            if (firstBlocks[position] <= block) {
                List<Ray> here = rays.get(position);
                for (int i = 0; i < here.size(); i++) {
                    bends.add(here.get(way > 0 ? i : here.size() - 1 - i).at(distance));
                }
            }
        }
        return bends;
    }
}
