package org.espalier;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.espalier.control.Pace;
import org.espalier.model.Counts;
import org.espalier.model.Diagram;
import org.espalier.model.Options;
import org.espalier.model.Result;
import org.espalier.model.Route;
import org.espalier.verify.Verifier;

/** Holds drawings of seeded random diagrams against the verifier. */
class ExtendPropertiesTest {
    /** With no time to search, crossings are removed by the embedding alone. */
    private static final Options NO_SEARCH = Options.DEFAULT.withTimeLimit(Duration.ZERO);

    @Property(tries = 600, seed = "1", shrinking = ShrinkingMode.OFF)
    void untidyDiagramsAreDrawnWithoutCrossingsExactlyWhenTheyExtend(@ForAll long seed) {
        Random random = new Random(seed);
        holdAgainstVerdict(RandomDiagrams.untidy(random, random.nextBoolean() ? 0 : 30), NO_SEARCH);
    }

    @Property(tries = 25, seed = "2", shrinking = ShrinkingMode.OFF)
    void searchingKeepsThatPromise(@ForAll long seed) {
        Random random = new Random(seed);
        holdAgainstVerdict(RandomDiagrams.untidy(random, random.nextBoolean() ? 0 : 30), Options.DEFAULT);
    }

    @Property(tries = 30, seed = "3", shrinking = ShrinkingMode.OFF)
    void plantedDrawingsComeBackCleanAndNearlyStraight(@ForAll long seed) {
        Random random = new Random(seed);
        Diagram input = RandomDiagrams.planted(random, random.nextInt(3, 9), random.nextDouble(), 30);

        Counts counts = verified(input, Espalier.extend(input, Options.DEFAULT));

        assertThat(new int[] {counts.crossings(), counts.hits(), counts.overlaps()})
                .containsOnly(0);
        assertThat(counts.bends()).isLessThanOrEqualTo(input.edges().size() / 10);
    }

    @Property(tries = 40, seed = "4", shrinking = ShrinkingMode.OFF)
    void planarGraphsOnAnyPointsGetNoCrossingAndLinearlyManyBends(@ForAll long seed) {
        Random random = new Random(seed);
        int count = random.nextInt(4, 30);
        double freeShare = random.nextInt(3) == 0 ? random.nextDouble() : 0;
        Diagram input = RandomDiagrams.scattered(
                random, count, random.nextDouble(0.3, 1.2), freeShare, random.nextBoolean() ? 0 : 20);

        Counts counts = verified(input, Espalier.pin(input, NO_SEARCH));

        assertThat(counts.crossings()).isZero();
        assertThat(counts.maxBends()).isLessThanOrEqualTo(4 * count);
    }

    @Property(tries = 15, seed = "5", shrinking = ShrinkingMode.OFF)
    void edgesAreThreadedBetweenWindingFixedOnes(@ForAll long seed) {
        Random random = new Random(seed);
        Diagram planar = RandomDiagrams.scattered(random, random.nextInt(15, 35), random.nextDouble(0.3, 1), 0, 20);
        Diagram drawn = ((Result.Drawn) Espalier.pin(planar, NO_SEARCH)).diagram();
        Diagram input = RandomDiagrams.withEdgesFreed(random, drawn, 0.85);

        assertThat(verified(input, Espalier.extend(input, NO_SEARCH)).crossings())
                .isZero();
    }

    @Property(tries = 15, seed = "6", shrinking = ShrinkingMode.OFF)
    void withoutPortsEveryNewEdgeEndsAtTheCentres(@ForAll long seed) {
        Diagram input = RandomDiagrams.untidy(new Random(seed), 60);

        Diagram drawn = ((Result.Drawn) Espalier.extend(input, Options.DEFAULT.withPorts(false))).diagram();

        assertThat(drawn.edges())
                .filteredOn(edge -> !edge.isFixed())
                .allSatisfy(edge -> assertThat(edge.route())
                        .isEqualTo(Route.through(edge.route().bends())));
    }

    @Property(tries = 3, seed = "7", shrinking = ShrinkingMode.OFF)
    void largeFreeGraphsThatNoSketchUntanglesGetFewBends(@ForAll long seed) {
        Diagram input = RandomDiagrams.scattered(new Random(seed), 300, 0.5, 1, 30);

        Counts counts = verified(input, Espalier.extend(input, NO_SEARCH));

        assertThat(counts.crossings()).isZero();
        assertThat(counts.bends()).isLessThan(4 * input.edges().size());
    }

    private static void holdAgainstVerdict(Diagram input, Options options) {
        boolean extendsPlane =
                Espalier.check(input, Options.DEFAULT).obstruction().isEmpty();
        Result result = Espalier.extend(input, options);
        Counts counts = verified(input, result);

        assertThat(((Result.Drawn) result).obstruction().isEmpty()).isEqualTo(extendsPlane);
        if (extendsPlane) {
            assertThat(counts.crossings()).as("crossings in %s", input).isZero();
        } else {
            assertThat(counts.crossings() + counts.hits() + counts.overlaps()).isPositive();
            assertThat(Espalier.extend(input, options.withStrict(true))).isInstanceOf(Result.Impossible.class);
        }
    }

    private static Counts verified(Diagram input, Result result) {
        assertThat(result).isInstanceOf(Result.Drawn.class);
        Diagram drawn = ((Result.Drawn) result).diagram();
        Verifier.requireKept(input, drawn);
        return Verifier.inspect(drawn, Pace.unhurried()).counts();
    }
}
