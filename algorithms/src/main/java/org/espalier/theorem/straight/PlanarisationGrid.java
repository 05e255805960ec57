package org.espalier.theorem.straight;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.BitSet;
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
        BitSet preferred = new BitSet();
        IntStream.range(0, paths.size())
                .filter(straight)
                .forEach(edge -> paths.get(edge).forEach(dart -> preferred.set(dart / 2)));
        Subdivision simple = new Subdivision(graph, preferred::get);
        GridDrawing grid = GridDrawing.of(simple.graph(), outerDart < 0 ? -1 : simple.firstOf(outerDart), pace);
        BigDecimal spacing = spacingFor(diagram);
        IntFunction<DecimalPoint> place = vertex -> new DecimalPoint(
                spacing.multiply(BigDecimal.valueOf(grid.x(vertex))),
                spacing.multiply(BigDecimal.valueOf(grid.y(vertex))));
        Map<Integer, DecimalPoint> centres = new TreeMap<>();
        IntStream.range(0, diagram.nodes().size()).forEach(node -> centres.put(node, place.apply(node)));
        Map<Integer, DecimalRoute> routes = new TreeMap<>();
        for (int edge = 0; edge < paths.size(); edge++) {
            pace.poll();
            List<DecimalPoint> points = paths.get(edge).stream()
                    .flatMapToInt(simple::along)
                    .map(simple.graph()::target)
                    .mapToObj(place)
                    .toList();
            routes.put(
                    edge,
                    new DecimalRoute(DecimalPoint.ORIGIN, points.subList(0, points.size() - 1), DecimalPoint.ORIGIN));
        }
        return new ExactDrawing(centres, routes);
    }
}
