package org.espalier.theorem.partial;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.espalier.control.Pace;
import org.espalier.model.DecimalPoint;
import org.espalier.model.DecimalRoute;
import org.espalier.model.UnsuitableInputException;
import org.espalier.theorem.hamilton.Hamiltonian;
import org.espalier.theorem.hamilton.KaufmannWiese;
import org.espalier.theorem.hamilton.PachWenger;
import org.espalier.topology.planarity.PlaneGraph;

/** Section 2.3 of Chan et al. for one face. What does not depend on ε is worked out once. */
final class FaceConstruction {
    private final ContractedFace face;
    private final Pace pace;
    private final Hamiltonian hamiltonian;
    private final ContractedCycle cycle;

    /** The walks of the face; a touched one begins at the corner where the cycle arrives. */
    private final List<FacialWalk> walks;

    /** For each dart at a walk, its corner as the {@link BufferZone} counts. */
    private final int[] corners;

    private final BigDecimal clearance;

    FaceConstruction(ContractedFace face, Pace pace) {
        this.face = face;
        this.pace = pace;
        PlaneGraph graph = face.graph();
        hamiltonian = face.hasLoop()
                ? PachWenger.augment(graph, pace)
                : KaufmannWiese.augment(graph, new boolean[graph.vertexCount()], OptionalInt.empty(), pace);
        cycle = new ContractedCycle(hamiltonian.graph(), hamiltonian.cycle(), face.fixedCount());
        walks = new ArrayList<>(face.walks());
        corners = new int[2 * hamiltonian.graph().edgeCount()];
        int[] inFace = new int[corners.length];
        Arrays.fill(inFace, -1);
        for (int edge = 0; edge < face.edges().size(); edge++) {
            int[] path = hamiltonian.path(edge);
            inFace[path[0]] = 2 * edge;
            inFace[path[path.length - 1] ^ 1] = 2 * edge + 1;
        }
        for (int vertex = 0; vertex < face.touchedWalks().size(); vertex++) {
            beginWalkAtArrival(vertex, inFace);
        }
        clearance = figureOf(walks).clearance();
    }

    private void beginWalkAtArrival(int vertex, int[] inFace) {
        PlaneGraph graph = hamiltonian.graph();
        int index = face.touchedWalks().get(vertex);
        FacialWalk walk = walks.get(index);
        int start = cycle.arrival(vertex);
        while (inFace[start] < 0) {
            start = graph.nextAround(start);
        }
        int first = inFace[start];
        int dart = start;
        do {
            if (inFace[dart] >= 0) {
                int round = face.turnOf(inFace[dart]) < face.turnOf(first) ? walk.size() : 0;
                corners[dart] = round + face.cornerOf(inFace[dart]) - face.cornerOf(first);
            }
            dart = graph.nextAround(dart);
        } while (dart != start);
        walks.set(index, walk.from(face.cornerOf(first)));
    }

    /** Draws the face into the maps, with ε and the step between levels this share of their first values. */
    void draw(BigDecimal share, Map<Integer, DecimalPoint> centres, Map<Integer, DecimalRoute> routes) {
        BigDecimal epsilon = Decimals.shortQuotient(clearance.multiply(share), InnerApproximation.SHARE_OF_CLEARANCE);
        List<FacialWalk> inner = InnerApproximation.ofFace(walks, epsilon);
        List<Integer> reached = cycle.fixedVertices().stream()
                .filter(vertex -> vertex < face.touchedWalks().size())
                .map(face.touchedWalks()::get)
                .toList();
        Tree tree =
                DualTree.of(figureOf(inner), reached.stream().map(inner::get).toList(), face.isAnchored(), pace);

        Map<Integer, BufferZone> zones = new HashMap<>();
        List<List<Ray>> detours =
                new ArrayList<>(Collections.nCopies(tree.leaves().size(), List.of()));
        List<FacialWalk> followed = new ArrayList<>(walks);
        followed.addAll(tree.edges());
        for (int block = 0; block < reached.size(); block++) {
            pace.poll();
            FacialWalk walk = walks.get(reached.get(block));
            if (!walk.isPoint()) {
                BufferZone zone = new BufferZone(walk, tree.leaf(block), tree.parentOfLeaf(block));
                zones.put(block, zone);
                detours.set(block, zone.detour());
                followed.add(zone.stalk());
            }
        }
        BigDecimal step = Decimals.shortQuotient(
                figureOf(followed).clearance().multiply(share),
                (long) InnerApproximation.SHARE_OF_CLEARANCE * cycle.topLevel());
        LevelCurves curves = new LevelCurves(tree, detours, step);
        TreeDrawing drawing = new TreeDrawing(cycle, curves);

        for (int i = 0; i < face.nodes().size(); i++) {
            centres.put(face.nodes().get(i), drawing.place(face.fixedCount() + i));
        }
        for (int edge = 0; edge < face.edges().size(); edge++) {
            if (!face.isScaffolding(edge)) {
                pace.poll();
                int[] path = hamiltonian.path(edge);
                List<DecimalPoint> bends = new ArrayList<>(exit(path[0], zones, drawing, curves));
                bends.addAll(drawing.bends(path));
                List<DecimalPoint> entry = new ArrayList<>(exit(path[path.length - 1] ^ 1, zones, drawing, curves));
                Collections.reverse(entry);
                bends.addAll(entry);
                routes.put(
                        face.edges().get(edge),
                        new DecimalRoute(face.portOf(2 * edge), bends, face.portOf(2 * edge + 1)));
            }
        }
    }

    /** Returns the bends of a dart in the buffer zone, outwards; none unless it leaves a walk that has edges. */
    private List<DecimalPoint> exit(int dart, Map<Integer, BufferZone> zones, TreeDrawing drawing, LevelCurves curves) {
        int vertex = cycle.graph().origin(dart);
        BufferZone zone = zones.get(cycle.blockOf(vertex));
        if (zone == null || vertex >= face.fixedCount()) {
            return List.of();
        }
        if (cycle.isContracted(dart)) {
            return List.of(zone.stalk().at(0));
        }
        boolean clockwise = drawing.leavesClockwise(dart);
        boolean beforeStalk = dart == cycle.arrival(vertex) && !clockwise;
        int corner = beforeStalk ? walks.get(face.touchedWalks().get(vertex)).size() : corners[dart];
        return zone.exit(corner, clockwise, curves.distance(cycle.level(dart)));
    }

    private Figure figureOf(List<FacialWalk> parts) {
        try {
            return new Figure(parts, pace);
        } catch (IllegalArgumentException crossing) {
            throw new UnsuitableInputException("the fixed part has a gap so narrow that it is closed in the decimals "
                    + "with which it is written: " + crossing.getMessage());
        }
    }
}
