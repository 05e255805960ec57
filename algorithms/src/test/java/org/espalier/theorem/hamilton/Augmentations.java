package org.espalier.theorem.hamilton;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.espalier.topology.planarity.PlaneGraph;

/** Checks what every Hamiltonian augmentation promises. */
final class Augmentations {
    private Augmentations() {}

    static void assertAugments(PlaneGraph input, Hamiltonian result) {
        PlaneGraph graph = result.graph();
        assertHamiltonian(graph, result.cycle());
        assertEquals(2, graph.vertexCount() - graph.edgeCount() + faceCount(graph), "Euler's formula");
        assertSubdivides(input, result);
        assertRotationKept(input, result);
    }

    static void assertHamiltonian(PlaneGraph graph, int[] cycle) {
        assertEquals(graph.vertexCount(), cycle.length);
        assertEquals(
                cycle.length, Arrays.stream(cycle).map(graph::origin).distinct().count());
        assertEquals(
                cycle.length,
                Arrays.stream(cycle).map(dart -> dart / 2).distinct().count());
        for (int i = 0; i < cycle.length; i++) {
            assertEquals(graph.target(cycle[i]), graph.origin(cycle[(i + 1) % cycle.length]));
        }
    }

    static int faceCount(PlaneGraph graph) {
        BitSet seen = new BitSet();
        int faces = 0;
        for (int first = 0; first < 2 * graph.edgeCount(); first = seen.nextClearBit(first)) {
            faces++;
            for (int dart = first; !seen.get(dart); dart = graph.nextInFace(dart)) {
                seen.set(dart);
            }
        }
        return faces;
    }

    /** Returns, for each dart of the result, the input dart that it is part of, or -1. */
    static int[] inputDarts(PlaneGraph input, Hamiltonian result) {
        int[] owners = new int[2 * result.graph().edgeCount()];
        Arrays.fill(owners, -1);
        for (int e = 0; e < input.edgeCount(); e++) {
            for (int dart : result.path(e)) {
                assertEquals(-1, owners[dart], "paths share no edge");
                owners[dart] = 2 * e;
                owners[dart ^ 1] = 2 * e + 1;
            }
        }
        return owners;
    }

    private static void assertSubdivides(PlaneGraph input, Hamiltonian result) {
        PlaneGraph graph = result.graph();
        BitSet onCycle = new BitSet();
        Arrays.stream(result.cycle()).forEach(dart -> onCycle.set(dart / 2));
        BitSet vertices = new BitSet();
        vertices.set(0, input.vertexCount());
        for (int e = 0; e < input.edgeCount(); e++) {
            int[] path = result.path(e);
            assertEquals(input.origin(2 * e), graph.origin(path[0]));
            assertEquals(input.target(2 * e), graph.target(path[path.length - 1]));
            for (int i = 1; i < path.length; i++) {
                assertFalse(vertices.get(graph.origin(path[i])), "a subdivision is a vertex of its own");
                vertices.set(graph.origin(path[i]));
                int one = graph.nextAround(path[i]);
                int other = graph.previousAround(path[i]);
                assertNotEquals(one, other);
                assertTrue(onCycle.get(one / 2) && onCycle.get(other / 2), "the parts lie on opposite sides");
                assertEquals(path[i - 1] ^ 1, graph.nextAround(one));
                assertEquals(path[i - 1] ^ 1, graph.previousAround(other));
            }
        }
        assertEquals(graph.vertexCount(), vertices.cardinality(), "no other new vertices");
    }

    private static void assertRotationKept(PlaneGraph input, Hamiltonian result) {
        PlaneGraph graph = result.graph();
        int[] owners = inputDarts(input, result);
        IntStream.range(0, owners.length)
                .filter(dart -> owners[dart] >= 0 && graph.origin(dart) < input.vertexCount())
                .forEach(dart -> {
                    int next = graph.nextAround(dart);
                    while (owners[next] < 0) {
                        next = graph.nextAround(next);
                    }
                    assertEquals(input.nextAround(owners[dart]), owners[next]);
                });
    }
}
