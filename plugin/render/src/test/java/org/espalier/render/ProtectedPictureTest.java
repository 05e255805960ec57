package org.espalier.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.espalier.Espalier;
import org.espalier.actions.Details;
import org.espalier.actions.Look;
import org.espalier.actions.Snapshot;
import org.espalier.model.Box;
import org.espalier.model.Check;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.espalier.model.Node;
import org.espalier.model.Options;
import org.espalier.model.Route;
import org.espalier.render.Scene.Line;
import org.espalier.render.Scene.Plate;
import org.espalier.render.Scene.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProtectedPictureTest {
    /** Two rungs that cross one rail, and an edge that crosses nothing. */
    private static final Diagram LADDER = Diagram.of(
            List.of(at(0, 100), at(300, 110), at(100, 0), at(107, 200), at(200, 0), at(213, 200)),
            List.of(
                    Edge.fixed(0, 1, Route.STRAIGHT),
                    Edge.fixed(2, 3, Route.STRAIGHT),
                    Edge.fixed(4, 5, Route.STRAIGHT),
                    Edge.fixed(2, 4, Route.STRAIGHT)));

    private static final Check CHECK = Espalier.check(LADDER, Options.DEFAULT);

    @Test
    void aProtectedEdgeIsBoldAndInTheLegend() {
        Scene scene = Page.single(ladder("", "no", "", "true"), CHECK);

        List<Line> lines = marks(scene, Line.class).limit(4).toList();
        assertThat(lines.stream().map(line -> line.pen().color()))
                .containsExactly(Palette.LINE, Palette.LINE, Palette.LINE, Palette.PROTECTED);
        assertThat(lines.get(3).pen().width())
                .isGreaterThan(2 * lines.get(0).pen().width());
        assertThat(marks(scene, Text.class).map(Text::text)).containsExactly("protected", "may be crossed");
        assertThat(Page.protecting(ladder("", "", "", ""), CHECK, List.of(3))).isEqualTo(scene);
    }

    @ParameterizedTest
    @CsvSource({"0,2", "1,1", "2,1", "3,0"})
    void onlyCrossingsOnProtectedEdgesAreMarked(int edge, int rings) {
        Scene scene = Page.protecting(ladder("", "", "", ""), CHECK, List.of(edge));

        assertThat(marks(scene, Plate.class).filter(plate -> plate.pen().color() == Palette.CROSSED))
                .hasSize(rings);
    }

    @Test
    void aFileInWhichThePropertyMeansSomethingElseIsPaintedAsUsual() {
        assertThat(Page.single(ladder("true", "by law", "", ""), CHECK))
                .isEqualTo(Page.single(ladder("", "", "", ""), CHECK));
    }

    private static <T> Stream<T> marks(Scene scene, Class<T> kind) {
        return scene.marks().stream().filter(kind::isInstance).map(kind::cast);
    }

    private static Node at(int x, int y) {
        return Node.fixed("", new Box(x, y, 30, 30));
    }

    private static Snapshot ladder(String... values) {
        return new Snapshot(LADDER, details("", "", "", "", "", ""), details(values));
    }

    private static List<Details> details(String... values) {
        return Stream.of(values)
                .map(value -> new Details("", "", Map.of("protected", value), Look.PLAIN))
                .toList();
    }
}
