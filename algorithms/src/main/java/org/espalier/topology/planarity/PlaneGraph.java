package org.espalier.topology.planarity;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** An immutable multigraph with a rotation system. Edge e has the darts 2e and 2e + 1, which are each other's twins. */
public final class PlaneGraph {
    private final int[] origins;
    private final int[] nexts;
    private final int[] previouses;
    private final int[] firsts;

    /** Makes the graph in which each vertex has the listed darts, counter-clockwise. Each dart is listed once. */
    public PlaneGraph(List<int[]> rotations) {
        int darts = rotations.stream().mapToInt(rotation -> rotation.length).sum();
        origins = new int[darts];
        nexts = new int[darts];
        previouses = new int[darts];
        firsts = new int[rotations.size()];
        for (int v = 0; v < firsts.length; v++) {
            int[] rotation = rotations.get(v);
            firsts[v] = rotation.length == 0 ? -1 : rotation[0];
            for (int i = 0; i < rotation.length; i++) {
                int next = rotation[(i + 1) % rotation.length];
                origins[rotation[i]] = v;
                nexts[rotation[i]] = next;
                previouses[next] = rotation[i];
            }
        }
    }

    public int vertexCount() {
        return firsts.length;
    }

    public int edgeCount() {
        return origins.length / 2;
    }

    public int origin(int dart) {
        return origins[dart];
    }

    public int target(int dart) {
        return origins[dart ^ 1];
    }

    /** Returns a dart that leaves a vertex, or -1 if it has none. */
    public int firstOut(int vertex) {
        return firsts[vertex];
    }

    /** Returns the next dart counter-clockwise round the same vertex. */
    public int nextAround(int dart) {
        return nexts[dart];
    }

    /** Returns the darts that leave a vertex, counter-clockwise. */
    public int[] around(int vertex) {
        IntList darts = new IntList();
        for (int dart = firsts[vertex]; dart >= 0; dart = nexts[dart] == firsts[vertex] ? -1 : nexts[dart]) {
            darts.add(dart);
        }
        return darts.toArray();
    }

    /** Returns the subgraph of the given edges, which are numbered in that order, on the same vertices. */
    public PlaneGraph restrictedTo(int[] edges) {
        int[] number = IntList.unset(edgeCount());
        for (int i = 0; i < edges.length; i++) {
            number[edges[i]] = i;
        }
        return new PlaneGraph(IntStream.range(0, vertexCount())
                .mapToObj(v -> Arrays.stream(around(v))
                        .filter(dart -> number[dart / 2] >= 0)
                        .map(dart -> 2 * number[dart / 2] + dart % 2)
                        .toArray())
                .toList());
    }

    /** Returns for each dart the lowest one that has the same face on its left. */
    public int[] firstDartsOfFaces() {
        int[] faces = IntList.unset(origins.length);
        for (int first = 0; first < faces.length; first++) {
            for (int dart = first; faces[dart] < 0; dart = nextInFace(dart)) {
                faces[dart] = first;
            }
        }
        return faces;
    }

    /** Returns a dart of each of the longest faces, which lies on its left; only -1 if there is no edge. */
    public List<Integer> longestFaces(int most) {
        int[] lengths = new int[origins.length];
        Arrays.stream(firstDartsOfFaces()).forEach(first -> lengths[first]++);
        return lengths.length == 0
                ? List.of(-1)
                : IntStream.range(0, lengths.length)
                        .filter(dart -> lengths[dart] > 0)
                        .boxed()
                        .sorted(Comparator.comparingInt(dart -> -lengths[dart]))
                        .limit(most)
                        .toList();
    }

    public int previousAround(int dart) {
        return previouses[dart];
    }

    /** Returns the next dart along the face on the left of this one. */
    public int nextInFace(int dart) {
        return previouses[dart ^ 1];
    }
}
