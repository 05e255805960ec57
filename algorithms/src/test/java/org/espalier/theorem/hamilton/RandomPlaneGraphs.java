package org.espalier.theorem.hamilton;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.espalier.topology.planarity.PlaneGraph;

/** Seeded plane multigraphs for tests, with vertices and edges numbered at random. */
public final class RandomPlaneGraphs {
    private final Random random;
    private final List<List<Integer>> rotations = new ArrayList<>();
    private final List<Integer> origins = new ArrayList<>();

    private RandomPlaneGraphs(Random random) {
        this.random = random;
    }

    /** Returns a graph of any of the kinds below, with at least one vertex. */
    public static PlaneGraph any(Random random, int vertices) {
        return random.nextBoolean()
                ? simple(random, vertices)
                : multigraph(random, vertices, random.nextInt(3 * vertices + 3), random.nextBoolean() ? 1 : 0.6);
    }

    /** Returns a tree, a triangulation, or a part of one that may be disconnected. */
    public static PlaneGraph simple(Random random, int vertices) {
        if (vertices < 3 || random.nextInt(6) == 0) {
            return multigraph(random, vertices, 0, random.nextBoolean() ? 1 : 0.7);
        }
        int flips = random.nextBoolean() ? 0 : 6 * vertices;
        return triangulation(random, vertices, flips, random.nextBoolean() ? 1 : random.nextDouble());
    }

    public static PlaneGraph tree(Random random, int vertices) {
        return multigraph(random, vertices, 0, 1);
    }

    /** Returns a stacked triangulation of three or more vertices after some flips, with a share of its edges kept. */
    public static PlaneGraph triangulation(Random random, int vertices, int flips, double kept) {
        RandomPlaneGraphs graph = new RandomPlaneGraphs(random);
        graph.growTree(2);
        graph.join(graph.hang(0), 1);
        while (graph.rotations.size() < vertices) {
            List<Integer> face = graph.face(graph.anyDart());
            int spoke = graph.hang(face.get(0));
            graph.join(spoke, face.get(1));
            graph.join(graph.origins.size() - 2, face.get(2));
        }
        for (int i = 0; i < flips; i++) {
            graph.flip(graph.anyDart());
        }
        return graph.finish(kept);
    }

    /** Returns a tree with chords, loops and parallel edges among them, with a share of all edges kept. */
    public static PlaneGraph multigraph(Random random, int vertices, int chords, double kept) {
        RandomPlaneGraphs graph = new RandomPlaneGraphs(random);
        graph.growTree(vertices);
        for (int i = 0; i < chords; i++) {
            if (graph.origins.isEmpty()) {
                graph.origins.addAll(List.of(0, 0));
                graph.rotations.get(0).addAll(List.of(0, 1));
            } else {
                List<Integer> face = graph.face(graph.anyDart());
                graph.join(face.get(0), face.get(random.nextInt(face.size())));
            }
        }
        return graph.finish(kept);
    }

    private void growTree(int vertices) {
        rotations.add(new ArrayList<>());
        if (vertices > 1) {
            rotations.add(new ArrayList<>(List.of(1)));
            rotations.get(0).add(0);
            origins.addAll(List.of(0, 1));
        }
        while (rotations.size() < vertices) {
            hang(anyDart());
        }
    }

    private int anyDart() {
        return random.nextInt(origins.size());
    }

    /** Hangs a leaf into the corner on the left of a dart, and returns the leaf's dart. */
    private int hang(int corner) {
        int dart = origins.size();
        origins.addAll(List.of(-1, rotations.size()));
        place(dart, corner);
        rotations.add(new ArrayList<>(List.of(dart + 1)));
        return dart + 1;
    }

    private void join(int corner, int otherCorner) {
        int dart = origins.size();
        origins.addAll(List.of(-1, -1));
        place(dart, corner);
        place(dart + 1, otherCorner);
    }

    private void place(int dart, int corner) {
        origins.set(dart, origins.get(corner));
        around(corner).add(around(corner).indexOf(corner) + 1, dart);
    }

    private void flip(int dart) {
        int one = nextInFace(nextInFace(dart));
        int other = nextInFace(nextInFace(dart ^ 1));
        int far = origins.get(other);
        if (origins.get(one) != far && around(one).stream().noneMatch(out -> origins.get(out ^ 1) == far)) {
            around(dart).remove(Integer.valueOf(dart));
            around(dart ^ 1).remove(Integer.valueOf(dart ^ 1));
            place(dart, one);
            place(dart ^ 1, other);
        }
    }

    private List<Integer> around(int dart) {
        return rotations.get(origins.get(dart));
    }

    private int nextInFace(int dart) {
        List<Integer> rotation = around(dart ^ 1);
        return rotation.get(Math.floorMod(rotation.indexOf(dart ^ 1) - 1, rotation.size()));
    }

    private List<Integer> face(int first) {
        List<Integer> face = new ArrayList<>(List.of(first));
        for (int dart = nextInFace(first); dart != first; dart = nextInFace(dart)) {
            face.add(dart);
        }
        return face;
    }

    private PlaneGraph finish(double kept) {
        List<Integer> edges = new ArrayList<>();
        for (int e = 0; e < origins.size() / 2; e++) {
            if (random.nextDouble() < kept) {
                edges.add(2 * e + random.nextInt(2));
            }
        }
        Collections.shuffle(edges, random);
        Collections.shuffle(rotations, random);
        int[] renamed = origins.stream().mapToInt(origin -> -1).toArray();
        for (int e = 0; e < edges.size(); e++) {
            renamed[edges.get(e)] = 2 * e;
            renamed[edges.get(e) ^ 1] = 2 * e + 1;
        }
        return new PlaneGraph(rotations.stream()
                .map(darts -> darts.stream()
                        .mapToInt(dart -> renamed[dart])
                        .filter(dart -> dart >= 0)
                        .toArray())
                .toList());
    }
}
