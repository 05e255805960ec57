package org.espalier.topology;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.espalier.topology.planarity.DisjointSets;

/**
 * Splits the bridges of a cycle between its two sides, so that no two on one side overlap, without listing the pairs.
 *
 * <p>Cut the cycle open and take the bridges from left to right, outer ones first. A bridge then overlaps exactly those
 * earlier ones that have an attachment strictly within its span. They must all lie on the other side, so from then on
 * they are one heap of attachments. O(k log² k) time for k attachments.
 */
final class Overlaps {
    /** Member 2b says that bridge b is on the first side, and 2b + 1 that it is on the second; a set holds together. */
    private final DisjointSets claims;

    /** Takes for each bridge the places of its two or more attachments along the cycle, ascending. */
    Overlaps(List<int[]> places) {
        claims = new DisjointSets(2 * places.size());
        List<Integer> order = new ArrayList<>();
        for (int bridge = 0; bridge < places.size(); bridge++) {
            order.add(bridge);
        }
        order.sort((one, other) -> compareSpans(places.get(one), places.get(other)));
        PriorityQueue<Side> sides = new PriorityQueue<>(Comparator.comparingInt(Side::leftmost));
        for (int bridge : order) {
            int[] own = places.get(bridge);
            dropUpTo(own[0], sides);
            Side opposite = null;
            while (!sides.isEmpty() && sides.element().leftmost() < own[own.length - 1]) {
                Side side = sides.remove();
                claims.join(2 * bridge, 2 * side.bridge + 1);
                claims.join(2 * bridge + 1, 2 * side.bridge);
                opposite = opposite == null ? side : opposite.meld(side);
            }
            if (opposite != null) {
                sides.add(opposite);
            }
            sides.add(new Side(bridge, own));
        }
    }

    /** Returns the least of the bridges whose sides depend on that of this one. */
    int group(int bridge) {
        return claims.find(2 * bridge) >> 1;
    }

    /** Returns 0 if a bridge lies on the same side as the least of its group, and else 1. */
    int relativeSide(int bridge) {
        return claims.find(2 * bridge) & 1;
    }

    /** Returns whether the group of a bridge cannot be split between two sides. */
    boolean isContradictory(int bridge) {
        return claims.find(2 * bridge) == claims.find(2 * bridge + 1);
    }

    private static int compareSpans(int[] one, int[] other) {
        if (one[0] != other[0]) {
            return Integer.compare(one[0], other[0]);
        }
        int longerFirst = Integer.compare(other[other.length - 1], one[one.length - 1]);
        return longerFirst != 0 ? longerFirst : Integer.compare(one.length, other.length);
    }

    private static void dropUpTo(int place, PriorityQueue<Side> sides) {
        while (!sides.isEmpty() && sides.element().leftmost() <= place) {
            Side side = sides.remove();
            side.places.remove();
            if (!side.places.isEmpty()) {
                sides.add(side);
            }
        }
    }

    /** The attachments still ahead of the sweep, of bridges that lie on the same side as the named one. */
    private static final class Side {
        final int bridge;
        final PriorityQueue<Integer> places = new PriorityQueue<>();

        Side(int bridge, int[] own) {
            this.bridge = bridge;
            for (int i = 1; i < own.length; i++) {
                places.add(own[i]);
            }
        }

        int leftmost() {
            return places.element();
        }

        Side meld(Side other) {
            if (places.size() < other.places.size()) {
                return other.meld(this);
            }
            places.addAll(other.places);
            return this;
        }
    }
}
