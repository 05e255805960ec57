package org.espalier.cytoscape;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.awt.Component;
import java.awt.Container;
import java.awt.EventQueue;
import java.awt.GraphicsEnvironment;
import java.awt.Window;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JFrame;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import org.cytoscape.fake.FakeMonitor;
import org.cytoscape.fake.FakeNetwork;
import org.cytoscape.work.Task;
import org.espalier.actions.MenuActions;
import org.espalier.host.Reply;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Needs a display. */
class WindowsTest extends DesktopCase {
    private JFrame frame;

    @BeforeEach
    void openMainWindow() {
        assumeFalse(GraphicsEnvironment.isHeadless());
        frame = new JFrame();
        frame.setSize(900, 600);
        cytoscape.startServices().startMainWindow(frame);
    }

    @AfterEach
    void closeMainWindow() throws Exception {
        if (frame != null) {
            EventQueue.invokeAndWait(frame::dispose);
        }
    }

    private List<Window> shown() throws Exception {
        EventQueue.invokeAndWait(() -> {});
        return Stream.of(frame.getOwnedWindows()).filter(Window::isVisible).toList();
    }

    private static Stream<Component> parts(Component whole) {
        Stream<Component> inner =
                whole instanceof Container container ? Stream.of(container.getComponents()) : Stream.of();
        return Stream.concat(Stream.of(whole), inner.flatMap(WindowsTest::parts));
    }

    private <T> T part(Class<T> type, String name) throws Exception {
        return parts(shown().get(0))
                .filter(part -> type.isInstance(part) && Objects.equals(name, part.getName()))
                .map(type::cast)
                .findFirst()
                .orElseThrow();
    }

    @Test
    void aReplyStaysOnScreenAsTextUntilTheNextOneOrTheEnd() throws Exception {
        install(List.of(
                new Script((host, monitor) -> new Reply(Reply.Kind.IMPOSSIBLE, "<html><b>No.", List.of("Why.")))));
        cytoscape.click(SCRIPT, corner());
        cytoscape.click(SCRIPT, corner());
        assertThat(shown()).hasSize(1);
        assertThat(part(JTextArea.class, null).getText()).isEqualTo("<html><b>No.\n\nWhy.");
        menus.close();
        assertThat(shown()).isEmpty();
    }

    @Test
    void theModelIsWrittenOnTheUiThread() throws Exception {
        FakeNetwork network = corner();
        List<Boolean> onUiThread = new CopyOnWriteArrayList<>();
        network.beforeEachWrite(view -> onUiThread.add(EventQueue.isDispatchThread()));
        draw(network, diagram -> moved(diagram, 1, 400, 10));
        assertThat(onUiThread).containsOnly(true);
    }

    @Test
    void optionsAreValidatedRememberedAndUsed() throws Exception {
        install(MenuActions.all());
        FakeNetwork network = corner().move("c", 5, 5).select("a", "b");
        assertThat(enterGap("wide", "OK")).hasSize(1);
        assertThat(part(JTextArea.class, "objection").getText()).contains("wide");
        assertThat(enterGap("200", "OK")).isEmpty();
        assertThat(enterGap("1", "Cancel")).isEmpty();
        cytoscape.click("Options...", network);
        assertThat(part(JTextField.class, "gap").getText()).isEqualTo("200");
        cytoscape.click(MenuActions.all().get(0).title(), network);
        assertThat(network.centre("c").distance(network.centre("a"))).isGreaterThan(200);
    }

    @Test
    void anyColumnCanBeTypedIn() throws Exception {
        install(MenuActions.all());
        FakeNetwork network = corner().fill("year", 2019, "ab").fill("year", 2020, "ac");
        cytoscape.click("Options...", network);
        JComboBox<?> column = part(JComboBox.class, "layer-column");
        JButton ok = part(JButton.class, "OK");
        EventQueue.invokeAndWait(() -> {
            column.getEditor().setItem("year");
            ok.doClick(0);
        });

        assertThat(cytoscape.click(PairTest.LAYERS, network).messages.toString())
                .contains("'2019' is red");
    }

    @Test
    void theSecondNetworkIsChosenInADialogThatGoesOnCancel() throws Exception {
        install(MenuActions.all());
        FakeNetwork red = PairTest.network("ab bc");
        FakeNetwork other = PairTest.network("ab").named("<html>other");
        FakeNetwork blue = PairTest.network("dc cb ba").named("blue");
        cytoscape.show(red, other, blue);
        var untouched = other.state();

        Task cancelled = cytoscape.task(PairTest.SECOND, red);
        Future<?> first = startAndAwaitDialog(cancelled);
        cancelled.cancel();
        first.get(1, TimeUnit.MINUTES);
        assertThat(shown()).isEmpty();
        assertThat(cytoscape.undoList().canUndo()).isFalse();

        Future<?> second = startAndAwaitDialog(cytoscape.task(PairTest.SECOND, red));
        JComboBox<?> list = part(JComboBox.class, "choice");
        assertThat(list.getItemAt(0)).isEqualTo("1. <html>other");
        JButton ok = part(JButton.class, "OptionPane.button");
        EventQueue.invokeAndWait(() -> {
            list.setSelectedIndex(1);
            ok.doClick(0);
        });
        second.get(1, TimeUnit.MINUTES);
        assertThat(blue.centre("a")).isEqualTo(red.centre("a"));
        assertThat(other.state()).isEqualTo(untouched);
    }

    private Future<?> startAndAwaitDialog(Task task) throws Exception {
        FutureTask<?> run = new FutureTask<>(() -> {
            task.run(new FakeMonitor());
            return task;
        });
        new Thread(run, "task").start();
        while (shown().isEmpty() && !run.isDone()) {
            Thread.sleep(10);
        }
        return run;
    }

    private List<Window> enterGap(String value, String buttonName) throws Exception {
        cytoscape.click("Options...", corner());
        JTextField gap = part(JTextField.class, "gap");
        JButton button = part(JButton.class, buttonName);
        EventQueue.invokeAndWait(() -> {
            gap.setText(value);
            button.doClick(0);
        });
        return shown();
    }
}
