package org.espalier.graphml;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.espalier.graphml.Fixtures.read;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.espalier.actions.BadInputException;
import org.espalier.model.Box;
import org.espalier.model.DecimalPoint;
import org.espalier.model.DecimalRoute;
import org.espalier.model.Diagram;
import org.espalier.model.ExactDrawing;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ExactWritingTest {
    private static final BigDecimal HAIR = new BigDecimal("1e-40");

    static List<String> files() {
        return List.of(Fixtures.DESKTOP, Fixtures.MIXED, Fixtures.LIVE, Fixtures.PLAIN);
    }

    @ParameterizedTest
    @MethodSource("files")
    void everyDigitIsWrittenEvenWhereTheDoubleIsInTheFileAlready(String file) throws BadInputException {
        String first = write(file, HAIR);
        BigDecimal hair = HAIR.add(HAIR);
        String second = write(first, hair);

        Box size = Fixtures.diagram(file).node(0).box();
        BigDecimal left = BigDecimal.valueOf(700 - size.width() / 2);
        BigDecimal top = BigDecimal.valueOf(900 - size.height() / 2);
        assertThat(first)
                .contains(
                        left.add(HAIR).toPlainString(),
                        BigDecimal.valueOf(500).add(HAIR).toPlainString());
        assertThat(second)
                .contains(left.add(hair).toPlainString(), top.add(hair).toPlainString())
                .contains(List.of(0, 3, 500, 10_000_000).stream()
                        .map(n -> BigDecimal.valueOf(n).add(hair).toPlainString())
                        .toList())
                .doesNotContain(
                        left.add(HAIR).toPlainString(),
                        BigDecimal.valueOf(500).add(HAIR).toPlainString());
    }

    @Test
    void longNumbersMatterOnlyInTheFixedPart() throws BadInputException {
        GraphmlDocument plain = read(Fixtures.DESKTOP);
        GraphmlDocument exact = read(write(Fixtures.DESKTOP, HAIR));

        assertThat(plain.hasLongNumbers(plain.snapshot().diagram())).isFalse();
        assertThat(exact.hasLongNumbers(exact.snapshot().diagram())).isTrue();
        assertThat(exact.hasLongNumbers(freed(exact))).isFalse();
    }

    private static String write(String file, BigDecimal hair) throws BadInputException {
        GraphmlDocument document = read(file);
        DecimalRoute route =
                new DecimalRoute(point(0, 3, hair), List.of(point(500, 10_000_000, hair)), DecimalPoint.ORIGIN);
        ExactDrawing exact = new ExactDrawing(Map.of(0, point(700, 900, hair)), Map.of(0, route));
        Diagram rounded = exact.roundedInto(freed(document));
        String written = new String(document.write(rounded, exact, "out.graphml"), UTF_8);
        assertThat(Fixtures.diagram(written).edge(0).route()).isEqualTo(route.rounded());
        return written;
    }

    private static Diagram freed(GraphmlDocument document) {
        Diagram diagram = document.snapshot().diagram();
        return Diagram.of(
                diagram.nodes().stream()
                        .map(node -> node.at(node.box()).withFixed(node.isFixed() && !node.equals(diagram.node(0))))
                        .toList(),
                diagram.edges());
    }

    private static DecimalPoint point(int x, int y, BigDecimal hair) {
        return new DecimalPoint(
                BigDecimal.valueOf(x).add(hair), BigDecimal.valueOf(y).add(hair));
    }
}
