package org.espalier;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.espalier.model.Diagram;
import org.espalier.model.Layer;
import org.espalier.model.Options;
import org.espalier.model.PairStyle;
import org.espalier.model.Result;
import org.espalier.model.UnsuitableInputException;
import org.espalier.readable.PairLayout;
import org.espalier.rule.CrossingRule;
import org.espalier.simultaneous.PairEmbedding;
import org.espalier.simultaneous.PairTest;
import org.espalier.simultaneous.PairVerdict;
import org.espalier.theorem.overlay.OverlayConstruction;
import org.espalier.theorem.pair.PairConstruction;

/** The simultaneous layout: the exact test, then the engine, with a construction on request or as the last resort. */
final class TwoGraphs {
    /** Frati et al., Theorem 3. */
    private static final int MOST_PER_PAIR = 16;
    /** Chan et al., Theorem 2. */
    private static final int MOST_PER_PAIR_OVERLAID = 24;

    private static final int MOST_DOUBLINGS = 4;

    private final RuledJob job;
    private final List<Layer> layers;
    private final PairStyle style;

    TwoGraphs(Diagram input, List<Layer> layers, Options options) {
        this.layers = layers;
        style = options.pairStyle();
        job = new RuledJob(
                input,
                style == PairStyle.FEW_BENDS ? options : options.withPorts(false),
                CrossingRule.betweenLayers(layers, MOST_PER_PAIR),
                "only a red and a blue edge cross, and at most " + MOST_PER_PAIR + " times");
    }

    Result draw() {
        boolean byTheorem = job.asksForConstruction();
        job.pace.progress("Testing", 0);
        PairVerdict verdict = PairTest.run(job.input, layers, job.pace);
        if (verdict instanceof PairVerdict.Conflict conflict) {
            return job.impossible(
                    conflict.obstruction(), () -> byEngine(Optional.empty()), "No simultaneous drawing exists.");
        }
        Optional<PairEmbedding> embedding =
                verdict instanceof PairVerdict.Embedded yes ? Optional.of(yes.embedding()) : Optional.empty();
        if (byTheorem && embedding.isPresent()) {
            return constructed(embedding.get());
        }
        Diagram drawn = byEngine(embedding);
        Optional<Diagram> styled = byTheorem ? Optional.empty() : styled(drawn);
        if (styled.isPresent()) {
            return job.readable(styled.get(), promiseOfStyle());
        }
        return embedding.isPresent()
                ? lastResort(drawn, embedding.get())
                : job.imperfect(drawn, Optional.empty(), RuledJob.OUT_OF_TIME);
    }

    private Diagram byEngine(Optional<PairEmbedding> embedding) {
        return PairLayout.draw(job.input, layers, embedding, job.options, job.pace);
    }

    /** Returns the drawing in the style asked for, if the verifier accepts that. */
    private Optional<Diagram> styled(Diagram drawn) {
        return switch (style) {
            case FEW_BENDS -> Optional.of(drawn).filter(job::accepts);
            case STRAIGHT_RED -> Optional.of(drawn).filter(this::isRedStraight).filter(job::accepts);
            case GRID ->
                IntStream.rangeClosed(0, job.unconstructible().isEmpty() ? MOST_DOUBLINGS : 0)
                        .mapToObj(doublings -> WholeNumbers.of(drawn, 1 << doublings))
                        .filter(job::accepts)
                        .findFirst();
        };
    }

    private boolean isRedStraight(Diagram drawn) {
        return IntStream.range(0, layers.size())
                .allMatch(e -> layers.get(e) == Layer.BLUE
                        || drawn.edge(e).route().bends().isEmpty());
    }

    private String promiseOfStyle() {
        return switch (style) {
            case FEW_BENDS -> "";
            case STRAIGHT_RED -> "; the red graph has no bends";
            case GRID -> "; bends and the centres of free nodes have whole coordinates";
        };
    }

    private Result lastResort(Diagram best, PairEmbedding embedding) {
        if (style == PairStyle.FEW_BENDS) {
            return job.lastResort(
                    best,
                    () -> constructed(embedding),
                    loose -> new TwoGraphs(loose, layers, job.optionsForAPart()).draw());
        }
        job.unconstructible().ifPresent(why -> {
            throw new UnsuitableInputException("no drawing in that style was found, and " + why);
        });
        return constructed(embedding);
    }

    private Result.Drawn constructed(PairEmbedding embedding) {
        job.pace.progress("Constructing", 0.3);
        boolean overlaid = style != PairStyle.FEW_BENDS;
        CrossingRule bound = CrossingRule.betweenLayers(
                layers, overlaid ? MOST_PER_PAIR_OVERLAID : PairConstruction.mostCrossingsPerPair(job.input, layers));
        return job.constructed(
                overlaid
                        ? OverlayConstruction.draw(job.input, layers, embedding, style, job.referee(bound), job.pace)
                        : PairConstruction.draw(job.input, layers, () -> embedding, job.referee(bound), job.pace),
                bound);
    }
}
