package org.espalier.readable.strands;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.espalier.control.Pace;

/**
 * Chooses among many ways to lead the edges of a task: greedy ones from a {@link Weaver} and bounded ones in {@link
 * Layers}. Each attempt gives up once it is more tangled than the best so far.
 */
final class Untangler {

    private static final int MOST_ROUNDS = 40;
    private static final int ROOTS_PER_SPINE = 12;
    private static final int PASSAGES_PER_WORK = 8;
    private static final long WORK = 2_000_000;
    /** Edges that pass no more portals than this, on average, are not worth another round. */
    private static final int FEW_PORTALS = 12;
    /** Finding a spine takes quadratic time. */
    private static final int MOST_PIECES = 5000;

    private final Task task;
    private final SplittableRandom random;
    private final Pace pace;
    private Optional<Strands> best = Optional.empty();
    private long limit;
    private long work;

    private Untangler(Task task, long limit, SplittableRandom random, Pace pace) {
        this.task = task;
        this.limit = limit;
        this.random = random;
        this.pace = pace;
    }

    /** Returns the least tangled strands found, or none if all reach the limit. */
    static Optional<Strands> lead(Task task, long limit, SplittableRandom random, Pace pace) {
        Untangler untangler = new Untangler(task, limit, random, pace);
        untangler.run();
        return untangler.best;
    }

    private void run() {
        List<List<Piece>> faces = Piece.byFace(task);
        boolean layered = faces.stream().allMatch(face -> face.size() <= MOST_PIECES);
        long greedyWork = 0;
        for (int round = 0; round == 0 || (round < MOST_ROUNDS && goesOn()); round++) {
            if (layered && work - greedyWork < WORK) {
                inLayers(faces);
            }
            if (greedyWork < WORK) {
                Weaver weaver = new Weaver(task, pace);
                offer(weaver.thread(limit, random));
                greedyWork += weaver.work();
                work += weaver.work();
            }
        }
    }

    private boolean goesOn() {
        return limit > (long) FEW_PORTALS * task.edges.length && work < 2 * WORK && pace.inTime();
    }

    private void inLayers(List<List<Piece>> faces) {
        Weave weave = new Weave(task.mesh);
        WeaveSearch search = new WeaveSearch(task.mesh, weave, task.spacing, pace);
        List<Spine> spines = new ArrayList<>();
        faces.forEach(face -> spines.add(new Spine(task.mesh, face, weave, search, random, pace)));
        work += search.work() + weave.size();
        if (!spines.stream().allMatch(Spine::isComplete)) {
            return;
        }
        for (int root = 0; root == 0 || (root < ROOTS_PER_SPINE && goesOn()); root++) {
            Strands strands = new Strands(task);
            spines.forEach(spine -> Layers.lead(task, spine, strands, limit, random, pace));
            work += strands.passages() / PASSAGES_PER_WORK;
            offer(strands);
        }
    }

    private void offer(Strands strands) {
        if (strands.tangle() < limit) {
            best = Optional.of(strands);
            limit = strands.tangle();
        }
    }
}
