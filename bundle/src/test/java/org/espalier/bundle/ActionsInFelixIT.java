package org.espalier.bundle;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import org.espalier.bundle.inside.RunEveryAction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;
import org.osgi.framework.wiring.BundleWiring;

/** The built jar in a real framework without Cytoscape. */
class ActionsInFelixIT {
    @Test
    void theActionsAreServicesFromEachStartUntilItsStop(@TempDir Path cache) throws Exception {
        try (TestFramework felix = TestFramework.plain(cache)) {
            Bundle espalier = felix.installEspalier();
            Bundle client = felix.startClient(TestFramework.API);
            Set<Thread> before = Patience.threads();

            for (int life = 0; life < 2; life++) {
                espalier.start();
                assertThat(felix.services("org.espalier.host.HostAction"))
                        .extracting(service -> service.getProperty("espalier.action"))
                        .containsExactly(
                                "keep-selection",
                                "lay-out-selection",
                                "route-edges",
                                "check",
                                "simultaneous-layers",
                                "simultaneous-second",
                                "protect",
                                "one-planar-keep-selection",
                                "one-planar-lay-out-selection");
                assertThat(espalier.getRegisteredServices()).hasSize(9);

                TestFramework.runIn(client, RunEveryAction.class);

                espalier.stop();
                assertThat(felix.services("org.espalier.host.HostAction")).isEmpty();
                Patience.assertNoThreadBeyond(before);
            }
        }
    }

    @Test
    void itTakesNothingFromAHostThatExportsTheSameLibraries(@TempDir Path cache) throws Exception {
        try (TestFramework felix = TestFramework.plain(cache)) {
            String rivals = "com.google.common.base;org.apache.commons.collections;org.slf4j;org.xml.sax;"
                    + "javax.xml.parsers;org.espalier.model;version=99";
            felix.start("third-party", Map.of(Constants.EXPORT_PACKAGE, rivals), cache);
            Bundle espalier = felix.installEspalier();

            espalier.start();

            assertThat(espalier.adapt(BundleWiring.class).getRequiredWires(null))
                    .isNotEmpty()
                    .allMatch(wire -> wire.getProvider().getBundle().getBundleId() == 0);
            assertThat(espalier.loadClass("com.google.common.base.Function").getClassLoader())
                    .isSameAs(espalier.adapt(BundleWiring.class).getClassLoader());
        }
    }
}
