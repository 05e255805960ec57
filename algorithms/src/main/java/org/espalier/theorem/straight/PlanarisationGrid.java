package org.espalier.theorem.straight;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.espalier.control.Pace;
import org.espalier.model.DecimalPoint;
import org.espalier.model.DecimalRoute;
import org.espalier.model.Diagram;
import org.espalier.model.ExactDrawing;
import org.espalier.planarise.Planarisation;
import org.espalier.topology.planarity.PlaneGraph;

/** Draws a {@link Planarisation} with straight parts, on a grid whose spacing leaves room for the boxes. */
public final class PlanarisationGrid {
    /** Boxes on neighbouring grid points are then a third of the spacing apart. */
    private static final BigDecimal SPACING_PER_SIDE = new BigDecimal("1.5");

    private static final int BENDS_OF_A_LOOP = 2;

    private final PlaneGraph graph;
    private final List<List<Integer>> paths;

    public PlanarisationGrid(Planarisation planarisation) {
        graph = planarisation.graph();
        paths = planarisation.paths();
    }

    /** Returns a whole distance between grid points at which the boxes of a diagram do not overlap; 1 for points. */
    public static BigDecimal spacingFor(Diagram diagram) {
        double side = diagram.nodes().stream()
                .mapToDouble(node -> Math.max(node.box().width(), node.box().height()))
                .max()
                .orElse(0);
        return BigDecimal.valueOf(side)
                .multiply(SPACING_PER_SIDE)
                .setScale(0, RoundingMode.CEILING)
                .max(BigDecimal.ONE);
    }

    /**
     * Draws it as a {@link GridDrawing}, with the spacing that the diagram's boxes need. An edge bends at each inner
     * vertex of its path. Of parallel parts, all but one get a bend, and a part that is a loop gets two.
     *
     * @param straight the edges of the diagram whose parts are the ones to stay straight among parallel ones; otherwise
     *     the part with the lowest number does
     * @param outerDart a dart with the outer face on its left, or -1 if any face will do
     */
    public ExactDrawing draw(Diagram diagram, IntPredicate straight, int outerDart, Pace pace) {
        int[] firstBends = firstBends(straight);
        GridDrawing grid = GridDrawing.of(subdivided(firstBends), outerDart, pace);
        BigDecimal spacing = spacingFor(diagram);
        IntFunction<DecimalPoint> place = vertex -> new DecimalPoint(
                spacing.multiply(BigDecimal.valueOf(grid.x(vertex))),
                spacing.multiply(BigDecimal.valueOf(grid.y(vertex))));
        Map<Integer, DecimalPoint> centres = new TreeMap<>();
        IntStream.range(0, diagram.nodes().size()).forEach(node -> centres.put(node, place.apply(node)));
        Map<Integer, DecimalRoute> routes = new TreeMap<>();
        for (int edge = 0; edge < paths.size(); edge++) {
            pace.poll();
            List<DecimalPoint> points = new ArrayList<>();
            for (int dart : paths.get(edge)) {
                int start = points.size();
                IntStream.range(firstBends[dart / 2], firstBends[dart / 2 + 1])
                        .forEach(bend -> points.add(place.apply(bend)));
                if (dart % 2 == 1) {
                    Collections.reverse(points.subList(start, points.size()));
                }
                points.add(place.apply(graph.target(dart)));
            }
            routes.put(
                    edge,
                    new DecimalRoute(DecimalPoint.ORIGIN, points.subList(0, points.size() - 1), DecimalPoint.ORIGIN));
        }
        return new ExactDrawing(centres, routes);
    }

    /** Numbers the vertices that make the graph simple: those of part p run from entry p up to entry p + 1. */
    private int[] firstBends(IntPredicate straight) {
        int[] classes = GridDrawing.firstParallels(graph);
        int[] unbent = classes.clone();
        IntStream.range(0, paths.size())
                .filter(straight)
                .flatMap(edge -> paths.get(edge).stream().mapToInt(dart -> dart / 2))
                .filter(part -> classes[part] >= 0)
                .forEach(part -> unbent[classes[part]] = part);
        int[] firsts = new int[classes.length + 1];
        firsts[0] = graph.vertexCount();
        for (int part = 0; part < classes.length; part++) {
            int bends = classes[part] < 0 ? BENDS_OF_A_LOOP : unbent[classes[part]] == part ? 0 : 1;
            firsts[part + 1] = firsts[part] + bends;
        }
        return firsts;
    }

    /** Each part keeps its number as far as its first bend, and each bend starts a new edge. */
    private PlaneGraph subdivided(int[] firstBends) {
        List<int[]> atBends = new ArrayList<>();
        int[] renamed = IntStream.range(0, 2 * graph.edgeCount()).toArray();
        for (int part = 0; part < graph.edgeCount(); part++) {
            for (int bend = firstBends[part]; bend < firstBends[part + 1]; bend++) {
                int onward = 2 * (graph.edgeCount() + atBends.size());
                atBends.add(new int[] {renamed[2 * part + 1], onward});
                renamed[2 * part + 1] = onward + 1;
            }
        }
        List<int[]> rotations = new ArrayList<>();
        for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
            rotations.add(Arrays.stream(GridDrawing.dartsAt(graph, vertex))
                    .map(dart -> renamed[dart])
                    .toArray());
        }
        rotations.addAll(atBends);
        return new PlaneGraph(rotations);
    }
}
