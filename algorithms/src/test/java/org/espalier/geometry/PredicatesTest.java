package org.espalier.geometry;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PredicatesTest {
    @ParameterizedTest
    @ValueSource(doubles = {1, 0.1, 134_217_729, 1e-140, 1e-160, 1e-310, Double.MIN_VALUE, 1e154, 4e307})
    void orientationIsExactOnAndBesideALattice(double unit) {
        Random random = new Random(1);
        for (int round = 0; round < 2000; round++) {
            double[] v = random.ints(6, -3, 4).mapToDouble(i -> i * unit).toArray();
            if (random.nextBoolean()) {
                int nudged = random.nextInt(6);
                v[nudged] = Math.nextUp(v[nudged]);
            }
            assertExact(v);
        }
    }

    @Test
    void orientationIsExactWhereOnlyTheLastBitsOfTheProductsDiffer() {
        double n = 0x1p40;
        assertExact(0, 0, n, n + 1, n - 1, n);
        assertExact(0, 0, n - 1, n, n, n + 1);
        assertExact(1e-300, 0, 1e300, 1e300, -1e300, -1e300);
    }

    @Test
    void segmentsMeetWhereTheyShareAPoint() {
        for (int code = 0; code < 6561; code++) {
            int[] v = new int[8];
            for (int i = 0, rest = code; i < 8; i++, rest /= 3) {
                v[i] = rest % 3;
            }
            assertThat(Predicates.segmentsMeet(v[0], v[1], v[2], v[3], v[4], v[5], v[6], v[7]))
                    .as(Arrays.toString(v))
                    .isEqualTo(shareASample(v));
        }
    }

    /** On a 3 x 3 lattice the denominator of a common point's parameter is 1 to 6, or 8. */
    private static boolean shareASample(int[] v) {
        int steps = 120;
        for (int s = 0; s <= steps; s++) {
            for (int t = 0; t <= steps; t++) {
                if (v[0] * (steps - s) + v[2] * s == v[4] * (steps - t) + v[6] * t
                        && v[1] * (steps - s) + v[3] * s == v[5] * (steps - t) + v[7] * t) {
                    return true;
                }
            }
        }
        return false;
    }

    private static void assertExact(double... v) {
        BigDecimal[] d = Arrays.stream(v).mapToObj(BigDecimal::new).toArray(BigDecimal[]::new);
        int expected = d[2].subtract(d[0])
                .multiply(d[5].subtract(d[1]))
                .compareTo(d[3].subtract(d[1]).multiply(d[4].subtract(d[0])));
        assertThat(Predicates.orientation(v[0], v[1], v[2], v[3], v[4], v[5]))
                .as(Arrays.toString(v))
                .isEqualTo(expected);
    }
}
