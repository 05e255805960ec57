package org.espalier.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.awt.GraphicsEnvironment;
import java.awt.Point;
import java.awt.event.KeyEvent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.LockSupport;
import javax.imageio.ImageIO;
import org.espalier.Espalier;
import org.espalier.actions.BadInputException;
import org.espalier.actions.MenuActions;
import org.espalier.actions.Selection;
import org.espalier.graphml.GraphmlDocument;
import org.espalier.host.Host;
import org.espalier.host.HostAction;
import org.espalier.host.HostOption;
import org.espalier.host.Reply;
import org.espalier.model.Box;
import org.espalier.model.Monitor;
import org.espalier.model.Node;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Drives the real window. It needs a display of its own, as {@code xvfb-run} gives. */
class EditorTest {
    @TempDir
    Path folder;

    private Path file;
    private Editor editor;
    private Session session;
    private User user;

    @BeforeEach
    void requireDisplay() {
        assumeFalse(GraphicsEnvironment.isHeadless(), "there is no display");
    }

    @AfterEach
    void closeEditor() {
        if (editor != null) {
            editor.close();
        }
    }

    @Test
    void drawsASecondFileShowsEachGraphAndSavesTheUnionUnderANewName() throws Exception {
        Path second = write("blue.graphml", "ab be");
        openCopyOf(write("red.graphml", "ab ad"));
        byte[] original = Files.readAllBytes(file);

        user.choose("Layout", "Draw together");
        user.fill("", second.toString());
        user.key(KeyEvent.VK_ENTER);
        user.awaitText("1 shared, 1 red and 1 blue");
        Point shared = user.at("a");
        user.shortcut(true, KeyEvent.VK_R);
        user.awaitText("Red graph: 3 nodes, 2 edges");
        user.choose("View", "Blue graph");
        user.awaitText("Blue graph: 3 nodes, 2 edges");
        assertThat(user.at("a")).isEqualTo(shared);
        user.shortcut(true, KeyEvent.VK_G);
        user.awaitText("4 nodes, 3 edges");

        Path union = folder.resolve("union.graphml");
        user.shortcut(true, KeyEvent.VK_S);
        user.fill("", union.toString());
        user.key(KeyEvent.VK_ENTER);
        user.awaitText("Saved");
        assertThat(file).hasBinaryContent(original);
        assertThat(Draft.of(GraphmlDocument.read(union)).layering())
                .isEqualTo(user.draft().layering());
    }

    private Path write(String name, String edges) throws Exception {
        GraphmlDocument graph = Samples.lettered(edges);
        Path inputs = Files.createDirectories(folder.resolve("inputs"));
        return Files.write(inputs.resolve(name), graph.write(graph.snapshot().diagram()));
    }

    @Test
    void opensSelectsLaysOutUndoesRedoesSavesAndReopens() throws Exception {
        openCopyOf(Samples.METRO);
        Draft before = user.draft();
        user.choose("File", "Save");
        user.awaitText("Saved");
        assertThat(file).hasSameBinaryContentAs(Samples.METRO);

        Point corner = user.at("Docks");
        user.drag(User.LEFT, new Point(3, 3), new Point(corner.x + 20, corner.y + 30));
        user.awaitText("13 nodes, 16 edges selected");
        user.choose("Layout", "Keep selection");
        user.awaitText("Placed 11 of 24 nodes");
        Draft drawn = user.draft();
        assertThat(drawn.diagram().nodes()).allMatch(Node::isPlaced);
        assertThat(Espalier.inspect(drawn.diagram()).counts().crossings()).isZero();
        assertThat(drawn.diagram().nodes().stream().filter(Node::isFixed))
                .isEqualTo(
                        before.diagram().nodes().stream().filter(Node::isFixed).toList());

        user.choose("Edit", "Undo");
        user.await("undo", () -> session.draft().equals(before) && !session.isUnsaved());
        user.shortcut(true, KeyEvent.VK_Y);
        user.await("redo", () -> session.draft().equals(drawn));
        user.shortcut(true, KeyEvent.VK_S);
        user.await("the save", () -> !session.isUnsaved());

        user.choose("File", "New");
        user.awaitText("0 nodes, 0 edges");
        user.choose("File", "Open");
        user.fill("", file.toString());
        user.key(KeyEvent.VK_ENTER);
        user.awaitText("24 nodes, 41 edges");
        assertThat(user.draft().boxes()).isEqualTo(drawn.boxes());
        for (int e = 0; e < drawn.diagram().edges().size(); e++) {
            assertThat(user.draft().diagram().shownPoints(e))
                    .isEqualTo(drawn.diagram().shownPoints(e));
        }
    }

    @Test
    void buildsAGraphFromNothingAndAsksBeforeLosingIt() throws Exception {
        open(Optional.empty());
        user.doubleClick(new Point(150, 150));
        user.awaitText("1 node, 0 edges selected");
        user.shortcut(false, KeyEvent.VK_INSERT);
        user.await("a second node", () -> session.draft().boxes().size() == 2);
        user.holding(KeyEvent.VK_CONTROL, () -> user.drag(User.LEFT, user.at("1"), user.at("2")));
        user.awaitText("0 nodes, 1 edge selected");
        user.click(user.at("2"));
        user.shortcut(false, KeyEvent.VK_F2);
        user.fill("", "R&D <new>");
        user.key(KeyEvent.VK_ENTER);
        user.await("the label", () -> session.draft().diagram().node(1).name().equals("R&D <new>"));

        user.choose("File", "Close");
        user.press("Cancel");
        user.choose("File", "Close");
        user.press("Save");
        user.fill("", folder.resolve("made").toString());
        user.key(KeyEvent.VK_ENTER);
        user.await("the window to close", () -> !editor.window().viewer().isShowing());
        editor.awaitClosed();

        Draft saved = Draft.of(GraphmlDocument.read(folder.resolve("made.graphml")));
        assertThat(saved.diagram().nodes()).extracting(Node::name).containsExactly("1", "R&D <new>");
        assertThat(saved.diagram().edges()).hasSize(1);
    }

    @Test
    void selectsMovesDeletesPansAndZooms() throws Exception {
        openCopyOf(Samples.GARDEN);
        int shed = Samples.index(user.draft(), "Shed");
        Box box = user.draft().boxes().get(shed);
        Point well = user.at("Well");
        Point from = user.at("Shed");
        Point to = new Point(from.x - 60, from.y - 40);
        user.click(well);
        user.holding(KeyEvent.VK_SHIFT, () -> user.click(from));
        user.awaitText("2 nodes, 0 edges selected");
        user.drag(User.LEFT, from, to);
        user.await("the move", session::isUnsaved);
        assertThat(user.at("Shed").distance(to)).isLessThan(3);
        assertThat(user.at("Well").distance(well.x - 60, well.y - 40)).isLessThan(3);

        user.shortcut(false, KeyEvent.VK_DELETE);
        user.await("the deletion", () -> session.draft().boxes().size() == 6);
        user.shortcut(true, KeyEvent.VK_Z);
        user.shortcut(true, KeyEvent.VK_Z);
        user.await("two steps back", () -> !session.isUnsaved());
        assertThat(user.draft().boxes().get(shed)).isEqualTo(box);

        user.drag(User.RIGHT, from, to);
        user.await("the pan", () -> user.at("Shed").distance(to) < 2);
        user.wheel(to, 3);
        user.await("the zoom", () -> user.at("Well").distance(to) < 0.7 * well.distance(from));
        assertThat(user.at("Shed").distance(to)).isLessThan(2);
        user.choose("View", "Fit");
        user.await("the fit", () -> user.at("Shed").equals(from));
    }

    @Test
    void takesOptionsShowsTheObstructionAndExportsIt() throws Exception {
        openCopyOf(Samples.GARDEN);
        user.choose("Layout", "Options");
        user.fill("gap", "wide");
        user.press("OK");
        user.awaitText("'wide'");
        user.fill("gap", "12");
        user.press("Refuse crossings");
        user.press("OK");
        user.click(user.at("Pump"));
        user.choose("Layout", "Lay out selection");
        user.awaitText("No drawing without crossings exists");

        Selection atFault = UiThread.ask(session::obstruction);
        assertThat(atFault.nodes()).contains(Samples.index(user.draft(), "Well"));
        assertThat(UiThread.ask(session::selection)).isEqualTo(atFault);
        assertThat(UiThread.ask(session::isUnsaved)).isFalse();

        user.choose("File", "Export picture");
        user.fill("", folder.resolve("garden").toString());
        user.key(KeyEvent.VK_ENTER);
        user.awaitText("Exported garden.png");
        var picture = ImageIO.read(folder.resolve("garden.png").toFile());
        assertThat(picture.getRGB(0, 0, picture.getWidth(), picture.getHeight(), null, 0, picture.getWidth()))
                .contains(Colors.OBSTRUCTING_GLOW.getRGB());
    }

    @Test
    void aFailedOpenOrSaveNamesItsCauseAndLosesNothing() throws Exception {
        openCopyOf(Samples.GARDEN);
        Path broken = Files.writeString(folder.resolve("broken.graphml"), "<graphml>");
        assertThatThrownBy(() -> Editor.open(Optional.of(broken))).isInstanceOf(BadInputException.class);
        user.choose("Edit", "Add node");
        user.await("the node", session::isUnsaved);
        Draft work = user.draft();

        user.choose("File", "Open");
        user.press("Discard");
        user.fill("", broken.toString());
        user.key(KeyEvent.VK_ENTER);
        user.awaitText(broken + ":");
        user.press("OK");
        user.choose("File", "Save as");
        user.fill("", folder.resolve("missing/out.graphml").toString());
        user.key(KeyEvent.VK_ENTER);
        user.awaitText("its folder does not exist");
        user.press("OK");

        assertThat(user.draft()).isSameAs(work);
        assertThat(UiThread.ask(session::isUnsaved)).isTrue();
        assertThat(UiThread.ask(session::file)).contains(file);
    }

    @Test
    void aRunShowsProgressAndEndsByCancelRemovalOrClose() throws Exception {
        openCopyOf(Samples.GARDEN);
        editor.setActions(List.of(new Endless()));
        user.choose("Layout", "Endless");
        user.awaitText("Pondering");
        user.press("Cancel");
        user.awaitText("Cancelled");

        user.choose("Layout", "Endless");
        user.awaitText("Pondering");
        editor.setActions(List.of(new Endless()));
        user.awaitText("Cancelled");

        user.choose("Layout", "Endless");
        user.awaitText("Pondering");
        editor.close();
        assertThat(Thread.getAllStackTraces().keySet())
                .noneMatch(thread -> thread.getName().startsWith("espalier-editor"));
    }

    private void openCopyOf(Path sample) throws Exception {
        file = Files.copy(sample, folder.resolve("copy.graphml"));
        open(Optional.of(file));
    }

    private void open(Optional<Path> path) throws Exception {
        editor = Editor.open(path);
        editor.setActions(MenuActions.all());
        session = editor.window().session();
        user = new User(editor);
    }

    /** Works until it is cancelled. */
    private static final class Endless implements HostAction {
        @Override
        public String id() {
            return "endless";
        }

        @Override
        public String title() {
            return "Endless";
        }

        @Override
        public String help() {
            return "Never ends.";
        }

        @Override
        public List<HostOption> options() {
            return List.of();
        }

        @Override
        public Reply run(Host host, Map<String, String> values, Monitor monitor) {
            monitor.progress("Pondering", 0.5);
            while (!monitor.isCancelled()) {
                LockSupport.parkNanos(1_000_000);
            }
            throw new CancellationException();
        }
    }
}
