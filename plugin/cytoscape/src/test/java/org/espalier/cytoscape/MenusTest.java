package org.espalier.cytoscape;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cytoscape.view.presentation.property.BasicVisualLexicon.NODE_VISIBLE;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cytoscape.fake.FakeMonitor;
import org.cytoscape.fake.FakeNetwork;
import org.cytoscape.task.NetworkViewTaskFactory;
import org.cytoscape.work.Task;
import org.espalier.Espalier;
import org.espalier.actions.MenuActions;
import org.espalier.host.HostAction;
import org.espalier.host.Reply;
import org.espalier.model.Counts;
import org.espalier.model.Monitor;
import org.junit.jupiter.api.Test;
import org.osgi.framework.Bundle;
import org.osgi.framework.ServiceReference;

/** Drives the real actions through the task factories that Cytoscape would find. */
class MenusTest extends DesktopCase {
    private static final Reply DONE = new Reply(Reply.Kind.CHECKED, "done", List.of());

    private static String title(String id) {
        return MenuActions.all().stream()
                .filter(action -> action.id().equals(id))
                .findFirst()
                .orElseThrow()
                .title();
    }

    /** Returns a square whose diagonals cross, with a loop, and a fifth node on top of a corner. */
    static FakeNetwork square() {
        FakeNetwork network = new FakeNetwork()
                .node("a", 0, 0)
                .node("b", 300, 0)
                .node("c", 300, 300)
                .node("d", 0, 300)
                .node("e", 10, 10);
        Stream.of("ab", "bc", "cd", "da", "ac", "bd", "ec", "ee")
                .forEach(name -> network.edge(name, name.substring(0, 1), name.substring(1)));
        return network;
    }

    @Test
    void hasAnItemForEachActionAndOneForOptionsUntilItIsClosed() throws Exception {
        install(MenuActions.all());
        assertThat(cytoscape.menu())
                .containsExactlyElementsOf(
                        Stream.concat(MenuActions.all().stream().map(HostAction::title), Stream.of("Options..."))
                                .map(title -> "Layout.Espalier/" + title)
                                .toList());
        menus.close();
        assertThat(cytoscape.menu()).isEmpty();
    }

    @Test
    void itsFactoriesAnswerObjectAndDefaultMethods() throws Exception {
        install(List.of(new Script((host, monitor) -> DONE)));
        ServiceReference<?> item = cytoscape.item(SCRIPT);
        NetworkViewTaskFactory factory = (NetworkViewTaskFactory) context.getService(item);
        assertThat(new HashSet<Object>(List.of(factory)))
                .contains(factory)
                .doesNotContain(context.getService(cytoscape.item("Options...")));
        assertThat(factory).hasToString("Espalier: Script");
        assertThat(factory.isOn(corner().view())).isFalse();
        assertThat(factory.isReady(null)).isFalse();
        assertThat(item.getProperty("enableFor")).isEqualTo("networkAndView");
        assertThat((String) item.getProperty("tooltip")).contains("&lt;b>a test&lt;/b> &amp; more");
    }

    @Test
    void doesNothingInABundleThatCannotSeeCytoscape() throws Exception {
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().putValue("Manifest-Version", "1.0");
        manifest.getMainAttributes().putValue("Bundle-SymbolicName", "alone");
        ByteArrayOutputStream jar = new ByteArrayOutputStream();
        new JarOutputStream(jar, manifest).close();
        Bundle alone = context.installBundle("alone", new ByteArrayInputStream(jar.toByteArray()));
        alone.start();
        menus = CytoscapeMenus.start(alone.getBundleContext(), MenuActions.all());
        assertThat(alone.getRegisteredServices()).isNull();
    }

    @Test
    void listsExactlyThePackagesThatItBinds() throws Exception {
        Set<String> bound = new HashSet<>();
        new Api(name -> {
            Class<?> type = Class.forName(name);
            bound.add(type.getPackageName());
            return type;
        });
        assertThat(bound).containsExactlyInAnyOrderElementsOf(CytoscapeMenus.PACKAGES);
    }

    @Test
    void waitsForServicesThatStartLater() throws Exception {
        install(List.of(new Script((host, monitor) -> DONE)));
        assertThat(cytoscape.click(SCRIPT, corner()).messages)
                .containsExactly("WARN: Nothing was changed: Cytoscape's BendFactory is not running.");
        cytoscape.startServices();
        assertThat(cytoscape.click(SCRIPT, corner()).messages).containsExactly("INFO: done");
    }

    @Test
    void keepsTheSelectionAndDrawsTheRestWithoutCrossingsInOneUndoStep() throws Exception {
        cytoscape.startServices();
        install(MenuActions.all());
        FakeNetwork network = square().select("a", "b", "c");
        var before = network.state();
        FakeMonitor monitor = cytoscape.click(title("keep-selection"), network);
        assertThat(monitor.messages.get(0)).startsWith("INFO");
        assertThat(monitor.progress).isNotEmpty();
        assertThat(String.join("\n", monitor.messages)).contains("loop");
        var after = network.state();
        Stream.of("a", "b", "c", "ab", "bc", "ac", "ee")
                .forEach(kept -> assertThat(after.get(kept)).isEqualTo(before.get(kept)));
        assertThat(after.get("e")).isNotEqualTo(before.get("e"));
        network.deleteEdge("ee");
        Counts counts = Espalier.inspect(snapshot(network).diagram()).counts();
        assertThat(counts.crossings() + counts.hits() + counts.overlaps()).isZero();
        cytoscape.undoList().undo();
        before.remove("ee");
        assertThat(network.state()).isEqualTo(before);
        assertThat(cytoscape.undoList().canUndo()).isFalse();
    }

    @Test
    void routingMovesNoNodeAndLayingOutTheSelectionMovesOnlyThat() throws Exception {
        cytoscape.startServices();
        install(MenuActions.all());
        FakeNetwork network = square().move("e", 500, 500);
        var before = network.state();
        cytoscape.click(title("route-edges"), network);
        assertThat(network.bends("ac").size()
                        + network.bends("bd").size()
                        + network.bends("ab").size()
                        + network.bends("bc").size()
                        + network.bends("cd").size()
                        + network.bends("da").size())
                .isPositive();
        cytoscape.click(title("lay-out-selection"), network.move("e", 5, 5).select("e"));
        assertThat(network.centre("e").distance(5, 5)).isGreaterThan(40);
        Stream.of("a", "b", "c", "d")
                .forEach(kept -> assertThat(network.state().get(kept)).isEqualTo(before.get(kept)));
    }

    @Test
    void anObstructionBecomesTheWholeSelectionAndNothingMoves() throws Exception {
        cytoscape.startServices();
        install(MenuActions.all());
        FakeNetwork network = new FakeNetwork()
                .node("a", 0, 0)
                .node("b", 600, 0)
                .node("c", 300, 600)
                .node("in", 300, 200)
                .node("out", 900, 900)
                .node("hidden", 0, 900);
        network.edge("ab", "a", "b")
                .edge("bc", "b", "c")
                .edge("ca", "c", "a")
                .node("via", 0, 700)
                .edge("enter", "in", "via")
                .edge("leave", "via", "out");
        network.viewOf("hidden").setLockedValue(NODE_VISIBLE, false);
        Object before = network.state();
        FakeMonitor monitor = cytoscape.click(title("check"), network.select("a", "b", "c", "in", "out", "hidden"));
        assertThat(monitor.messages).hasSizeGreaterThan(1).first().asString().startsWith("WARN");
        assertThat(network.selection()).contains("enter", "leave").doesNotContain("hidden");
        assertThat(network.state()).isEqualTo(before);
    }

    @Test
    void cancelAndClosingBothReachARunningAction() throws Exception {
        cytoscape.startServices();
        for (boolean byClosing : new boolean[] {false, true}) {
            CompletableFuture<Monitor> running = new CompletableFuture<>();
            install(List.of(new Script((host, monitor) -> {
                running.complete(monitor);
                return DONE;
            })));
            Task task = cytoscape.task(SCRIPT, corner());
            task.run(new FakeMonitor());
            assertThat(running.get().isCancelled()).isFalse();
            (byClosing ? menus : (AutoCloseable) task::cancel).close();
            assertThat(running.get().isCancelled()).isTrue();
        }
    }

    @Test
    void theMonitorGetsOnlyNewsAndNoMarkup() throws Exception {
        cytoscape.startServices();
        FakeMonitor seen = script(corner(), (host, monitor) -> {
            IntStream.range(0, 10_000).forEach(i -> monitor.progress("Routing", i / 10_000.0));
            return new Reply(Reply.Kind.FAILED, "<html><b>x", List.of());
        });
        assertThat(seen.titles).containsExactly("Espalier: Script");
        assertThat(seen.stages).containsExactly("Routing");
        assertThat(seen.progress).hasSize(100).isSorted();
        assertThat(seen.messages).containsExactly("ERROR: ‹html›‹b›x");
    }
}
