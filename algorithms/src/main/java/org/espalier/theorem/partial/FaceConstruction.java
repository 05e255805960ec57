package org.espalier.theorem.partial;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.espalier.control.Pace;
import org.espalier.model.DecimalPoint;
import org.espalier.model.DecimalRoute;
import org.espalier.model.UnsuitableInputException;
import org.espalier.theorem.Decimals;
import org.espalier.theorem.hamilton.Hamiltonian;
import org.espalier.theorem.hamilton.KaufmannWiese;
import org.espalier.theorem.hamilton.PachWenger;
import org.espalier.topology.planarity.IntList;
import org.espalier.topology.planarity.PlaneGraph;

/**
 * Section 2.3 of Chan et al. for one face, or Section 4 if another graph has edges in it. What does not depend on ε is
 * worked out once.
 */
final class FaceConstruction {
    /** The tree's vertices keep more than the least height over this from the sides of their triangles. */
    private static final int SHARE_OF_HEIGHT = 12;

    private final ContractedFace face;
    private final Pace pace;
    private final Hamiltonian hamiltonian;
    private final ContractedCycle cycle;

    /** The walks of the face; a touched one begins at the corner where the cycle arrives. */
    private final List<FacialWalk> walks;

    /** For each dart at a walk, its corner as the {@link BufferZone} counts. */
    private final int[] corners;

    /** The edges of the other graph, each as a walk of its own. */
    private final List<FacialWalk> crossable;

    private final BigDecimal clearance;

    FaceConstruction(ContractedFace face, List<FacialWalk> crossable, Pace pace) {
        this.face = face;
        this.crossable = List.copyOf(crossable);
        this.pace = pace;
        PlaneGraph graph = face.graph();
        hamiltonian = face.hasLoop()
                ? PachWenger.augment(graph, pace)
                : KaufmannWiese.augment(graph, new boolean[graph.vertexCount()], OptionalInt.empty(), pace);
        cycle = new ContractedCycle(hamiltonian.graph(), hamiltonian.cycle(), face.fixedCount());
        walks = new ArrayList<>(face.walks());
        corners = new int[2 * hamiltonian.graph().edgeCount()];
        int[] inFace = IntList.unset(corners.length);
        for (int edge = 0; edge < face.edges().size(); edge++) {
            int[] path = hamiltonian.path(edge);
            inFace[path[0]] = 2 * edge;
            inFace[path[path.length - 1] ^ 1] = 2 * edge + 1;
        }
        for (int vertex = 0; vertex < face.touchedWalks().size(); vertex++) {
            beginWalkAtArrival(vertex, inFace);
        }
        clearance = figureOf(walks, crossable).clearance();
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
        List<Integer> reached = cycle.fixedVertices().stream()
                .filter(vertex -> vertex < face.touchedWalks().size())
                .map(face.touchedWalks()::get)
                .toList();
        Tree tree = treeTo(reached, share);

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
                roomBeside(followed).multiply(share), (long) InnerApproximation.SHARE_OF_CLEARANCE * cycle.topLevel());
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

    private Tree treeTo(List<Integer> reached, BigDecimal share) {
        if (!crossable.isEmpty()) {
            return DualTree.clearOfWalks(
                    figureOf(walks, crossable), reached.stream().map(walks::get).toList(), face.isAnchored(), pace);
        }
        BigDecimal epsilon = Decimals.shortQuotient(clearance.multiply(share), InnerApproximation.SHARE_OF_CLEARANCE);
        List<FacialWalk> inner = InnerApproximation.ofFace(walks, epsilon);
        return DualTree.of(
                figureOf(inner, List.of()), reached.stream().map(inner::get).toList(), face.isAnchored(), pace);
    }

    /** Curves within this room miss the other graph's vertices, and meet its edges only where what they follow does. */
    private BigDecimal roomBeside(List<FacialWalk> followed) {
        List<FacialWalk> parts = new ArrayList<>(followed);
        crossable.forEach(edge -> edge.corners().forEach(end -> parts.add(new FacialWalk(List.of(end)))));
        BigDecimal room = figureOf(parts, List.of()).clearance();
        return crossable.isEmpty() ? room : room.min(Decimals.shortQuotient(clearance, SHARE_OF_HEIGHT));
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

    private Figure figureOf(List<FacialWalk> parts, List<FacialWalk> chords) {
        try {
            return new Figure(parts, chords, pace);
        } catch (IllegalArgumentException crossing) {
            throw new UnsuitableInputException("the fixed part has a gap so narrow that it is closed in the decimals "
                    + "with which it is written: " + crossing.getMessage());
        }
    }
}
