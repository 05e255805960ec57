package org.espalier.theorem.pinned;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.espalier.control.Pace;
import org.espalier.model.DecimalPoint;
import org.espalier.model.DecimalRoute;
import org.espalier.model.ExactDrawing;
import org.espalier.model.Style;
import org.espalier.model.UnsuitableInputException;
import org.espalier.theorem.Construction;
import org.espalier.theorem.Decimals;
import org.espalier.theorem.Problem;
import org.espalier.theorem.Referee;

/**
 * Draws a plane graph whose nodes are all fixed, after Schaefer, "A New Algorithm for Embedding Plane Graphs at Fixed
 * Vertex Locations": Theorem 1, Corollary 8, Theorem 9 or Theorem 11, by the style. The time is that of writing the
 * O(n) bends of each edge; the short style takes O(n⁵) at worst.
 *
 * <p>The paper's graphs are simple. Among parallel edges, one may have to be subdivided though its ends lie in different
 * halves, and a loop may be subdivided twice. The bounds grow accordingly, and the result states them.
 */
public final class PinnedConstruction {
    private static final int MOST_HALVINGS = 40;

    private final PinnedGraph graph;
    private final Referee referee;
    private final Pace pace;
    private final long n;

    private record Bound(long bends, String formula) {}

    private PinnedConstruction(PinnedGraph graph, Referee referee, Pace pace) {
        this.graph = graph;
        this.referee = referee;
        this.pace = pace;
        n = graph.pins().size();
    }

    /**
     * Routes every edge that the problem's embedding covers, scaffolding aside.
     *
     * @throws UnsuitableInputException if two nodes have the same centre; for the grid style, if a centre is not at whole
     *     coordinates; for the orthogonal style, if a node without an area has more than four edges
     */
    public static Construction draw(Problem problem, Style style, Referee referee, Pace pace) {
        PinnedGraph graph = PinnedGraph.of(problem);
        if (graph.drawnEdges().isEmpty()) {
            return new Construction(new ExactDrawing(Map.of(), Map.of()), source(style), 0, "no edge to draw");
        }
        PinnedConstruction construction = new PinnedConstruction(graph, referee, pace);
        return switch (style) {
            case POLYLINE -> construction.polyline();
            case GRID -> construction.grid();
            case ORTHOGONAL -> construction.orthogonal();
            case SHORT -> construction.shortEdges();
        };
    }

    private static String source(Style style) {
        return "Schaefer 2021, "
                + switch (style) {
                    case POLYLINE -> "Theorem 1";
                    case GRID -> "Corollary 8";
                    case ORTHOGONAL -> "Theorem 9";
                    case SHORT -> "Theorem 11";
                };
    }

    private Construction polyline() {
        Slope slope = Slope.roomy(graph.pins(), pace);
        Book book = Book.of(graph, slope.order(), pace);
        ChainRouter router = new ChainRouter(List.of(SynchronizedCovering.roomy(graph.pins(), slope, book)));
        return result(accepted(drawing(book, router::route)), Style.POLYLINE, chainBound(), "");
    }

    private Construction grid() {
        for (Pin pin : graph.pins()) {
            DecimalPoint centre = pin.centre();
            if (centre.x().scale() > 0 || centre.y().scale() > 0) {
                throw new UnsuitableInputException("the grid style needs every centre at whole coordinates, but node '"
                        + pin.name() + "' is at (" + centre.x().toPlainString() + ", "
                        + centre.y().toPlainString() + ")");
            }
        }
        Slope slope = Slope.simplest(graph.pins(), pace);
        Book book = Book.of(graph, slope.order(), pace);
        ChainRouter router = new ChainRouter(List.of(SynchronizedCovering.onGrid(graph.pins(), slope, book)));
        return result(accepted(drawing(book, router::route)), Style.GRID, chainBound(), gridPromise(slope, book));
    }

    private String gridPromise(Slope slope, Book book) {
        BigDecimal k = SynchronizedCovering.span(graph.pins()).add(BigDecimal.ONE);
        String start = "; all on the half-unit grid, within ";
        if (slope.isHorizontal() && book.width() <= 2 * n * n) {
            BigDecimal width = k.add(BigDecimal.valueOf(4 * n * n));
            return start + width.toPlainString() + " x " + width.add(k).toPlainString()
                    + " ((k + 4n^2) x (2k + 4n^2), k = " + k.toPlainString() + ")";
        }
        // No bend is further from a pin than the whole row of slots is long.
        DecimalPoint step = slope.direction();
        BigDecimal reach = Decimals.times(Decimals.taxicabLength(step), book.width());
        String side = k.add(reach).add(reach).toPlainString();
        return start + side + " x " + side + " (bend-lines along (" + step.x().toPlainString() + ", "
                + step.y().toPlainString() + "))";
    }

    private Construction orthogonal() {
        Rows rows = Rows.of(graph.pins());
        Book book = Book.of(graph, rows.order(), pace);
        ExactDrawing drawing = drawing(book, new OrthogonalRouter(graph, rows, book)::route);
        Bound bound = graph.hasLoops() ? new Bound(12 * n + 6, "12n + 6 with loops") : new Bound(10 * n + 6, "10n + 6");
        return result(accepted(drawing), Style.ORTHOGONAL, bound, "; every segment parallel to an axis");
    }

    private Construction shortEdges() {
        List<DecimalPoint> points = graph.pins().stream().map(Pin::centre).toList();
        Clusters clusters = Clusters.of(graph);
        SpanningChains spanning = SpanningChains.of(points, clusters.members(), pace);
        Book book = Book.of(graph, spanning.order(), pace);
        // An edge runs along its chain at most three times and a loop four, and a chain is at most twice its trees.
        long factor = graph.isSimple() ? 18 * n : 9L * graph.drawnEdges().size();
        double mostLength = spanning.forestLength() > 0 ? factor * spanning.forestLength() : Double.POSITIVE_INFINITY;
        BigDecimal pitch = ShortCovering.pitch(points, spanning.chains(), book, pace);
        for (int halvings = 0; halvings < MOST_HALVINGS; halvings++) {
            BigDecimal tried = pitch;
            List<List<BendLine>> coverings = spanning.chains().stream()
                    .map(chain -> ShortCovering.along(points, chain, book, tried))
                    .toList();
            if (coverings.stream().allMatch(lines -> ShortCovering.isOrderly(lines, book))) {
                ExactDrawing drawing = drawing(book, new ChainRouter(coverings)::route);
                if (length(drawing) <= mostLength && referee.accepts(drawing)) {
                    String promise = spanning.forestLength() > 0 ? lengthPromise(clusters) : "";
                    return result(drawing, Style.SHORT, chainBound(), promise);
                }
            }
            pitch = Decimals.roundShare(pitch, BigDecimal.valueOf(2));
        }
        throw rejected();
    }

    private String lengthPromise(Clusters clusters) {
        return "; total length at most " + (graph.isSimple() ? "18n" : "9m (m edges)")
                + " times the least possible"
                + (clusters.nested() ? " with each nested component joined to the one round it" : "");
    }

    private double length(ExactDrawing drawing) {
        double length = 0;
        int dart = 0;
        for (DecimalRoute route : drawing.routes().values()) {
            DecimalPoint last = graph.centre(graph.plane().origin(dart));
            for (DecimalPoint bend : route.bends()) {
                length += Decimals.distance(last, bend);
                last = bend;
            }
            length += Decimals.distance(last, graph.centre(graph.plane().target(dart)));
            dart += 2;
        }
        return length;
    }

    private Bound chainBound() {
        if (graph.isSimple()) {
            return new Bound(5 * n / 2 + 1, "2.5n + 1");
        }
        return graph.hasLoops()
                ? new Bound(4 * n + 3, "4n + 3 with loops")
                : new Bound(3 * n, "3n with parallel edges");
    }

    private ExactDrawing drawing(Book book, Function<Book.Course, DecimalRoute> router) {
        Map<Integer, DecimalRoute> routes = new TreeMap<>();
        for (int e = 0; graph.isDrawn(e); e++) {
            pace.poll();
            routes.put(graph.drawnEdges().get(e), router.apply(book.course(e)));
        }
        return new ExactDrawing(Map.of(), routes);
    }

    private ExactDrawing accepted(ExactDrawing drawing) {
        if (!referee.accepts(drawing)) {
            throw rejected();
        }
        return drawing;
    }

    private static IllegalStateException rejected() {
        return new IllegalStateException("the verifier rejected the construction at fixed vertex locations");
    }

    private Construction result(ExactDrawing drawing, Style style, Bound bound, String more) {
        String guarantee =
                "no crossings; at most " + bound.bends() + " bends an edge (" + bound.formula() + ", n = " + n + ")";
        return new Construction(drawing, source(style), bound.bends(), guarantee + more);
    }
}
