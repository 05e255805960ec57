package org.espalier.readable;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import org.espalier.control.Pace;
import org.espalier.model.Diagram;
import org.espalier.model.Options;
import org.espalier.planemap.Skeleton;
import org.espalier.readable.scene.Adjacency;
import org.espalier.readable.scene.Patch;
import org.espalier.readable.scene.Pricer;
import org.espalier.readable.scene.Scene;
import org.espalier.readable.scene.Spacing;
import org.espalier.readable.scene.Tariff;
import org.espalier.readable.search.Rebuilder;
import org.espalier.readable.search.Relaxer;
import org.espalier.readable.strands.Uncrosser;
import org.espalier.topology.Prescription;

/**
 * Draws the free part of a diagram for people to read. An arbitrary valid embedding makes an ugly drawing, so geometry
 * chooses first and topology only overrules it where it must:
 *
 * <ol>
 *   <li>draft: sketch the nodes, route the edges and mend the worst, from several seeds;
 *   <li>uncross: if crossings are left and need not be, redraw round them as the exact test prescribes;
 *   <li>polish: rebuild what is still bent or squeezed, and let everything settle.
 * </ol>
 *
 * <p>The searches are bounded by a count of work that grows linearly with the free part.
 */
public final class ReadableLayout {
    private static final long SEED = 0x5EED;
    private static final int MOST_DRAFTS = 6;
    /** The work of a stage, in the pricer's units, of which some tens of millions make a second. */
    private static final long BASE_WORK = 10_000_000;

    private static final long WORK_PER_ITEM = 8_000;
    private static final long WORK_PER_ITEM_WHEN_SMALL = 200_000;
    private static final long SIMPLIFYING_WORK = 600_000_000;
    private static final int PATIENCE = 24;
    private static final int DRAFT_PATIENCE = 3;
    /** Keeps the prices of hits and overlaps, which follow from it, below that of a stray. */
    private static final double DEAREST_CROSSING = 1e5;
    /** Beyond so many crossed edges, what is clean says little about the right embedding. */
    private static final int MANY_CROSSED = 60;

    private static final Attempt FRESH = new Attempt(0, true);
    private static final Attempt KEEP_NOTHING = new Attempt(0, false);
    private static final List<Attempt> KEEP_SOME = DoubleStream.of(1, 0.6, 1, 0.3, 0.85)
            .mapToObj(share -> new Attempt(share, false))
            .toList();

    /** The arguments of {@link Uncrosser#run}. */
    private record Attempt(double keepShare, boolean fresh) {}

    private final Scene scene;
    private final Pricer pricer;
    private final Pace pace;
    private final Options options;
    private final SplittableRandom random = new SplittableRandom(SEED);

    private final Relaxer relaxer;
    private final Rebuilder rebuilder;
    private final int[] nodes;
    private final int[] edges;
    /** The work that one stage may take. */
    private final long stageWork;

    private ReadableLayout(Diagram diagram, Spacing spacing, Options options, Pace pace) {
        this.options = options;
        this.pace = pace;
        scene = new Scene(diagram, new Adjacency(diagram), spacing, Skeleton.openNodes(diagram), options.ports());
        pricer = new Pricer(scene, pace);

        relaxer = new Relaxer(pricer, pace);
        rebuilder = new Rebuilder(pricer, random, pace);
        nodes = scene.freeNodes();
        edges = scene.freeEdges();
        int free = nodes.length + edges.length;
        stageWork = Math.min(BASE_WORK, WORK_PER_ITEM_WHEN_SMALL * free) + WORK_PER_ITEM * free;
    }

    /**
     * Returns the diagram with all free nodes placed and all free edges routed.
     *
     * @param extendsPlane the exact test's verdict on this diagram
     */
    public static Diagram draw(Diagram diagram, boolean extendsPlane, Options options, Pace pace) {
        Spacing spacing = Spacing.of(diagram, new Adjacency(diagram), options.gap());
        UnaryOperator<Diagram> layout = part -> new ReadableLayout(part, spacing, options, pace).draw(extendsPlane);
        if (diagram.nodes().stream().noneMatch(GroupFrames::isFreeGroup)) {
            return layout.apply(diagram);
        }
        return new GroupFrames(diagram, spacing)
                .draw(part -> new ReadableLayout(part, spacing, options, pace).draw(false), layout);
    }

    /**
     * Draws a diagram with a prescribed embedding, starting from the places of its free nodes.
     *
     * @param input the diagram without scaffolding
     * @return the drawing with its scaffolding; empty if the edges would wind too much
     */
    public static Optional<Diagram> realise(Diagram input, Prescription asked, Options options, Pace pace) {
        ReadableLayout layout = new ReadableLayout(
                asked.diagram(),
                Spacing.of(input, new Adjacency(input), options.gap()),
                options.withPorts(false),
                pace);
        layout.scene.showAsGiven();
        layout.pricer.setTariff(Tariff.STRICT);
        return new Uncrosser(layout.pricer, layout.random, pace).realise(asked)
                ? Optional.of(layout.tidy(true))
                : Optional.empty();
    }

    /** Simplifies and spreads out a drawing that has no crossing, and keeps it so. */
    public static Diagram tidy(Diagram drawn, boolean keepRotations, Options options, Pace pace) {
        Spacing spacing = Spacing.of(drawn, new Adjacency(drawn), options.gap());
        ReadableLayout layout =
                new ReadableLayout(drawn, spacing, keepRotations ? options.withPorts(false) : options, pace);
        layout.scene.showAsGiven();
        return layout.tidy(keepRotations);
    }

    private Diagram tidy(boolean keepRotations) {
        pace.progress("Polishing", 0.7);
        pricer.setTariff(Tariff.STRICT);
        if (keepRotations) {
            scene.guard().arm();
        }
        relaxer.simplify(edges, SIMPLIFYING_WORK + stageWork);
        polish(stageWork);
        return scene.toDiagram();
    }

    private Diagram draw(boolean extendsPlane) {
        pace.progress("Sketching", 0.05);
        pricer.setTariff(Tariff.DRAFT);
        draft();
        pace.progress("Removing crossings", 0.4);
        rebuilder.mend(PATIENCE, stageWork, true);
        if (extendsPlane) {
            pricer.setTariff(options.strict() ? Tariff.STRICT : Tariff.NO_CROSSINGS);
            uncross();
        }
        pace.progress("Polishing", 0.7);
        pricer.setTariff(crossedEdges() > 0 ? Tariff.FEW_CROSSINGS : Tariff.NO_CROSSINGS);
        polish(stageWork);
        options.crossingCost().ifPresent(this::tradeCrossings);
        return scene.toDiagram();
    }

    /** Draws again with a price on crossings, and keeps that if its crossings really save so much length each. */
    private void tradeCrossings(double cost) {
        Patch careful = Patch.whole(scene);
        double carefulLength = lengthWith(cost);
        pricer.setTariff(Tariff.of(Math.min(cost / scene.spacing().unit(), DEAREST_CROSSING)));
        draft();
        polish(stageWork);
        if (lengthWith(cost) >= carefulLength) {
            careful.restore();
        }
    }

    private double lengthWith(double crossingCost) {
        double length = 0;
        for (int e : edges) {
            pricer.ofDrawn(scene.route(e));
            length += Arrays.stream(scene.route(e)).mapToDouble(s -> s.length).sum();
            // A crossing of two free edges is met from both.
            length += crossingCost
                    * pricer.faults().crossed.stream()
                            .mapToDouble(s -> scene.isFreeEdge(s.edge) ? 0.5 : 1)
                            .sum();
        }
        return length;
    }

    private void draft() {
        Draft draft = new Draft(pricer, random, pace);
        long start = pricer.work();
        draft.draw(stageWork);
        rebuilder.mend(DRAFT_PATIENCE, stageWork / 6, true);
        long drafts = nodes.length == 0 ? 1 : Math.min(MOST_DRAFTS, BASE_WORK / (pricer.work() - start + 1));
        Cheapest cheapest = new Cheapest(pricer);
        for (int i = 1; i < drafts && pace.inTime(); i++) {
            draft.draw(stageWork);
            rebuilder.mend(DRAFT_PATIENCE, stageWork / 6, true);
            cheapest.offer();
        }
        cheapest.restore();
    }

    private void uncross() {
        int crossed = crossedEdges();
        if (crossed == 0) {
            return;
        }
        Patch start = Patch.whole(scene);
        Cheapest cheapest = new Cheapest(pricer);
        Uncrosser uncrosser = new Uncrosser(pricer, random, pace);
        long stop = pricer.work() + stageWork;
        List<Attempt> attempts = new ArrayList<>(KEEP_SOME);
        attempts.add(2 * crossed > edges.length ? 0 : attempts.size(), KEEP_NOTHING);
        attempts.add(
                crossed > MANY_CROSSED && nodes.length > scene.graph().nodeCount() / 2 ? 0 : attempts.size(), FRESH);
        int fewestBends = Integer.MAX_VALUE;
        for (int i = 0; i < attempts.size() && (crossed > 0 || (pricer.work() < stop && pace.inTime())); i++) {
            start.restore();
            scene.reindex();
            Attempt attempt = attempts.get(i);
            if (uncrosser.run(attempt.keepShare(), attempt.fresh())
                    && (crossed > 0 || bends() < 1.5 * fewestBends + 10)) {
                fewestBends = Math.min(fewestBends, bends());
                relaxer.simplify(edges, SIMPLIFYING_WORK + stageWork);
                polish(stageWork / 8);
                crossed = cheapest.offer() ? crossedEdges() : crossed;
            }
        }
        cheapest.restore();
    }

    private void polish(long work) {
        scene.reindex();
        relaxer.relax(nodes, edges, 3, work);
        rebuilder.mend(PATIENCE, work, false);
        relaxer.relax(nodes, edges, 12, work);
    }

    private int bends() {
        return Arrays.stream(edges).map(e -> scene.route(e).length - 1).sum();
    }

    private int crossedEdges() {
        int count = 0;
        for (int e : edges) {
            pace.poll();
            pricer.ofDrawn(scene.route(e));
            count += pricer.faults().crossed.isEmpty() ? 0 : 1;
        }
        return count;
    }
}
