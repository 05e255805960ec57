package org.espalier.planemap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.espalier.geometry.ExactPoint.orientation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import org.espalier.control.Pace;
import org.espalier.geometry.ExactPoint;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlaneMapTest {
    @ParameterizedTest
    @CsvSource({"3, 1", "6, 1", "6, 0.1", "40, 1", "5, 1e200"})
    void agreesWithCuttingEveryPair(int side, double unit) {
        Random random = new Random(side);
        for (int round = 0; round < 200; round++) {
            List<Strand> segments = new ArrayList<>();
            PlaneMap.Builder builder = PlaneMap.builder();
            for (int i = random.nextInt(14); i > 0; i--) {
                ExactPoint a = ExactPoint.of(random.nextInt(side) * unit, random.nextInt(side) * unit);
                ExactPoint b = random.nextInt(5) == 0
                        ? a
                        : ExactPoint.of(random.nextInt(side) * unit, random.nextInt(side) * unit);
                builder.addSegment(a, b);
                segments.add(
                        a.compareTo(b) < 0 ? new Strand(a, b, segments.size()) : new Strand(b, a, segments.size()));
            }
            PlaneMap map = builder.build(Pace.unhurried());
            assertPieces(map, segments);
            assertRotations(map);
            assertFaces(map);
        }
    }

    @Test
    void holesBelongToTheFaceRoundThem() {
        PlaneMap.Builder builder = PlaneMap.builder();
        addSquare(builder, 0, 0, 20);
        addSquare(builder, 2, 2, 4);
        addSquare(builder, 10, 2, 4);
        PlaneMap map = builder.addPoint(ExactPoint.of(8, 3)).build(Pace.unhurried());
        assertThat(map.faceCount()).isEqualTo(4);
        assertThat(map.faceOfIsolated(map.vertexAt(ExactPoint.of(8, 3)))).isEqualTo(map.leftFace(map.firstOut(0)));
        assertThat(map.vertexAt(ExactPoint.of(8, 4))).isEqualTo(-1);
        assertFaces(map);
    }

    @Test
    void deepNestingNeedsNoDeepStack() {
        PlaneMap.Builder builder = PlaneMap.builder();
        for (int i = 1; i <= 20_000; i++) {
            addSquare(builder, -i, -i, 2 * i);
        }
        assertThat(builder.build(Pace.unhurried()).faceCount()).isEqualTo(20_001);
    }

    private static void addSquare(PlaneMap.Builder builder, double x, double y, double side) {
        ExactPoint low = ExactPoint.of(x, y);
        ExactPoint high = low.plus(side, side);
        for (ExactPoint corner : List.of(low.plus(side, 0), low.plus(0, side))) {
            builder.addSegment(low, corner).addSegment(corner, high);
        }
    }

    private static void assertPieces(PlaneMap map, List<Strand> segments) {
        Set<ExactPoint> points = new TreeSet<>();
        for (Strand s : segments) {
            points.addAll(List.of(s.from(), s.to()));
            for (Strand t : segments) {
                if (s.sideOf(t.from()) * s.sideOf(t.to()) < 0 && t.sideOf(s.from()) * t.sideOf(s.to()) < 0) {
                    points.add(ExactPoint.intersection(s.from(), s.to(), t.from(), t.to()));
                }
            }
        }
        assertThat(map.points()).isEqualTo(List.copyOf(points));
        Map<List<ExactPoint>, List<Integer>> pieces = new HashMap<>();
        for (Strand s : segments) {
            List<ExactPoint> on = points.stream()
                    .filter(p -> s.sideOf(p) == 0 && s.from().compareTo(p) <= 0 && p.compareTo(s.to()) <= 0)
                    .toList();
            for (int i = 1; i < on.size(); i++) {
                pieces.computeIfAbsent(on.subList(i - 1, i + 1), key -> new ArrayList<>())
                        .add(s.label());
            }
        }
        for (int h = 0; h < map.halfEdgeCount(); h += 2) {
            assertThat(map.labelsAlong(h))
                    .containsExactly(pieces.remove(List.of(tail(map, h), tail(map, h ^ 1)))
                            .toArray(Integer[]::new));
        }
        assertThat(pieces).isEmpty();
    }

    private static void assertRotations(PlaneMap map) {
        for (int h = 0; h < map.halfEdgeCount(); h++) {
            int next = map.nextAround(h);
            assertThat(map.previousAround(next)).isEqualTo(h);
            assertThat(map.origin(next)).isEqualTo(map.origin(h));
            assertThat(map.origin(map.firstOut(map.origin(h)))).isEqualTo(map.origin(h));
            for (int other = 0; other < map.halfEdgeCount(); other++) {
                if (map.origin(other) == map.origin(h) && other != h && other != next) {
                    ExactPoint centre = tail(map, h);
                    int turns = orientation(centre, tail(map, h ^ 1), tail(map, next ^ 1))
                            + orientation(centre, tail(map, next ^ 1), tail(map, other ^ 1))
                            + orientation(centre, tail(map, other ^ 1), tail(map, h ^ 1));
                    assertThat(turns).isPositive();
                }
            }
        }
    }

    /** Two places are in one face exactly when the same boundary walks wind round them. */
    private static void assertFaces(PlaneMap map) {
        int[] walkOf = new int[map.halfEdgeCount()];
        int walks = 0;
        for (int first = 0; first < walkOf.length; first++) {
            walks += walkOf[first] == 0 ? 1 : 0;
            for (int h = first; walkOf[h] == 0; h = map.previousAround(h ^ 1)) {
                walkOf[h] = walks;
                assertThat(map.leftFace(h)).isEqualTo(map.leftFace(first));
            }
        }
        Map<BitSet, Integer> faceByWalks = new HashMap<>(Map.of(new BitSet(), 0));
        for (int v = 0; v < map.vertexCount(); v++) {
            if (map.firstOut(v) < 0) {
                faceByWalks.putIfAbsent(walksRound(map, walkOf, map.point(v)), map.faceOfIsolated(v));
                assertThat(faceByWalks).containsEntry(walksRound(map, walkOf, map.point(v)), map.faceOfIsolated(v));
            }
        }
        for (int h = 0; h < walkOf.length; h += 2) {
            BitSet above = walksRound(map, walkOf, tail(map, h));
            for (int g = h + 2; g < walkOf.length; g += 2) {
                if (map.origin(g) == map.origin(h)
                        && orientation(tail(map, h), tail(map, h ^ 1), tail(map, g ^ 1)) > 0) {
                    above.flip(walkOf[g]);
                    above.flip(walkOf[g ^ 1]);
                }
            }
            faceByWalks.putIfAbsent(above, map.leftFace(h));
            assertThat(faceByWalks).containsEntry(above, map.leftFace(h));
        }
        assertThat(new HashSet<>(faceByWalks.values())).hasSize(map.faceCount()).hasSameSizeAs(faceByWalks.keySet());
    }

    /** Counts, for each walk, the edges that pass over the point, modulo 2. */
    private static BitSet walksRound(PlaneMap map, int[] walkOf, ExactPoint point) {
        BitSet odd = new BitSet();
        for (int h = 0; h < walkOf.length; h += 2) {
            ExactPoint from = tail(map, h);
            ExactPoint to = tail(map, h ^ 1);
            if (from.compareTo(point) < 0 && point.compareTo(to) < 0 && orientation(from, to, point) < 0) {
                odd.flip(walkOf[h]);
                odd.flip(walkOf[h ^ 1]);
            }
        }
        return odd;
    }

    private static ExactPoint tail(PlaneMap map, int halfEdge) {
        return map.point(map.origin(halfEdge));
    }
}
