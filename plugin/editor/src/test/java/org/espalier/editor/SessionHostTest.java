package org.espalier.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.espalier.actions.MenuActions;
import org.espalier.actions.Selection;
import org.espalier.graphml.GraphmlDocument;
import org.espalier.host.HostGraph;
import org.espalier.host.Reply;
import org.espalier.model.Monitor;
import org.espalier.model.Point;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SessionHostTest {
    @Test
    void anActionIsOneUndoStepAndMarksWhatItDrew() throws Exception {
        Session session = new Session(GraphmlDocument.read(Samples.GARDEN), Optional.empty());
        Draft before = session.draft();
        int shed = Samples.index(before, "Shed");
        session.select(Selections.node(shed));

        Reply reply = MenuActions.all().get(1).run(new SessionHost(session, Optional::empty), Map.of(), Monitor.NONE);

        assertThat(reply.kind()).isEqualTo(Reply.Kind.DRAWN);
        for (int v = 0; v < before.boxes().size(); v++) {
            assertThat(session.draft().diagram().node(v).isFixed()).isEqualTo(v != shed);
            if (v != shed) {
                assertThat(session.draft().boxes().get(v))
                        .isEqualTo(before.boxes().get(v));
            }
        }
        assertThat(session.isUnsaved()).isTrue();
        session.undo();
        assertThat(session.draft()).isSameAs(before);
        assertThat(session.undoTitle()).isEmpty();
        assertThat(session.isUnsaved()).isFalse();
    }

    @Test
    void anEditDuringARunStopsItButANewSelectionDoesNot() throws Exception {
        Session session = new Session(Samples.grouped(), Optional.empty());
        SessionHost host = new SessionHost(session, Optional::empty);
        HostGraph stale = host.snapshot();
        Draft edited = session.draft().withNode(Point.ORIGIN);
        session.edit("Add node", edited, Selection.NONE);

        assertThat(host.apply(stale, "Layout", stale.diagram())).isFalse();
        assertThat(host.showObstruction(stale, List.of(1), List.of())).isFalse();
        assertThat(session.draft()).isSameAs(edited);
        assertThat(session.selection()).isEqualTo(Selection.NONE);

        HostGraph fresh = host.snapshot();
        session.selectAll();
        assertThat(host.apply(fresh, "Layout", fresh.diagram())).isTrue();
    }

    @Test
    void anObstructionIsMarkedUntilTheNextEdit() throws Exception {
        Session session = new Session(Samples.grouped(), Optional.empty());
        SessionHost host = new SessionHost(session, Optional::empty);

        host.showObstruction(host.snapshot(), List.of(1), List.of(0));
        session.invertSelection();

        assertThat(session.selection()).isEqualTo(new Selection(List.of(0, 2, 3), List.of(1)));
        assertThat(session.obstruction()).isEqualTo(new Selection(List.of(1), List.of(0)));
        session.edit("Delete", session.draft().without(Selections.node(0)), Selection.NONE);
        assertThat(session.obstruction()).isEqualTo(Selection.NONE);
    }

    @ParameterizedTest
    @CsvSource({
        "protect, no protected edge is crossed",
        "one-planar-keep-selection, no edge is crossed twice",
        "one-planar-lay-out-selection, no edge is crossed twice"
    })
    void aGraphThatIsNotPlanarIsDrawnAsOneStep(String id, String promise) throws Exception {
        Session session = new Session(Samples.lettered("ab bc cd de ea ac ce eb bd da"), Optional.empty());
        Draft before = session.draft();
        session.select(new Selection(List.of(0, 1, 3), List.of()));

        Reply reply = MenuActions.all().stream()
                .filter(action -> action.id().equals(id))
                .findFirst()
                .orElseThrow()
                .run(new SessionHost(session, Optional::empty), Map.of(), Monitor.NONE);

        assertThat(reply.summary()).contains(promise);
        assertThat(session.draft().boxes()).isNotEqualTo(before.boxes());
        session.undo();
        assertThat(session.draft()).isSameAs(before);
    }
}
