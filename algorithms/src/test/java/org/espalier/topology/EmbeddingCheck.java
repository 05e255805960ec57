package org.espalier.topology;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.espalier.control.Pace;
import org.espalier.model.Diagram;
import org.espalier.planemap.PlaneMap;
import org.espalier.planemap.Skeleton;
import org.espalier.topology.planarity.DisjointSets;

/** Checks an embedding of a diagram without open nodes: every dart is in its edge's face, and the whole is planar. */
final class EmbeddingCheck {
    private final Diagram diagram;
    private final Skeleton skeleton;
    private final PlaneMap map;
    private final Embedding embedding;
    /** The free darts by rank, under their corner, or under the complement of their node if they have none. */
    private final Map<Integer, TreeMap<Integer, Integer>> fans = new HashMap<>();

    private EmbeddingCheck(Diagram diagram, Embedding embedding) {
        this.diagram = diagram;
        this.embedding = embedding;
        skeleton = Skeleton.of(diagram, Pace.unhurried());
        map = skeleton.map();
    }

    static void assertValid(Diagram diagram, Embedding embedding) {
        EmbeddingCheck check = new EmbeddingCheck(diagram, embedding);
        for (int e = 0; e < diagram.edges().size(); e++) {
            require(embedding.covers(e) != diagram.edge(e).isFixed(), "exactly the free edges are covered");
            if (embedding.covers(e)) {
                check.file(2 * e, diagram.edge(e).source());
                check.file(2 * e + 1, diagram.edge(e).target());
            }
        }
        check.assertEuler();
    }

    private static void require(boolean holds, String what) {
        if (!holds) {
            throw new AssertionError("expected that " + what);
        }
    }

    private void file(int dart, int node) {
        int vertex = skeleton.vertexOf(node);
        int corner = embedding.corner(dart);
        boolean hasCorners = vertex >= 0 && map.firstOut(vertex) >= 0;
        require(hasCorners ? corner >= 0 && map.origin(corner) == vertex : corner == -1, "a corner is at its node");
        int face = hasCorners
                ? map.leftFace(corner)
                : vertex >= 0 ? map.faceOfIsolated(vertex) : embedding.faceOfNode(node);
        require(face == embedding.faceOfEdge(dart >> 1), "a dart leaves into the face of its edge");
        TreeMap<Integer, Integer> fan = fans.computeIfAbsent(hasCorners ? corner : ~node, key -> new TreeMap<>());
        require(fan.put(embedding.rank(dart), map.halfEdgeCount() + dart) == null, "ranks differ");
    }

    private void assertEuler() {
        int[] next = new int[map.halfEdgeCount() + 2 * diagram.edges().size()];
        List<Integer> darts = new ArrayList<>();
        for (int h = 0; h < map.halfEdgeCount(); h++) {
            next[h] = map.nextAround(h);
            darts.add(h);
        }
        fans.forEach((corner, fan) -> {
            require(fan.firstKey() == 0 && fan.lastKey() == fan.size() - 1, "ranks count from 0");
            int last = corner >= 0 ? corner : fan.lastEntry().getValue();
            for (int dart : fan.values()) {
                next[last] = dart;
                last = dart;
                darts.add(dart);
            }
            if (corner >= 0) {
                next[last] = map.nextAround(corner);
            }
        });
        DisjointSets vertices = new DisjointSets(next.length);
        DisjointSets faces = new DisjointSets(next.length);
        DisjointSets components = new DisjointSets(next.length);
        for (int dart : darts) {
            vertices.join(dart, next[dart]);
            faces.join(dart, next[dart ^ 1]);
            components.join(dart, next[dart]);
            components.join(dart, dart ^ 1);
        }
        assertThat(count(vertices, darts) - darts.size() / 2 + count(faces, darts))
                .isEqualTo(2 * count(components, darts));
    }

    private static int count(DisjointSets sets, List<Integer> members) {
        Set<Integer> found = new HashSet<>();
        members.forEach(member -> found.add(sets.find(member)));
        return found.size();
    }
}
