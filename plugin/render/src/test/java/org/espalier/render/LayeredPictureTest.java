package org.espalier.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.espalier.Espalier;
import org.espalier.actions.BadInputException;
import org.espalier.actions.Details;
import org.espalier.actions.Layers;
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

class LayeredPictureTest {
    /** The two diagonals of a square, and its top. */
    private static final Diagram SQUARE = Diagram.of(
            List.of(at(0, 0), at(200, 0), at(0, 200), at(200, 200)),
            List.of(
                    Edge.fixed(0, 3, Route.STRAIGHT),
                    Edge.fixed(1, 2, Route.STRAIGHT),
                    Edge.fixed(0, 1, Route.STRAIGHT)));

    private static final Check CHECK = Espalier.check(SQUARE, Options.DEFAULT);

    @Test
    void layersHaveTheirColoursAndTheirLegend() {
        Scene scene = Page.single(square("red", " Blue", "both"), CHECK);

        assertThat(marks(scene, Line.class).limit(3).map(line -> line.pen().color()))
                .containsExactly(Palette.RED, Palette.BLUE, Palette.LINE);
        assertThat(marks(scene, Text.class).map(Text::text))
                .containsExactly("red graph only", "blue graph only", "both graphs");
    }

    @ParameterizedTest
    @CsvSource({"red,blue,0", "red,red,1", "blue,both,1", "both,both,1"})
    void onlyACrossingWithinOneGraphIsMarked(String one, String other, int rings) {
        Scene scene = Page.single(square(one, other, "red"), CHECK);

        assertThat(marks(scene, Plate.class).filter(plate -> plate.pen().color() == Palette.CROSSED))
                .hasSize(rings);
    }

    @Test
    void aFileInWhichTheLayersMeanSomethingElseIsPaintedAsOneGraph() {
        assertThat(Page.single(square("red", "transport", "blue"), CHECK))
                .isEqualTo(Page.single(square("", "", ""), CHECK));
    }

    @Test
    void sideBySideEachHalfHasOneGraphAndSharedNodesDifferByOneShift() throws BadInputException {
        Snapshot snapshot = square("red", "blue", "both");
        Scene scene = Page.sideBySide(snapshot, CHECK, Layers.byProperty(snapshot));

        List<Plate> nodes = marks(scene, Plate.class).limit(6).toList();
        assertThat(nodes.stream().map(node -> node.pen().color()))
                .containsExactly(Palette.LINE, Palette.LINE, Palette.RED, Palette.LINE, Palette.LINE, Palette.BLUE);
        double shift = nodes.get(3).box().x() - nodes.get(0).box().x();
        assertThat(shift).isGreaterThan(nodes.get(2).box().right());
        assertThat(nodes.get(4).box().x() - nodes.get(1).box().x()).isCloseTo(shift, within(1e-9));
        assertThat(nodes.get(4).box().y()).isEqualTo(nodes.get(1).box().y());
        assertThat(nodes.get(4).box().right()).isLessThan(scene.origin().x() + scene.width());
    }

    @Test
    void oneGraphCannotBePaintedSideBySide() {
        assertThatThrownBy(() -> Picture.sideBySide(square("", "", ""), CHECK))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("'layer'");
    }

    private static <T> Stream<T> marks(Scene scene, Class<T> kind) {
        return scene.marks().stream().filter(kind::isInstance).map(kind::cast);
    }

    private static Node at(int x, int y) {
        return Node.fixed("", new Box(x, y, 30, 30));
    }

    private static Snapshot square(String... layers) {
        return new Snapshot(SQUARE, details("", "", "", ""), details(layers));
    }

    private static List<Details> details(String... layers) {
        return Stream.of(layers)
                .map(layer -> new Details("", "", Map.of("layer", layer), Look.PLAIN))
                .toList();
    }
}
