package org.espalier.graphml;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.espalier.model.Point;
import org.junit.jupiter.api.Test;

/** Each kind of curve against points that its definition fixes. */
class CurveTest {
    private static final Point START = new Point(0, 0);
    private static final Point END = new Point(200, 0);

    private static List<Point> along(Curve.Kind kind, double parameter, Point... bends) {
        List<Point> points = new ArrayList<>(List.of(bends));
        points.add(0, START);
        points.add(END);
        return new Curve(kind, parameter).along(points);
    }

    private static void assertPasses(List<Point> curve, double x, double y) {
        assertThat(curve).anyMatch(point -> point.distanceTo(new Point(x, y)) < 1e-9);
    }

    @Test
    void aQuadraticCurveTouchesTheMiddlesOfItsSegments() {
        List<Point> curve = along(Curve.Kind.QUADRATIC, 0, new Point(0, 100), new Point(200, 100));
        assertPasses(curve, 0, 50);
        assertPasses(curve, 25, 87.5);
        assertPasses(curve, 100, 100);
    }

    @Test
    void aBezierCurveReachesThreeQuartersOfTheWayToItsControls() {
        for (Curve.Kind kind : List.of(Curve.Kind.BEZIER, Curve.Kind.BEZIER_CHAIN)) {
            assertPasses(along(kind, 0, new Point(0, 100), new Point(200, 100)), 100, 75);
        }
        assertPasses(along(Curve.Kind.BEZIER, 0, new Point(0, 9), new Point(50, 90), new Point(150, 70)), 100, 80);
    }

    @Test
    void aSplineRunsThroughItsPointsAndSwingsOutsideTheirPolyline() {
        List<Point> curve = along(Curve.Kind.SPLINE, 0, new Point(100, 100));
        assertPasses(curve, 100, 100);
        assertPasses(curve, 50, 68.75);
    }

    @Test
    void anArcLiesOnTheCircleThroughItsPoint() {
        List<Point> curve = along(Curve.Kind.ARC, 0, new Point(100, -50));
        assertPasses(curve, 100, -50);
        assertThat(curve).allMatch(point -> Math.abs(point.distanceTo(new Point(100, 75)) - 125) < 1e-9);
        assertThat(along(Curve.Kind.ARC, 50)).isEqualTo(curve);
    }

    @Test
    void withoutPointsNothingIsCurved() {
        for (Curve.Kind kind : Curve.Kind.values()) {
            assertThat(along(kind, 0)).isEmpty();
        }
    }
}
