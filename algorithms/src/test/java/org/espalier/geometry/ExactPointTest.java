package org.espalier.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExactPointTest {
    private final Random random = new Random(2);

    @ParameterizedTest
    @ValueSource(doubles = {1, 1e-315, 1e-160, 1e200})
    void anIntersectionIsOnBothLinesAndItsRoundingIsNot(double unit) {
        for (int round = 0; round < 300; round++) {
            ExactPoint a = somewhere(unit);
            ExactPoint b = somewhere(unit);
            ExactPoint c = somewhere(unit);
            ExactPoint d = somewhere(unit);
            ExactPoint common = ExactPoint.intersection(a, b, c, d);
            ExactPoint rounded = ExactPoint.of(common.x(), common.y());
            assertThat(ExactPoint.orientation(a, b, common)).isZero();
            assertThat(ExactPoint.orientation(common, c, d)).isZero();
            assertThat(ExactPoint.intersection(d, common, b, a))
                    .isEqualTo(common)
                    .hasSameHashCodeAs(common);
            assertThat(rounded).isNotEqualTo(common);
            assertThat(ExactPoint.orientation(rounded, common, a))
                    .isEqualTo(-ExactPoint.orientation(rounded, a, common))
                    .isNotZero();
        }
    }

    @Test
    void quotientsRoundAsDivisionDoes() {
        for (int round = 0; round < 20_000; round++) {
            double top = Math.scalb((double) random.nextInt(-999, 1000), random.nextInt(-1074, 1000));
            double bottom = Math.scalb((double) random.nextInt(1, 9), round % 2 == 0 ? 0 : random.nextInt(60));
            Homogeneous both = Homogeneous.of(top, bottom);
            assertThat(Homogeneous.nearest(both.x(), both.y()) + 0.0).isEqualTo(top / bottom + 0.0);
            long whole = random.nextLong() >> random.nextInt(12);
            assertThat(Homogeneous.nearest(BigInteger.valueOf(whole), BigInteger.ONE))
                    .isEqualTo((double) whole);
        }
    }

    @Test
    void sumsAreOrderedExactly() {
        double[] terms = {0, 0.1, -0.1, 0.2, 0.3, 1e-20, 1e20, -1e20, 1e-40};
        ExactPoint previous = ExactPoint.of(0, 0);
        BigDecimal previousSum = BigDecimal.ZERO;
        for (int round = 0; round < 5000; round++) {
            ExactPoint point = ExactPoint.of(0, 0);
            BigDecimal sum = BigDecimal.ZERO;
            for (int i = 0; i < 3; i++) {
                double term = terms[random.nextInt(terms.length)];
                point = point.plus(term, -term);
                sum = sum.add(new BigDecimal(term));
            }
            assertThat(point.x()).isEqualTo(Double.parseDouble(sum.toString()));
            assertThat(point.compareTo(previous)).isEqualTo(sum.compareTo(previousSum));
            assertThat(point.compareY(previous)).isEqualTo(previousSum.compareTo(sum));
            previous = point;
            previousSum = sum;
        }
    }

    @Test
    void twoHalvesOfTheSmallestDoubleMakeAWhole() {
        ExactPoint half = ExactPoint.of(-0.0, 0).plusHalf(Double.MIN_VALUE, 0);
        assertThat(half).isGreaterThan(ExactPoint.of(0, 0));
        assertThat(half.plusHalf(Double.MIN_VALUE, 0)).isEqualTo(ExactPoint.of(Double.MIN_VALUE, 0));
    }

    @Test
    void parallelLinesAndInfinitePointsAreRefused() {
        ExactPoint origin = ExactPoint.of(0, 0);
        assertThatIllegalArgumentException()
                .isThrownBy(
                        () -> ExactPoint.intersection(origin, origin.plus(1, 1), origin.plus(1, 0), origin.plus(2, 1)))
                .withMessageContaining("do not meet");
        assertThatIllegalArgumentException().isThrownBy(() -> ExactPoint.of(Double.NaN, 0));
    }

    private ExactPoint somewhere(double unit) {
        return ExactPoint.of(random.nextDouble() * unit, random.nextDouble() * unit);
    }
}
