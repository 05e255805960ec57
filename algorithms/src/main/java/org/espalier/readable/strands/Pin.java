package org.espalier.readable.strands;

import java.util.Arrays;
import org.espalier.geometry.Triangulation;
import org.espalier.topology.planarity.IntList;

/** A vertex of the mesh as an obstacle: paths are caught on it, slip over it, or are pulled round it. */
final class Pin {
    final int vertex;
    /** The darts of the task that end here. */
    final IntList darts = new IntList();

    private final Task task;
    private final Mesh mesh;

    Pin(Task task, int vertex) {
        this.task = task;
        this.vertex = vertex;
        mesh = task.mesh;
    }

    /** Returns whether no wall ends here, so that a path can go all the way round. */
    boolean standsAlone() {
        return Arrays.stream(circuit(mesh.triangles.firstOut(vertex))).allMatch(mesh::isPortal);
    }

    boolean isSpoke(int side) {
        return mesh.touches(side, vertex);
    }

    /** Returns the sides passed counter-clockwise round the pin, from the triangle of a given side and back to it. */
    int[] circuit(int inTriangle) {
        int first = inTriangle;
        while (mesh.start(first) != vertex) {
            first = Triangulation.next(first);
        }
        IntList passed = new IntList();
        int side = first;
        do {
            passed.add(Triangulation.previous(side));
            side = mesh.nextRound(side);
        } while (side != first);
        return passed.toArray();
    }

    double circuitToll(Tolls tolls) {
        double sum = 0;
        for (int side : circuit(mesh.triangles.firstOut(vertex))) {
            sum += tolls.toll(side);
        }
        return sum;
    }

    /**
     * Returns the path of an edge that does not end here, pulled taut as if the pin were not there. Every path takes the
     * cheaper way round, as chords of a circle pass its centre, so paths that did not cross still do not.
     */
    int[] slip(int edge, int[] caught, Tolls tolls, double circuitToll) {
        int from = task.vertexOf(2 * edge);
        int to = task.vertexOf(2 * edge + 1);
        int[] path = caught;
        int slipsLeft = caught.length;
        for (int first = 0; first < path.length && slipsLeft > 0; first++) {
            if (!isSpoke(path[first])) {
                continue;
            }
            int end = first;
            double toll = first == 0 ? tolls.toll(otherSpoke(path[0])) / 2 : 0;
            while (end < path.length && isSpoke(path[end])) {
                toll += tolls.toll(path[end++]);
            }
            toll += end == path.length ? tolls.toll(otherSpoke(mesh.triangles.twin(path[end - 1]))) / 2 : 0;
            if (toll > 0.5000001 * circuitToll) {
                Word word = new Word(mesh).along(path, first);
                int[] circuit = circuit(path[first]);
                word = mesh.end(path[first]) == vertex ? word.back(circuit) : word.along(circuit);
                path = word.along(Arrays.copyOfRange(path, first, path.length)).between(from, to);
                first = -1;
                slipsLeft--;
            } else {
                first = end;
            }
        }
        return path;
    }

    private int otherSpoke(int spoke) {
        return mesh.start(spoke) == vertex ? Triangulation.previous(spoke) : Triangulation.next(spoke);
    }
}
