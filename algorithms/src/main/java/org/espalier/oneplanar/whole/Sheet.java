package org.espalier.oneplanar.whole;

import java.util.Arrays;
import java.util.Random;
import org.espalier.control.Pace;
import org.espalier.topology.planarity.DartGraph;
import org.espalier.topology.planarity.IntList;
import org.espalier.topology.planarity.LeftRightPlanarity;

/**
 * An embedded planarisation of some chains, into which more can be drawn. Its edges are the pieces between crossings;
 * the even dart of a piece runs along its chain. A corner is named by the dart that follows it round its vertex, or by
 * the complement of a vertex that has no darts.
 */
final class Sheet {
    private final int nodeCount;
    private final IntList origins = new IntList();
    private final IntList next = new IntList();
    private final IntList previous = new IntList();
    private final IntList chainOfPiece = new IntList();
    /** By piece: the one after it in its chain, or -1. */
    private final IntList onward = new IntList();

    private final int[] firstPiece;
    private final int[] dartAtNode;
    private final int[] loads;
    private int vertexCount;

    /**
     * Embeds some chains at random.
     *
     * @param routes by chain: the numbers of its crossings, in order. Those with a chain that is not drawn vanish.
     */
    Sheet(DartGraph kernel, int[] drawn, int[][] routes, Random random, Pace pace) {
        nodeCount = kernel.vertexCount();
        vertexCount = nodeCount;
        firstPiece = IntList.unset(routes.length);
        dartAtNode = IntList.unset(nodeCount);
        loads = new int[routes.length];
        int[] vertices = crossingVertices(drawn, routes);
        for (int chain : drawn) {
            int from = kernel.origin(2 * chain);
            int piece = -1;
            for (int crossing : routes[chain]) {
                if (vertices[crossing] >= 0) {
                    piece = append(chain, piece, from, vertices[crossing]);
                    from = vertices[crossing];
                    loads[chain]++;
                }
            }
            append(chain, piece, from, kernel.target(2 * chain));
        }
        embed(random.nextInt(vertexCount), pace);
    }

    private int[] crossingVertices(int[] drawn, int[][] routes) {
        int count = 0;
        for (int[] route : routes) {
            count += route.length;
        }
        int[] vertices = IntList.unset(count);
        boolean[] seen = new boolean[count];
        for (int chain : drawn) {
            for (int crossing : routes[chain]) {
                vertices[crossing] = seen[crossing] ? vertexCount++ : -1;
                seen[crossing] = true;
            }
        }
        return vertices;
    }

    /** Shifting the vertex numbers moves the root of the search, and so varies the embedding. */
    private void embed(int shift, Pace pace) {
        int[] shifted = new int[origins.size()];
        Arrays.setAll(shifted, dart -> (origin(dart) + shift) % vertexCount);
        int[] rotation = LeftRightPlanarity.embed(new DartGraph(vertexCount, shifted), pace)
                .orElseThrow();
        for (int dart = 0; dart < rotation.length; dart++) {
            link(dart, rotation[dart]);
            noteAtNode(dart);
        }
    }

    int dartCount() {
        return origins.size();
    }

    int origin(int dart) {
        return origins.get(dart);
    }

    int nextAround(int dart) {
        return next.get(dart);
    }

    int nextInFace(int dart) {
        return next.get(dart ^ 1);
    }

    int chain(int dart) {
        return chainOfPiece.get(dart >> 1);
    }

    /** Returns how often a chain is crossed or touched. */
    int load(int chain) {
        return loads[chain];
    }

    int cornerAt(int node) {
        return dartAtNode[node] < 0 ? ~node : dartAtNode[node];
    }

    /** Draws a chain from corner to corner. It leaves each face over the given dart of that face. */
    void draw(int chain, int start, int[] over, int end) {
        int[] corners = new int[2 * over.length + 2];
        corners[0] = start;
        corners[corners.length - 1] = end;
        for (int i = 0; i < over.length; i++) {
            int back = over[i] | 1;
            int forth = 2 * split(over[i] >> 1);
            corners[0] = corners[0] == back ? forth + 1 : corners[0];
            corners[corners.length - 1] = corners[corners.length - 1] == back ? forth + 1 : corners[corners.length - 1];
            corners[2 * i + 1] = over[i] == back ? back : forth;
            corners[2 * i + 2] = over[i] == back ? forth : back;
        }
        int piece = -1;
        for (int i = 0; i < corners.length; i += 2) {
            piece = append(chain, piece, vertexOf(corners[i]), vertexOf(corners[i + 1]));
            enter(2 * piece, corners[i]);
            enter(2 * piece + 1, corners[i + 1]);
        }
        loads[chain] = over.length;
    }

    /** Returns the routes of all chains, without the places where two only touch. */
    int[][] routes() {
        int[] numbers = IntList.unset(vertexCount);
        int count = 0;
        int[][] routes = new int[firstPiece.length][];
        IntList route = new IntList();
        for (int chain = 0; chain < routes.length; chain++) {
            route.truncate(0);
            for (int piece = onward.get(firstPiece[chain]); piece >= 0; piece = onward.get(piece)) {
                if (chain(next.get(next.get(2 * piece))) == chain) {
                    int vertex = origin(2 * piece);
                    numbers[vertex] = numbers[vertex] < 0 ? count++ : numbers[vertex];
                    route.add(numbers[vertex]);
                }
            }
            routes[chain] = route.toArray();
        }
        return routes;
    }

    private int vertexOf(int corner) {
        return corner < 0 ? ~corner : origin(corner);
    }

    /** Puts a new vertex on a piece, and returns the piece beyond it. */
    private int split(int piece) {
        int back = 2 * piece + 1;
        int chain = chainOfPiece.get(piece);
        int beyond = append(chain, piece, vertexCount, origin(back));
        enter(2 * beyond + 1, back);
        link(previous.get(back), next.get(back));
        origins.set(back, vertexCount++);
        link(back, 2 * beyond);
        link(2 * beyond, back);
        loads[chain]++;
        return beyond;
    }

    private int append(int chain, int after, int from, int to) {
        int piece = chainOfPiece.size();
        chainOfPiece.add(chain);
        onward.add(after < 0 ? -1 : onward.get(after));
        if (after < 0) {
            firstPiece[chain] = piece;
        } else {
            onward.set(after, piece);
        }
        origins.add(from);
        origins.add(to);
        for (int dart = 2 * piece; dart <= 2 * piece + 1; dart++) {
            next.add(dart);
            previous.add(dart);
        }
        return piece;
    }

    private void enter(int dart, int corner) {
        if (corner >= 0) {
            link(previous.get(corner), dart);
            link(dart, corner);
        }
        noteAtNode(dart);
    }

    private void noteAtNode(int dart) {
        if (origin(dart) < nodeCount) {
            dartAtNode[origin(dart)] = dart;
        }
    }

    private void link(int dart, int following) {
        next.set(dart, following);
        previous.set(following, dart);
    }
}
