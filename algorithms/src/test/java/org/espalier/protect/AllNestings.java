package org.espalier.protect;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.espalier.topology.planarity.DisjointSets;

/** The oracle: tries every rotation system of the protected edges, and every way to nest their components. */
final class AllNestings {
    private final Diagram diagram;
    /** By node: its protected darts, or one stand-in for its only corner. */
    private final List<List<Integer>> rings = new ArrayList<>();

    private final DisjointSets components;
    private final int[] roots;
    private final int[] origin;
    private final int[] faceOf;
    private final int darts;
    /** By component but the first: its outer face, and the face of another component that it lies in. */
    private final int[] outer;

    private final int[] host;

    AllNestings(Diagram diagram, Set<Integer> protectedEdges) {
        this.diagram = diagram;
        int nodes = diagram.nodes().size();
        components = new DisjointSets(nodes);
        List<Integer> origins = new ArrayList<>();
        protectedEdges.stream().sorted().map(diagram::edge).forEach(edge -> {
            origins.addAll(List.of(edge.source(), edge.target()));
            components.join(edge.source(), edge.target());
        });
        darts = origins.size();
        for (int v = 0; v < nodes; v++) {
            rings.add(new ArrayList<>());
            if (!origins.contains(v)) {
                origins.add(v);
            }
        }
        origin = origins.stream().mapToInt(v -> v).toArray();
        IntStream.range(0, origin.length)
                .forEach(dart -> rings.get(origin[dart]).add(dart));
        roots = IntStream.range(0, nodes).filter(v -> components.find(v) == v).toArray();
        faceOf = new int[origin.length];
        outer = new int[roots.length];
        host = new int[roots.length];
    }

    int componentCount() {
        return roots.length;
    }

    /** Returns whether the search is short. */
    boolean isSmall() {
        double rotations = 1;
        for (List<Integer> ring : rings) {
            for (int factor = 2; factor < ring.size(); factor++) {
                rotations *= factor;
            }
        }
        return roots.length <= 3 && rotations <= 8_000;
    }

    boolean anyFits() {
        return permute(0, 1);
    }

    private boolean permute(int node, int place) {
        if (node == rings.size()) {
            int[] faces = traceFaces();
            return rings.size() - darts / 2 + faces.length == 2 * roots.length && nest(1, faces);
        }
        List<Integer> ring = rings.get(node);
        if (place >= ring.size()) {
            return permute(node + 1, 1);
        }
        boolean found = false;
        for (int i = place; i < ring.size() && !found; i++) {
            Collections.swap(ring, place, i);
            found = permute(node, place + 1);
            Collections.swap(ring, place, i);
        }
        return found;
    }

    private int[] traceFaces() {
        Arrays.setAll(faceOf, dart -> dart < darts ? -1 : dart);
        for (int first = 0; first < darts; first++) {
            int dart = first;
            while (faceOf[dart] < 0) {
                faceOf[dart] = first;
                List<Integer> ring = rings.get(origin[dart ^ 1]);
                dart = ring.get((ring.indexOf(dart ^ 1) + 1) % ring.size());
            }
        }
        return IntStream.range(0, faceOf.length).filter(d -> faceOf[d] == d).toArray();
    }

    private boolean nest(int component, int[] faces) {
        if (component == roots.length) {
            return fits();
        }
        for (int own : faces) {
            for (int other : faces) {
                outer[component] = own;
                host[component] = other;
                if (components.find(origin[own]) == roots[component]
                        && components.find(origin[other]) != roots[component]
                        && nest(component + 1, faces)) {
                    return true;
                }
            }
        }
        return false;
    }

    private boolean fits() {
        DisjointSets regions = new DisjointSets(faceOf.length);
        DisjointSets tree = new DisjointSets(rings.size());
        for (int i = 1; i < roots.length; i++) {
            regions.join(outer[i], host[i]);
            tree.join(roots[i], components.find(origin[host[i]]));
        }
        return Arrays.stream(roots).allMatch(root -> tree.find(root) == 0)
                && diagram.edges().stream().allMatch(edge -> sharesRegion(edge, regions));
    }

    private boolean sharesRegion(Edge edge, DisjointSets regions) {
        for (int one : rings.get(edge.source())) {
            for (int other : rings.get(edge.target())) {
                if (regions.find(faceOf[one]) == regions.find(faceOf[other])) {
                    return true;
                }
            }
        }
        return false;
    }
}
