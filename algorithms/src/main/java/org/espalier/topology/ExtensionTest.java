package org.espalier.topology;

import org.espalier.control.Pace;
import org.espalier.model.Diagram;
import org.espalier.planemap.Skeleton;

/**
 * Decides whether the free part of a diagram can be drawn without crossing itself or the fixed part, and if so how.
 *
 * <p>This is the problem of Angelini et al., "Testing planarity of partially embedded graphs". The free part falls into
 * bridges, {@link Placement} gives each a face of the fixed part, and {@link FaceSolver} embeds each face's bridges. It
 * takes O(m log² m) time for m edges, free or in the map, when the graph is planar, and at worst O(m^1.5 log m).
 *
 * <p>Free nodes count as points. Free groups, and free edges that end at a group or another open node, are left out.
 * Where there is a choice, the embedding follows the positions of the free nodes that have one.
 */
public final class ExtensionTest {
    private ExtensionTest() {}

    public static Verdict run(Diagram diagram, Pace pace) {
        return run(diagram, Skeleton.of(diagram, pace), pace);
    }

    /** Runs the test with the skeleton of this diagram's fixed part at hand. */
    public static Verdict run(Diagram diagram, Skeleton skeleton, Pace pace) {
        FreePart free = new FreePart(diagram, skeleton, FreePart.coveredEdges(diagram, skeleton));
        return Placement.decide(diagram, new FixedPart(skeleton.map()), free, pace);
    }
}
