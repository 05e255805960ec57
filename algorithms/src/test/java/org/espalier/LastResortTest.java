package org.espalier;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.espalier.control.Pace;
import org.espalier.model.Box;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.espalier.model.Node;
import org.espalier.model.Options;
import org.espalier.model.Point;
import org.espalier.model.Result;
import org.espalier.model.Route;
import org.espalier.verify.Verifier;
import org.junit.jupiter.api.Test;

/** Forces the last resort by handing it drawings that the engine would never return. */
class LastResortTest {
    @Test
    void onlyTheFaceWithTheCrossingIsDrawnAgain() {
        Route detour = Route.through(List.of(new Point(-300, 300)));
        List<Node> nodes = List.of(
                at("a", 0, 0),
                at("b", 900, 0),
                at("c", 900, 900),
                at("d", 0, 900),
                at("p", 300, 300),
                at("q", 600, 600),
                at("r", 600, 300),
                at("s", 300, 600));
        List<Edge> edges = new ArrayList<>();
        for (int v = 0; v < 4; v++) {
            edges.add(Edge.fixed(v, (v + 1) % 4, Route.STRAIGHT));
        }
        edges.addAll(List.of(Edge.free(4, 5), Edge.free(6, 7), Edge.free(0, 3).along(detour)));

        Result.Drawn result = mended(Diagram.of(nodes, edges), false);

        assertThat(result.method()).startsWith("readable, then Chan").endsWith("simplified");
        assertThat(result.guarantee()).contains(72 * 8 + " bends");
        assertThat(result.diagram().edge(6).route()).isEqualTo(detour);
        assertThat(result.inspection().counts().maxBends()).isLessThanOrEqualTo(3);
    }

    @Test
    void pinnedNodesGetSchaefersConstruction() {
        Result.Drawn result = mended(RandomDiagrams.scattered(new Random(1), 12, 1, 0, 20), true);

        assertThat(result.method()).startsWith("readable, then Schaefer");
        assertThat(result.inspection().counts().maxBends()).isLessThanOrEqualTo(31);
    }

    @Test
    void tooManyBendsAreAnOffenceToo() {
        List<Point> zigzag = new ArrayList<>();
        for (int i = 1; i < 10; i++) {
            zigzag.add(new Point(100 * i, 50 * (i % 2)));
        }
        Diagram drawn = Diagram.of(
                List.of(at("a", 0, 0), at("b", 1000, 0)),
                List.of(Edge.free(0, 1).along(Route.through(zigzag))));

        assertThat(mended(drawn, true).inspection().counts().bends()).isZero();
    }

    private static Result.Drawn mended(Diagram drawn, boolean pinned) {
        LastResort lastResort = new LastResort(new Job(drawn, Options.DEFAULT, pinned));
        List<Integer> offenders = lastResort.offenders(drawn, Verifier.inspect(drawn, Pace.unhurried()));
        assertThat(offenders).isNotEmpty();

        Result.Drawn result = lastResort.mend(drawn, offenders);

        Verifier.requireKept(drawn, result.diagram());
        assertThat(Verifier.inspect(result.diagram(), Pace.unhurried()).counts().crossings())
                .isZero();
        return result;
    }

    private static Node at(String name, double x, double y) {
        return Node.fixed(name, Box.around(new Point(x, y), 20, 20));
    }
}
