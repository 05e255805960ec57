package org.espalier.readable;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.espalier.control.Pace;
import org.espalier.model.Box;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.espalier.model.Node;
import org.espalier.readable.scene.Shapes;
import org.espalier.readable.scene.Spacing;
import org.espalier.topology.planarity.IntList;

/**
 * Draws a large free part tile by tile, from one sketch of the whole. A tile sees only its surroundings, which fit in
 * the processor's cache. Tiles that do not touch are independent and run in parallel; each has its own seeded generator
 * and sees the drawing as it was before its round, so the result is the same for any number of threads.
 */
final class Tiles {
    /** From this many free edges on, a drawing is tiled. */
    private static final int LEAST_EDGES = 8000;

    private static final int EDGES_PER_TILE = 1500;
    private static final int COLOURS = 4;
    /** In units: the nodes that a tile may move reach so far beyond it, and what it sees so far. */
    private static final double OVERLAP = 1.2;

    private static final double SIGHT = 5;

    private final Spacing spacing;
    private final Tiling tiling;
    /** The free edges that are still the sketch's straight lines, and so no obstacles yet. */
    private final BitSet pending = new BitSet();

    private Diagram drawing;

    /** Starts from a sketch. */
    Tiles(Diagram sketch, Spacing spacing) {
        this.spacing = spacing;
        drawing = sketch;
        IntStream.range(0, sketch.edges().size())
                .filter(e -> !sketch.edge(e).isFixed())
                .forEach(pending::set);
        tiling = new Tiling(
                Shapes.bounds(sketch.nodes().stream().map(Node::box).toList()),
                1 + pending.cardinality() / EDGES_PER_TILE,
                3 * SIGHT * spacing.unit());
    }

    static boolean areWorthIt(Diagram diagram) {
        return diagram.edges().stream().filter(edge -> !edge.isFixed()).count() >= LEAST_EDGES;
    }

    /** Returns whether edges are short for the tiles. Long ones would meet without seeing each other. */
    boolean suit() {
        long reaching = pending.stream()
                .mapToObj(e -> Tiling.boundsOf(drawing, e))
                .filter(box -> Math.max(box.width(), box.height()) > SIGHT * spacing.unit())
                .count();
        return tiling.count() >= COLOURS && reaching <= pending.cardinality() / 200;
    }

    Diagram draw(UnaryOperator<Diagram> layout, Pace pace) {
        for (int colour = 0; colour < COLOURS; colour++) {
            pace.progress("Drawing", 0.2 + 0.7 * colour / COLOURS);
            List<Tile> tiles = tilesOf(colour);
            List<Drawn> results = tiles.parallelStream()
                    .map(tile -> {
                        Window window = tile.window(drawing);
                        return new Drawn(window, layout.apply(window.diagram()));
                    })
                    .toList();
            List<Node> nodes = new ArrayList<>(drawing.nodes());
            List<Edge> edges = new ArrayList<>(drawing.edges());
            results.forEach(result -> result.window().writeBack(result.drawn(), nodes, edges));
            tiles.forEach(tile -> tile.freeEdges.forEach(pending::clear));
            drawing = Diagram.of(nodes, edges);
        }
        return drawing;
    }

    private record Drawn(Window window, Diagram drawn) {}

    private static final class Tile {
        final IntList nodes = new IntList();
        final IntList edges = new IntList();
        final Set<Integer> freeNodes = new HashSet<>();
        final Set<Integer> freeEdges = new HashSet<>();

        Window window(Diagram whole) {
            return new Window(whole, nodes, edges, freeNodes::contains, freeEdges::contains);
        }
    }

    private List<Tile> tilesOf(int colour) {
        Tile[] tiles = new Tile[tiling.count()];
        Arrays.setAll(tiles, tile -> new Tile());
        int[] owners = IntList.unset(drawing.nodes().size());
        for (int v = 0; v < owners.length; v++) {
            int node = v;
            Box box = drawing.node(v).box();
            near(box, SIGHT, colour, tile -> tiles[tile].nodes.add(node));
            if (!drawing.node(v).isFixed()) {
                near(Box.around(box.centre(), 0, 0), OVERLAP, colour, tile -> owners[node] = tile);
            }
        }
        // An edge between two tiles of one round can follow only one of its ends.
        for (Edge edge : drawing.edges()) {
            if (owners[edge.source()] >= 0 && owners[edge.target()] != owners[edge.source()]) {
                owners[edge.target()] = -1;
            }
        }
        IntStream.range(0, owners.length).filter(v -> owners[v] >= 0).forEach(v -> tiles[owners[v]].freeNodes.add(v));
        for (int e = 0; e < drawing.edges().size(); e++) {
            int edge = e;
            int owner = ownerOf(e, owners, colour);
            if (owner >= 0) {
                tiles[owner].freeEdges.add(e);
                tiles[owner].edges.add(e);
            }
            if (!pending.get(e)) {
                near(Tiling.boundsOf(drawing, e), SIGHT, colour, tile -> tiles[tile].edges.add(edge));
            }
        }
        return Arrays.stream(tiles)
                .filter(tile -> !tile.freeEdges.isEmpty() || !tile.freeNodes.isEmpty())
                .toList();
    }

    /** Returns the tile that draws an edge in this round, or -1. */
    private int ownerOf(int e, int[] owners, int colour) {
        Edge edge = drawing.edge(e);
        int[] owner = {Math.max(owners[edge.source()], owners[edge.target()])};
        if (owner[0] < 0 && pending.get(e)) {
            near(Box.around(drawing.node(edge.source()).box().centre(), 0, 0), 0, colour, tile -> owner[0] = tile);
        }
        return owner[0];
    }

    private void near(Box box, double units, int colour, IntConsumer visit) {
        tiling.forEachNear(box, units * spacing.unit(), tile -> {
            if (tiling.colour(tile) == colour) {
                visit.accept(tile);
            }
        });
    }
}
