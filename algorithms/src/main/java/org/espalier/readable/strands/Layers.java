package org.espalier.readable.strands;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import org.espalier.control.Pace;

/**
 * Leads the edges of one face along a {@link Spine}, so that each runs its length at most four times. That is a linear
 * number of bends, where greedy routes can need exponentially many.
 *
 * <p>A depth-first search that always takes the next dart round a piece numbers the pieces by <em>level</em>. In the order
 * of levels they form a book: a tree edge is an arc over the book, and a back edge passes under the pieces that are
 * found between the visits to its two ends. The curve of level k follows the spine and puts the pieces up to that
 * level on one side and the rest on the other. These curves are nested, as in Lemmas 5 and 6 of Chan et al., "Drawing
 * Partially Embedded and Simultaneously Planar Graphs", and every edge is made of stretches of them. It takes
 * O(edges × length of the spine) time.
 */
final class Layers {
    private final Task task;
    private final Spine spine;
    private final int count;
    /** For each dart, the index of its piece on the spine and its own index round that piece. */
    private final Map<Integer, int[]> places = new HashMap<>();
    /** For each piece, the way round it from where the spine touches it, and the way back there from its first corner. */
    private final int[][] circuits;

    private final int[][] toFirstCorner;
    private final int[] levels;
    /** For each piece, the index of the dart at which the search began there. */
    private final int[] firstDarts;
    /** For each dart, how many pieces had been found when the search came to it. */
    private final Map<Integer, Integer> foundAt = new HashMap<>();

    private final boolean[] hasParent;
    private int found;

    private Layers(Task task, Spine spine) {
        this.task = task;
        this.spine = spine;
        count = spine.pieces.size();
        circuits = new int[count][];
        toFirstCorner = new int[count][];
        levels = new int[count];
        firstDarts = new int[count];
        hasParent = new boolean[count];
        for (int x = 0; x < count; x++) {
            Piece piece = spine.pieces.get(x);
            for (int i = 0; i < piece.darts.size(); i++) {
                places.put(piece.darts.get(i), new int[] {x, i});
            }
            toFirstCorner[x] = new Word(task.mesh)
                    .back(Arrays.copyOf(piece.circuit, spine.touches[x]))
                    .toArray();
            circuits[x] = new Word(task.mesh)
                    .along(toFirstCorner[x])
                    .along(piece.circuit)
                    .back(toFirstCorner[x])
                    .toArray();
        }
    }

    /** Adds the edges of the spine's face to the strands; stops early once their tangle passes the limit. */
    static void lead(Task task, Spine spine, Strands strands, long limit, SplittableRandom random, Pace pace) {
        Layers layers = new Layers(task, spine);
        int shift = random.nextInt(layers.count);
        for (int i = 0; i < layers.count; i++) {
            int root = (i + shift) % layers.count;
            if (layers.levels[root] == 0) {
                layers.search(root, random.nextInt(spine.pieces.get(root).darts.size()));
            }
        }
        for (Piece piece : spine.pieces) {
            for (int dart : piece.darts) {
                pace.poll();
                if (dart % 2 == 0 && strands.tangle() < limit) {
                    strands.set(dart / 2, layers.pathOf(dart));
                }
            }
        }
    }

    private void search(int root, int firstDart) {
        // Each entry is a piece and how many of its darts are done.
        ArrayDeque<int[]> stack = new ArrayDeque<>();
        stack.push(new int[] {root, 0});
        levels[root] = ++found;
        firstDarts[root] = firstDart;
        while (!stack.isEmpty()) {
            int[] top = stack.element();
            Piece piece = spine.pieces.get(top[0]);
            if (top[1] == piece.darts.size()) {
                stack.pop();
                continue;
            }
            int dart = piece.darts.get((firstDarts[top[0]] + top[1]++) % piece.darts.size());
            int[] far = placeOf(dart ^ 1);
            if (levels[far[0]] == 0) {
                levels[far[0]] = ++found;
                firstDarts[far[0]] = far[1];
                hasParent[far[0]] = true;
                stack.push(new int[] {far[0], 0});
            }
            foundAt.put(dart, found);
        }
    }

    private int[] pathOf(int dart) {
        Word word = new Word(task.mesh).back(tail(dart));
        int here = foundAt.getOrDefault(dart, 0);
        int there = foundAt.getOrDefault(dart ^ 1, 0);
        if (here != there) {
            word.back(levelCurve(here, -1)).along(levelCurve(there, -1));
        }
        return word.along(tail(dart ^ 1)).between(task.vertexOf(dart), task.vertexOf(dart ^ 1));
    }

    /** Returns the path from the far end of the spine, which stands for the space over the book, to a dart. */
    private int[] tail(int dart) {
        int x = placeOf(dart)[0];
        int index = placeOf(dart)[1];
        Piece piece = spine.pieces.get(x);
        Word word = new Word(task.mesh).back(levelCurve(levels[x], x)).along(toFirstCorner[x]);
        // The dart to the parent leaves to the left; all others are a turn clockwise from there, on the right.
        if (!hasParent[x] || index != firstDarts[x]) {
            word.back(piece.circuit);
        }
        if (index < firstDarts[x]) {
            word.along(piece.circuit);
        }
        return word.along(piece.circuit, piece.stepsToDart.get(index)).toArray();
    }

    /** Returns the curve of a level, from just after the given piece (-1: from the start) to the far end of the spine. */
    private int[] levelCurve(int level, int after) {
        Word word = new Word(task.mesh);
        for (int x = after + 1; x < count; x++) {
            word.along(spine.legs[x]);
            if (levels[x] <= level) {
                word.along(circuits[x]);
            }
        }
        return word.toArray();
    }

    private int[] placeOf(int dart) {
        return Objects.requireNonNull(places.get(dart));
    }
}
