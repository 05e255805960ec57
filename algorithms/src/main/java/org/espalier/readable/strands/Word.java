package org.espalier.readable.strands;

import java.util.Arrays;
import org.espalier.topology.planarity.IntList;

/** Builds a path through a mesh as the sides by which it leaves triangles. A step that turns straight back cancels. */
final class Word {
    private final Mesh mesh;
    private final IntList sides = new IntList();

    Word(Mesh mesh) {
        this.mesh = mesh;
    }

    Word along(int[] path) {
        return along(path, path.length);
    }

    /** Follows the first so many steps of a path. */
    Word along(int[] path, int steps) {
        for (int i = 0; i < steps; i++) {
            step(path[i]);
        }
        return this;
    }

    Word back(int[] path) {
        for (int i = path.length - 1; i >= 0; i--) {
            step(mesh.triangles.twin(path[i]));
        }
        return this;
    }

    private void step(int side) {
        if (!sides.isEmpty() && sides.last() == mesh.triangles.twin(side)) {
            sides.pop();
        } else {
            sides.add(side);
        }
    }

    int[] toArray() {
        return sides.toArray();
    }

    /** Returns the path of an edge between two vertices, without its turns round them. */
    int[] between(int from, int to) {
        int first = 0;
        int end = sides.size();
        while (first < end && mesh.touches(sides.get(first), from)) {
            first++;
        }
        while (first < end && mesh.touches(sides.get(end - 1), to)) {
            end--;
        }
        return Arrays.copyOfRange(sides.toArray(), first, end);
    }
}
