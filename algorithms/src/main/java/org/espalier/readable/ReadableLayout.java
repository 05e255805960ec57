package org.espalier.readable;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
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
import org.espalier.readable.search.Placer;
import org.espalier.readable.search.Rebuilder;
import org.espalier.readable.search.Relaxer;
import org.espalier.readable.search.Router;
import org.espalier.readable.sketch.Sketch;
import org.espalier.readable.strands.Uncrosser;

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
    private static final int MOST_UNCROSSINGS = 6;
    private static final int MOST_PASSAGES = 2_000_000;

    private final Scene scene;
    private final Pricer pricer;
    private final Pace pace;
    private final Options options;
    private final SplittableRandom random = new SplittableRandom(SEED);
    private final Router router;
    private final Relaxer relaxer;
    private final Rebuilder rebuilder;
    private final int[] nodes;
    private final int[] edges;
    /** The work that one stage may take. */
    private final long stageWork;

    private ReadableLayout(Diagram diagram, Spacing spacing, Options options, Pace pace) {
        this.options = options;
        this.pace = pace;
        scene = new Scene(diagram, new Adjacency(diagram), spacing, Skeleton.openNodes(diagram));
        pricer = new Pricer(scene);
        router = new Router(pricer);
        relaxer = new Relaxer(pricer, pace);
        rebuilder = new Rebuilder(pricer, random, pace);
        nodes = scene.freeNodes();
        edges = scene.freeEdges();
        stageWork = 12_000_000L + 8_000L * (nodes.length + edges.length);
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

    private Diagram draw(boolean extendsPlane) {
        Tariff asked = options.crossingCost().isPresent()
                ? new Tariff(
                        options.crossingCost().getAsDouble() / scene.spacing().unit(), Tariff.FEW_CROSSINGS.hit())
                : Tariff.NO_CROSSINGS;
        Tariff lenient = asked.crossing() < Tariff.FEW_CROSSINGS.crossing() ? asked : Tariff.FEW_CROSSINGS;
        pricer.setTariff(lenient);
        pace.progress("Sketching", 0.05);
        draft();
        pace.progress("Removing crossings", 0.4);
        rebuilder.mend(24, stageWork, true);
        pricer.setTariff(asked);
        if (extendsPlane && !lenient.equals(asked) && crossedEdges() > 0) {
            uncross();
        }
        if (options.crossingCost().isEmpty() && crossedEdges() > 0) {
            pricer.setTariff(lenient);
        }
        pace.progress("Polishing", 0.7);
        polish(stageWork);
        return scene.toDiagram();
    }

    private void draft() {
        Sketch sketch = new Sketch(scene, pace);
        Placer placer = new Placer(pricer, random);
        Best best = new Best();
        long stop = pricer.work() + stageWork;
        int drafts = nodes.length == 0 ? 1 : MOST_DRAFTS;
        for (int i = 0; i == 0 || (i < drafts && pricer.work() * (i + 1) / i < stop && pace.inTime()); i++) {
            Patch.whole(scene).clear();
            sketch.draw(random);
            Arrays.stream(edges).filter(e -> !scene.graph().isLoop(e)).forEach(e -> router.draw(e, 0));
            for (int pass = 0; pass < 3; pass++) {
                for (int v : nodes) {
                    replaceIfTroubled(v, placer);
                }
            }
            Tariff real = pricer.tariff();
            pricer.setTariff(Tariff.UNROUTED);
            relaxer.slideNodes(nodes, 2, stageWork);
            pricer.setTariff(real);
            for (int e : router.shortFirst(edges)) {
                if (scene.route(e).length == 0) {
                    router.draw(e, Router.QUICK);
                } else if (pace.inTime()) {
                    router.improve(e, Router.QUICK);
                }
            }
            rebuilder.mend(3, stageWork / 6, true);
            best.offer();
        }
        best.restore();
    }

    private void replaceIfTroubled(int node, Placer placer) {
        pricer.ofPlaced(node);
        boolean troubled = pricer.faults().isMisplaced() || pricer.faults().hasHit();
        int[] own = scene.graph().edgesAt(node);
        for (int i = 0; i < own.length && !troubled && pace.inTime(); i++) {
            pricer.ofDrawn(scene.route(own[i]));
            troubled = !pricer.faults().crossed.isEmpty() || pricer.faults().hasHit();
        }
        if (troubled) {
            pace.poll();
            new Patch(scene, new int[] {node}, own).clear();
            placer.place(node, Tariff.UNROUTED, List.of());
            Arrays.stream(own).filter(e -> !scene.graph().isLoop(e)).forEach(e -> router.draw(e, 0));
        }
    }

    private void uncross() {
        Patch crossed = Patch.whole(scene);
        Best best = new Best();
        best.offer();
        Uncrosser uncrosser = new Uncrosser(pricer, random, pace);
        long stop = pricer.work() + stageWork;
        for (int i = 0; i < MOST_UNCROSSINGS && (best.crossed || (pricer.work() < stop && pace.inTime())); i++) {
            crossed.restore();
            if (uncrosser.run(1, MOST_PASSAGES)) {
                relaxer.simplify(edges, stageWork);
                polish(stageWork / 8);
                best.offer();
            }
        }
        best.restore();
    }

    private void polish(long work) {
        scene.reindex();
        relaxer.relax(nodes, edges, 3, work);
        rebuilder.mend(30, work, false);
        relaxer.relax(nodes, edges, 12, work);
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

    /** The cheapest whole drawing so far. */
    private final class Best {
        private Patch patch = Patch.whole(scene);
        private double price = Pricer.UNBOUNDED;
        private boolean crossed = true;

        void offer() {
            Patch now = Patch.whole(scene);
            double priceNow = now.price(pricer);
            if (priceNow < price) {
                patch = now;
                price = priceNow;
                crossed = crossedEdges() > 0;
            }
        }

        void restore() {
            patch.restore();
            scene.reindex();
        }
    }
}
