package org.espalier.readable;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.espalier.control.Pace;
import org.espalier.model.Diagram;
import org.espalier.model.Options;
import org.espalier.planemap.Skeleton;
import org.espalier.readable.membrane.Spreader;
import org.espalier.readable.scene.Adjacency;
import org.espalier.readable.scene.Patch;
import org.espalier.readable.scene.Pricer;
import org.espalier.readable.scene.Scene;
import org.espalier.readable.scene.Spacing;
import org.espalier.readable.scene.Tariff;
import org.espalier.readable.search.Finisher;
import org.espalier.readable.search.Rebuilder;
import org.espalier.readable.search.Relaxer;
import org.espalier.readable.sketch.Sketch;
import org.espalier.readable.strands.Uncrosser;
import org.espalier.readable.survey.Surveyor;
import org.espalier.rule.CrossingRule;
import org.espalier.topology.ExtensionTest;
import org.espalier.topology.Prescription;
import org.espalier.topology.Verdict;
import org.espalier.topology.planarity.PlaneGraph;

/**
 * The stages of the engine, on one scene. The searches are bounded by a count of work that grows linearly with the free
 * part.
 */
final class Stages {
    private static final long SEED = 0x5EED;
    private static final int MOST_DRAFTS = 6;
    /** The work of a stage, in the pricer's units, of which some tens of millions make a second. */
    private static final long BASE_WORK = 10_000_000;

    private static final long WORK_PER_ITEM = 8_000;
    private static final long WORK_PER_ITEM_WHEN_SMALL = 120_000;
    private static final long SIMPLIFYING_WORK = 600_000_000;
    /** A drawing that passes more portals than this would take gigabytes. */
    private static final long MOST_TANGLE = 3_000_000;

    private static final int HURRIED_TANGLE = 30_000;
    private static final int HURRIED_TANGLE_PER_EDGE = 60;
    private static final int SURVEYS = 4;
    private static final int PATIENCE = 24;
    private static final int DRAFT_PATIENCE = 3;
    /** Keeps the prices of hits and overlaps, which follow from it, below that of a stray. */
    private static final double DEAREST_CROSSING = 1e5;
    /** Beyond so many crossed edges, what is clean says little about the right embedding. */
    private static final int MANY_CROSSED = 60;

    private static final int UNBUNDLING_ROUNDS = 3;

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
    private final Surveyor surveyor;
    private final int[] nodes;
    private final int[] edges;
    /** The work that one stage may take. */
    private long stageWork;
    /** A tile sees too little to move nodes far, and may run in any thread, so it reports no progress. */
    private boolean tile;

    private long simplifyingWork = SIMPLIFYING_WORK;
    private long mostTangle = MOST_TANGLE;

    Stages(Diagram diagram, CrossingRule rule, Spacing spacing, Options options, Pace pace) {
        this.options = options;
        this.pace = pace;
        scene = new Scene(diagram, new Adjacency(diagram), spacing, Skeleton.openNodes(diagram), options.ports());
        pricer = new Pricer(scene, rule, pace);
        surveyor = new Surveyor(pricer, rule, pace);

        relaxer = new Relaxer(pricer, pace);
        rebuilder = new Rebuilder(pricer, random, pace);
        nodes = scene.freeNodes();
        edges = scene.freeEdges();
        int free = nodes.length + edges.length;
        stageWork = Math.min(BASE_WORK, WORK_PER_ITEM_WHEN_SMALL * free) + WORK_PER_ITEM * free;
    }

    /** Starts from the free part as the diagram draws it. */
    Stages asGiven() {
        scene.showAsGiven();
        pricer.setTariff(Tariff.STRICT);
        return this;
    }

    /** Cuts the work of every later stage, for a drawing that may be thrown away. */
    Stages hurried() {
        stageWork /= 5;
        simplifyingWork = 15 * stageWork;
        mostTangle = HURRIED_TANGLE + (long) HURRIED_TANGLE_PER_EDGE * edges.length;
        return this;
    }

    Diagram drawing() {
        return scene.toDiagram();
    }

    double strictPrice() {
        pricer.setTariff(Tariff.STRICT);
        return Patch.whole(scene).price(pricer);
    }

    /** Returns whether no free edge has a forbidden crossing or passes through a box. */
    boolean isClean() {
        return Arrays.stream(edges).allMatch(e -> {
            pricer.ofDrawn(scene.route(e));
            return !pricer.faults().hasBreach() && !pricer.faults().hasHit();
        });
    }

    /** Returns whether nothing is bent, crossed or too close. */
    boolean isFlawless() {
        return bends() == 0
                && Arrays.stream(edges).allMatch(e -> {
                    pricer.ofDrawn(scene.route(e));
                    return pricer.faults().isEmpty();
                });
    }

    Stages simplified() {
        relaxer.simplify(edges, simplifyingWork + stageWork);
        return this;
    }

    /** Mends a given drawing whose edges may be mere straight lines. */
    Stages rerouted() {
        pricer.setTariff(Tariff.DRAFT);
        new Draft(pricer, random, pace).route(stageWork);
        rebuilder.mend(DRAFT_PATIENCE, stageWork / 3, true);
        pricer.setTariff(Tariff.STRICT);
        return this;
    }

    /** Draws the whole free part with a prescribed embedding, and returns whether it finished. */
    boolean realise(Prescription asked) {
        return new Uncrosser(pricer, mostTangle, random, pace).realise(asked);
    }

    /** Draws again what crosses or contradicts the rotations of a connected plane graph, and returns whether it finished. */
    boolean conform(PlaneGraph rotations) {
        if (!new Uncrosser(pricer, mostTangle, random, pace).conform(rotations)) {
            return false;
        }
        scene.guard().arm();
        relaxer.simplify(edges, simplifyingWork + stageWork);
        return true;
    }

    Stages sketched() {
        new Draft(pricer, random, pace).sketch();
        return this;
    }

    /** Makes a complete drawing with few forbidden crossings. */
    Stages drafted() {
        pace.progress("Sketching", 0.05);
        pricer.setTariff(Tariff.DRAFT);
        draft();
        pace.progress("Removing crossings", 0.4);
        rebuilder.mend(PATIENCE, stageWork, true);
        return this;
    }

    /** Polishes a drawing that is to keep its rule, with a share of the usual work. */
    Stages finished(double share) {
        return finished(share, Tariff.STRICT);
    }

    /** Polishes a drawing that cannot be expected to keep its rule. */
    Stages finishedAsFarAsPossible() {
        return finished(1, crossedEdges() > 0 ? Tariff.FEW_CROSSINGS : Tariff.STRICT);
    }

    private Stages finished(double share, Tariff tariff) {
        pace.progress("Polishing", 0.7);
        pricer.setTariff(tariff);
        Arrays.stream(edges).forEach(e -> Nudger.separate(pricer, e, random));
        if (crossedEdges() > 0) {
            surveyor.improve((long) (share * stageWork));
        }
        polish((long) (share * stageWork));
        return this;
    }

    Diagram tidy(boolean keepRotations) {
        pace.progress("Polishing", 0.7);
        pricer.setTariff(Tariff.STRICT);
        if (keepRotations) {
            scene.guard().arm();
        }
        unbundle();
        polish(stageWork);
        return scene.toDiagram();
    }

    Diagram draw(boolean extendsPlane) {
        return drafted().finish(extendsPlane);
    }

    /** Returns a sketch with straight edges, without the cost of pricing them. */
    Diagram placed() {
        new Sketch(scene, pace).draw(random);
        return scene.toDiagram();
    }

    /** Draws a tile from its sketch. Its neighbours' edges are fixed in it, so it may not extend where the whole does. */
    Diagram drawTile(boolean wholeExtends) {
        tile = true;
        pricer.setTariff(Tariff.DRAFT);
        Arrays.stream(edges)
                .filter(e -> scene.graph().isLoop(e) && scene.route(e).length == 1)
                .forEach(e -> scene.setRoute(e, Scene.NO_ROUTE));
        new Draft(pricer, random, pace).settle(stageWork);
        rebuilder.mend(PATIENCE, stageWork, true);
        return finish(wholeExtends
                && crossedEdges() > 0
                && ExtensionTest.run(scene.toDiagram(), pace) instanceof Verdict.Extends);
    }

    /** Uncrosses and polishes a complete drawing. */
    Diagram finish(boolean extendsPlane) {
        if (extendsPlane) {
            pricer.setTariff(options.strict() ? Tariff.STRICT : Tariff.NO_CROSSINGS);
            uncross();
        }
        if (!tile) {
            pace.progress("Polishing", 0.7);
        }
        boolean crossed = crossedEdges() > 0;
        pricer.setTariff(crossed ? Tariff.FEW_CROSSINGS : Tariff.NO_CROSSINGS);
        if (crossed) {
            surveyor.improve((tile ? 1 : SURVEYS) * stageWork);
        }
        polish(stageWork);
        touchUp();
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
        touchUp();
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

    /** Removes all crossings; the fixed part extends. */
    void uncross() {
        int crossed = crossedEdges();
        if (crossed == 0) {
            return;
        }
        Patch start = Patch.whole(scene);
        Cheapest cheapest = new Cheapest(pricer);
        Uncrosser uncrosser = new Uncrosser(pricer, mostTangle, random, pace);
        long stop = pricer.work() + stageWork;
        List<Attempt> attempts = new ArrayList<>(KEEP_SOME);
        attempts.add(2 * crossed > edges.length ? 0 : attempts.size(), KEEP_NOTHING);
        boolean mostlyFree = nodes.length > scene.graph().nodeCount() / 2;
        if (!tile) {
            attempts.add(mostlyFree && crossed > MANY_CROSSED ? 0 : mostlyFree ? 1 : attempts.size(), FRESH);
        }
        int fewestBends = Integer.MAX_VALUE;
        for (int i = 0; i < attempts.size() && (crossed > 0 || (pricer.work() < stop && pace.inTime())); i++) {
            start.restore();
            scene.reindex();
            Attempt attempt = attempts.get(i);
            if (uncrosser.run(attempt.keepShare(), attempt.fresh())
                    && (crossed > 0 || bends() < 1.5 * fewestBends + 10)) {
                fewestBends = Math.min(fewestBends, bends());
                unbundle();
                polish(stageWork / 8);
                crossed = cheapest.offer() ? crossedEdges() : crossed;
            }
        }
        cheapest.restore();
    }

    /** Drops needless bends. Where edges run in bundles, that takes turns with making room between them. */
    private void unbundle() {
        if (!Spreader.suits(scene)) {
            relaxer.simplify(edges, simplifyingWork + stageWork);
            return;
        }
        long stop = pricer.work() + simplifyingWork + stageWork;
        for (int round = 0; round < UNBUNDLING_ROUNDS && pricer.work() < stop; round++) {
            Spreader.spread(pricer, pace);
            relaxer.simplify(edges, Math.max(stageWork, stop - pricer.work()));
        }
        Spreader.spread(pricer, pace);
    }

    private void polish(long work) {
        scene.reindex();
        relaxer.relax(nodes, edges, 3, work);
        rebuilder.mend(PATIENCE, work, false);
        relaxer.relax(nodes, edges, 12, work);
    }

    private void touchUp() {
        boolean plane = pricer.tariff().equals(Tariff.NO_CROSSINGS);
        new Finisher(pricer, pace).finish(plane ? new int[0] : breachingEdges(), stageWork / 3);
    }

    int bends() {
        return Arrays.stream(edges).map(e -> scene.route(e).length - 1).sum();
    }

    /** Returns how many edges have a forbidden crossing. */
    int crossedEdges() {
        return breachingEdges().length;
    }

    int[] breachingEdges() {
        return Arrays.stream(edges)
                .filter(e -> {
                    pace.poll();
                    pricer.ofDrawn(scene.route(e));
                    return pricer.faults().hasBreach();
                })
                .toArray();
    }
}
