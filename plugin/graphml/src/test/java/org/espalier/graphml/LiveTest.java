package org.espalier.graphml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.espalier.graphml.Fixtures.LIVE;
import static org.espalier.graphml.Fixtures.diagram;
import static org.espalier.graphml.Fixtures.read;
import static org.espalier.graphml.Fixtures.withBox;
import static org.espalier.graphml.Fixtures.withEdge;
import static org.espalier.graphml.Fixtures.write;

import java.util.List;
import org.espalier.actions.BadInputException;
import org.espalier.actions.Look;
import org.espalier.actions.Snapshot;
import org.espalier.model.Box;
import org.espalier.model.Diagram;
import org.espalier.model.Edge;
import org.espalier.model.Node;
import org.espalier.model.Point;
import org.espalier.model.Route;
import org.junit.jupiter.api.Test;

/** Files of yEd Live. */
class LiveTest {
    @Test
    void readsPortsSharedStylesAndClosedFolders() throws BadInputException {
        Snapshot snapshot = read(LIVE).snapshot();
        assertThat(snapshot.diagram().nodes())
                .containsExactly(
                        Node.fixed("Alpha", new Box(0, 0, 80, 40)),
                        Node.fixed("b", new Box(200, 0, 30, 30)),
                        Node.fixed("f", new Box(10, 200, 60, 50)));
        assertThat(snapshot.diagram().edge(0).route().sourcePort()).isEqualTo(new Point(41, -10));
        assertThat(snapshot.diagram().edge(0).curve()).isNotEmpty();
        assertThat(snapshot.edges().get(0).look()).isEqualTo(new Look("#112233", Look.Shape.RECTANGLE, false, true));
        assertThat(write(LIVE, snapshot.diagram())).isEqualTo(LIVE);
    }

    @Test
    void aReroutedEdgeLeavesSharedPortsAndStylesToTheOthers() throws BadInputException {
        Snapshot before = read(LIVE).snapshot();
        Diagram drawn = withEdge(before.diagram(), 0, Edge.fixed(0, 1, Route.through(List.of(new Point(150, -70)))));
        String written = write(LIVE, drawn);
        assertThat(read(written).snapshot()).isEqualTo(before.withDiagram(drawn));
        assertThat(written)
                .contains("<y:Bend Location=\"150.0,-70.0\"/>", "sourceport=\"p1\"", "<s:PolylineEdgeStyle")
                .doesNotContain("nodegraphics", "edgegraphics");
    }

    @Test
    void theContentOfAFolderMovesWithIt() throws BadInputException {
        assertThat(write(LIVE, withBox(diagram(LIVE), 2, new Box(11, 202, 60, 50))))
                .contains("X=\"1.0\" Y=\"402.0\"", "X=\"6.0\" Y=\"407.0\"");
    }
}
