package org.espalier.bundle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.espalier.bundle.Patience.eventually;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import javax.swing.JFrame;
import org.espalier.actions.MenuActions;
import org.espalier.bundle.inside.OfferAction;
import org.espalier.host.HostAction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIf;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.Bundle;

/** The editor's window as a part of the bundle's life. */
@DisabledIf(Windows.NO_DISPLAY)
class EditorInFelixIT {
    static final Path METRO = Path.of("..", "test-graphs", "metro.graphml");
    static final List<String> TITLES =
            MenuActions.all().stream().map(HostAction::title).toList();

    @Test
    void theMenuFollowsTheServicesAndStoppingClosesTheWindow(@TempDir Path cache) throws Exception {
        try (TestFramework felix = TestFramework.forEditor(cache)) {
            Bundle espalier = felix.installEspalier();
            Bundle client = felix.startClient(TestFramework.API);
            Set<Thread> before = Patience.threads();
            espalier.start();
            FutureTask<Optional<String>> session = open(felix);
            JFrame window = Windows.awaitEditor();
            eventually(() -> assertThat(Windows.layoutMenu(window)).containsSequence(TITLES));

            TestFramework.runIn(client, OfferAction.class);
            eventually(() -> assertThat(Windows.layoutMenu(window))
                    .containsSequence(TITLES.get(TITLES.size() - 1), OfferAction.TITLE));
            client.stop();
            eventually(() -> assertThat(Windows.layoutMenu(window))
                    .containsSequence(TITLES)
                    .doesNotContain(OfferAction.TITLE));

            Windows.click(Windows.item(window, "Layout", "Route edges"));
            eventually(() ->
                    assertThat(Windows.item(window, "Edit", "Undo").isEnabled()).isTrue());

            espalier.stop();
            assertThat(session.get(1, TimeUnit.MINUTES)).isEmpty();
            eventually(() -> assertThat(Windows.showing()).isEmpty());
            Patience.assertNoThreadBeyond(before);
        }
    }

    @SuppressWarnings("unchecked")
    private static FutureTask<Optional<String>> open(TestFramework felix) throws Exception {
        var editor = (Function<Optional<Path>, Optional<String>>) felix.context()
                .getService(felix.services(Function.class.getName()).get(0));
        FutureTask<Optional<String>> session = new FutureTask<>(() -> editor.apply(Optional.of(METRO)));
        new Thread(session, "editor session").start();
        return session;
    }
}
