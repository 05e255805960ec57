package org.espalier.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.espalier.model.Layer.BLUE;
import static org.espalier.model.Layer.BOTH;
import static org.espalier.model.Layer.RED;

import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.espalier.Espalier;
import org.espalier.actions.Layers;
import org.espalier.actions.MenuActions;
import org.espalier.actions.Selection;
import org.espalier.graphml.GraphmlDocument;
import org.espalier.host.Reply;
import org.espalier.model.Monitor;
import org.espalier.model.Point;
import org.junit.jupiter.api.Test;

class TwoGraphsTest {
    private static Reply run(String id, Session session, Map<String, String> options, Optional<GraphmlDocument> file) {
        return MenuActions.all().stream()
                .filter(action -> action.id().equals(id))
                .findFirst()
                .orElseThrow()
                .run(new SessionHost(session, () -> file), options, Monitor.NONE);
    }

    private static Reply merge(Session session, String edges) throws Exception {
        return run("simultaneous-second", session, Map.of(), Optional.of(Samples.lettered(edges)));
    }

    private static Session open(String edges) throws Exception {
        return new Session(Samples.lettered(edges), Optional.empty());
    }

    @Test
    void aSecondFileIsOneUndoStepAndTheUnionKeepsItsLayersWhenSaved() throws Exception {
        Session session = open("ab bc ca ad");
        Draft before = session.draft();

        Reply reply = merge(session, "ea ba cb eb");

        assertThat(reply.kind()).as("%s", reply).isEqualTo(Reply.Kind.DRAWN);
        Draft union = session.draft();
        Draft reopened = Draft.of(GraphmlDocument.read(union.document().write(union.diagram()), "saved"));
        assertThat(reopened.boxes()).isEqualTo(union.boxes());
        assertThat(reopened.layering().edges()).containsExactly(BOTH, BOTH, RED, RED, BLUE, BLUE);
        assertThat(reopened.layering().nodes()).containsExactly(BOTH, BOTH, BOTH, RED, BLUE);
        assertThat(Espalier.inspect(reopened.diagram()).counts().crossings()).isZero();
        session.show(BLUE);
        session.undo();
        assertThat(session.draft()).isSameAs(before);
        assertThat(session.undoTitle()).isEmpty();
        assertThat(session.inView()).isEqualTo(BOTH);
    }

    @Test
    void aConflictIsSelectedInTheUnion() throws Exception {
        Session session = open("za ab");
        Draft before = session.draft();

        Reply reply = merge(session, "ay ab ac ad ae bc bd be cd ce de");

        assertThat(reply.kind()).as("%s", reply).isEqualTo(Reply.Kind.IMPOSSIBLE);
        assertThat(session.obstruction().nodes())
                .extracting(v -> session.draft().diagram().node(v).name())
                .containsExactly("a", "b", "c", "d", "e");
        assertThat(session.selection().edges()).hasSize(10).doesNotContain(0, 2);
        assertThat(session.draft().boxes())
                .startsWith(before.boxes().get(0), before.boxes().get(1));
    }

    @Test
    void givingUpOrAFileWithNothingInCommonChangesNothing() throws Exception {
        Session session = open("ab");

        assertThat(run("simultaneous-second", session, Map.of(), Optional.empty())
                        .kind())
                .isEqualTo(Reply.Kind.CANCELLED);
        assertThat(merge(session, "xy").summary()).contains("no node in common");
        assertThat(session.undoTitle()).isEmpty();
    }

    @Test
    void whatIsHiddenCannotBePickedOrSelected() throws Exception {
        Session session = open("ab ad");
        merge(session, "ab be");
        session.selectAll();

        session.show(RED);

        Selection red = new Selection(List.of(0, 1, 2), List.of(0, 1));
        assertThat(session.selection()).isEqualTo(red);
        session.invertSelection();
        assertThat(session.selection()).isEqualTo(Selection.NONE);
        Figures figures = new Figures(session.draft(), new AffineTransform(), RED);
        assertThat(figures.within(new Rectangle2D.Double(-1e6, -1e6, 2e6, 2e6))).isEqualTo(red);
        Point hidden = session.draft().boxes().get(3).centre();
        assertThat(figures.at(new java.awt.Point((int) hidden.x(), (int) hidden.y())))
                .isEmpty();
    }

    @Test
    void theSelectionIsShownAsSharedButIsNotWrittenIntoTheFile() throws Exception {
        Session session = open("ab ad");
        merge(session, "ab be");
        session.select(Selections.edge(1));

        Reply reply = run("simultaneous-layers", session, Map.of(), Optional.empty());

        assertThat(reply.kind()).as("%s", reply).isEqualTo(Reply.Kind.DRAWN);
        assertThat(session.draft().layering().edges()).containsExactly(BOTH, BOTH, BLUE);
        assertThat(session.draft().without(Selections.edge(0)).layering().edges())
                .containsExactly(BOTH, BLUE);
        assertThat(Layers.byProperty(session.draft().snapshot()).edges()).containsExactly(BOTH, RED, BLUE);
    }

    @Test
    void aNewNodeInAGroupDoesNotShiftTheDrawing() throws Exception {
        Session session = new Session(Samples.grouped(), Optional.empty());
        GraphmlDocument second = Samples.yed("""
                <node id="g" yfiles.foldertype="group"><data key="n"><y:GroupNode>
                  <y:Geometry x="0" y="0" width="200" height="120"/><y:NodeLabel>g</y:NodeLabel>
                </y:GroupNode></data><graph id="g:">%s%s</graph></node><edge source="a" target="x"/>
                """.formatted(Samples.node("a", 20, 40), Samples.node("x", 80, 80)));

        Reply reply = run("simultaneous-second", session, Map.of("keep-nodes", "true"), Optional.of(second));

        assertThat(reply.kind()).as("%s", reply).isEqualTo(Reply.Kind.DRAWN);
        Draft union = session.draft();
        assertThat(union.boxes().get(Samples.index(union, "x")).x()).isEqualTo(80);
        assertThat(union.boxes().get(Samples.index(union, "c")).x()).isEqualTo(400);
        assertThat(union.layering().nodes().get(Samples.index(union, "x"))).isEqualTo(BLUE);
    }
}
