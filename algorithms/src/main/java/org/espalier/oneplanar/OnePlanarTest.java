package org.espalier.oneplanar;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.espalier.control.Pace;
import org.espalier.exact.Effort;
import org.espalier.model.Diagram;
import org.espalier.model.Obstruction;
import org.espalier.oneplanar.whole.Answer;
import org.espalier.oneplanar.whole.OnePlanarity;
import org.espalier.planemap.Skeleton;
import org.espalier.topology.ExtensionTest;
import org.espalier.topology.Verdict;
import org.espalier.topology.planarity.IntList;

/**
 * Decides whether the fixed part of a diagram extends so that no edge is crossed twice, and none by an edge with which
 * it shares an end.
 *
 * <p>This is the problem of Eiben et al., "Extending nearly complete 1-planar drawings in polynomial time", but the
 * fixed part may also be disconnected or empty. It is NP-complete, and the time is exponential at worst; see {@link
 * Decision} for the steps. As in the {@link ExtensionTest}, free edges at groups and backdrops are left out.
 */
public final class OnePlanarTest {
    private OnePlanarTest() {}

    /** The answer is exact. Only the time limit leaves it open. */
    public static OnePlanarVerdict run(Diagram diagram, Pace pace) {
        FixedCrossings crossings = new FixedCrossings(diagram, pace);
        Optional<Obstruction> breach = crossings.breach();
        if (breach.isPresent()) {
            return new OnePlanarVerdict.Conflict(breach.get());
        }
        Skeleton skeleton = Skeleton.of(diagram, pace);
        if (ExtensionTest.run(diagram, skeleton, pace) instanceof Verdict.Extends) {
            return new OnePlanarVerdict.Extends(List.of());
        }
        try {
            return decide(new Cells(diagram, skeleton, crossings, pace), pace);
        } catch (Effort.Exhausted e) {
            return new OnePlanarVerdict.Open();
        }
    }

    /** Points and one plain edge fit any drawing. A forest does not: its edges have an order, and may not cross. */
    private static boolean constrains(Cells cells, int[] fixed) {
        boolean onePlainEdge = fixed.length == 1
                && cells.gateCount() == 1
                && AddedPart.isLink(cells, cells.diagram().edge(fixed[0]));
        return !cells.isFaithful() || (fixed.length > 0 && !onePlainEdge);
    }

    private static OnePlanarVerdict decide(Cells cells, Pace pace) {
        Diagram diagram = cells.diagram();
        int[] core = AddedPart.core(cells, AddedPart.freeEdges(diagram));
        Optional<Obstruction> dense = Density.refute(cells, core);
        if (dense.isPresent()) {
            return new OnePlanarVerdict.Conflict(dense.get());
        }
        int[] fixed = IntStream.range(0, diagram.edges().size())
                .filter(edge -> diagram.edge(edge).isFixed())
                .toArray();
        boolean constrains = constrains(cells, fixed);
        AddedPart all = new AddedPart(cells, core);
        IntList attached = new IntList();
        IntList loose = new IntList();
        for (int edge = 0; edge < core.length; edge++) {
            (constrains && all.isAttached(edge) ? attached : loose).add(core[edge]);
        }
        if (!constrains) {
            Arrays.stream(fixed).forEach(loose::add);
        }
        OnePlanarVerdict verdict = Groups.decide(new AddedPart(cells, attached.toArray()), pace);
        if (!(verdict instanceof OnePlanarVerdict.Extends found)) {
            return verdict;
        }
        Answer answer = OnePlanarity.test(AddedPart.graphOf(diagram, loose.toArray()), pace);
        if (answer instanceof Answer.Impossible impossible) {
            int[] edges = impossible.edges().stream().mapToInt(loose::get).toArray();
            return new OnePlanarVerdict.Conflict(Refutation.tangled(new AddedPart(
                            cells,
                            Arrays.stream(edges)
                                    .filter(edge -> !diagram.edge(edge).isFixed())
                                    .toArray()))
                    .of(diagram, edges));
        }
        if (!(answer instanceof Answer.Drawable drawable)) {
            return new OnePlanarVerdict.Open();
        }
        return new OnePlanarVerdict.Extends(Stream.concat(
                        found.crossings().stream(),
                        drawable.crossings().stream()
                                .map(pair -> Crossing.of(loose.get(pair.edge()), loose.get(pair.other()))))
                .sorted(Comparator.comparingInt(Crossing::edge))
                .toList());
    }
}
