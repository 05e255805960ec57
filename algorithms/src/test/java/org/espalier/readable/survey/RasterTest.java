package org.espalier.readable.survey;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.espalier.geometry.Predicates;
import org.espalier.model.Box;
import org.espalier.model.Point;
import org.espalier.readable.scene.Segment;
import org.espalier.readable.scene.Spacing;
import org.junit.jupiter.api.Test;

class RasterTest {
    private static final float TOLL = 1000;

    /** The tolls of a path are its crossings, counted here by the exact predicate. */
    @Test
    void aPathPaysForEachSegmentThatItCrosses() {
        for (int seed = 0; seed < 50; seed++) {
            Random random = new Random(seed);
            Raster raster = new Raster(new Box(0, 0, 400, 300), new Spacing(20, 80, 10, false));
            raster.clear();
            List<Segment> walls = new ArrayList<>();
            for (int i = 0; i < 12; i++) {
                double x = 40 + 300 * random.nextDouble();
                Segment wall = new Segment(
                        i, x, i % 2 == 0 ? -50 : 100, x + 30 * random.nextDouble(), 400, Segment.BEND, Segment.BEND);
                walls.add(wall);
                raster.addSegment(wall, TOLL, 10);
            }
            int goal = raster.flood(
                    raster.pointsAt(new Box(5, 200, 0, 0)),
                    raster.pointsAt(new Box(395, 200, 0, 0)),
                    Double.POSITIVE_INFINITY);
            List<Point> path = raster.pathTo(goal);
            long crossings = IntStream.range(1, path.size())
                    .mapToLong(i -> walls.stream()
                            .filter(s -> Predicates.segmentsMeet(
                                    s.ax,
                                    s.ay,
                                    s.bx,
                                    s.by,
                                    path.get(i - 1).x(),
                                    path.get(i - 1).y(),
                                    path.get(i).x(),
                                    path.get(i).y()))
                            .count())
                    .sum();
            assertThat(crossings).isEqualTo(6).isEqualTo((long) (raster.priceAt(goal / 2) / TOLL));
        }
    }
}
