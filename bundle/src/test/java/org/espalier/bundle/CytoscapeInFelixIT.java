package org.espalier.bundle;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import org.cytoscape.fake.FakeCytoscape;
import org.espalier.bundle.inside.DriveCytoscape;
import org.espalier.cytoscape.CytoscapeMenus;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;

/** The built jar beside a bundle that holds the double of Cytoscape. */
class CytoscapeInFelixIT {
    @Test
    void theItemsAppearAndWorkFromEachStartUntilItsStop(@TempDir Path cache) throws Exception {
        try (TestFramework felix = TestFramework.plain(cache)) {
            Callable<?> desktop = startCytoscape(felix, "3.10.3");
            Bundle espalier = felix.installEspalier();
            Set<Thread> before = Patience.threads();

            for (int life = 0; life < 2; life++) {
                espalier.start();
                assertThat(menu(desktop))
                        .startsWith(EditorInFelixIT.TITLES.stream()
                                .map(title -> "Layout.Espalier/" + title)
                                .toArray(String[]::new))
                        .doesNotHaveDuplicates();

                ((Runnable) desktop).run();

                espalier.stop();
                assertThat(menu(desktop)).isEmpty();
                Patience.assertNoThreadBeyond(before);
            }
        }
    }

    @Test
    void anOlderCytoscapeIsLeftAlone(@TempDir Path cache) throws Exception {
        try (TestFramework felix = TestFramework.plain(cache)) {
            Callable<?> desktop = startCytoscape(felix, "3.9.1");

            felix.installEspalier().start();

            assertThat(menu(desktop)).isEmpty();
            assertThat(felix.services("org.espalier.host.HostAction")).hasSize(9);
        }
    }

    private static List<String> menu(Callable<?> desktop) throws Exception {
        return ((List<?>) desktop.call()).stream().map(String.class::cast).toList();
    }

    /** Returns a {@link DriveCytoscape} of the framework's own loading. */
    private static Callable<?> startCytoscape(TestFramework felix, String version) throws Exception {
        Path jar = Path.of(FakeCytoscape.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        try (FileSystem classes = FileSystems.newFileSystem(jar)) {
            felix.start(
                    "cytoscape",
                    Map.of(
                            Constants.EXPORT_PACKAGE,
                            String.join(";", CytoscapeMenus.PACKAGES) + ";org.cytoscape.fake;version=" + version,
                            Constants.IMPORT_PACKAGE,
                            "org.osgi.framework,javax.swing,javax.swing.event,javax.swing.undo"),
                    classes.getPath("/"),
                    "org/cytoscape");
        }
        Bundle user =
                felix.startClient(String.join(",", CytoscapeMenus.PACKAGES) + ",org.cytoscape.fake,javax.swing.undo");
        return (Callable<?>) user.loadClass(DriveCytoscape.class.getName())
                .getConstructor(BundleContext.class)
                .newInstance(user.getBundleContext());
    }
}
