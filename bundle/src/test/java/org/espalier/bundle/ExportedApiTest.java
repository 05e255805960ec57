package org.espalier.bundle;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.platform.commons.support.ReflectionSupport;

/** Holds the API that docs/library.md promises against its checked-in listing. */
class ExportedApiTest {
    private static final Path PROMISED = Path.of("src/test/resources/exported-api.txt");
    private static final Path FOUND = Path.of("target/exported-api.txt");

    private static final Set<String> PACKAGES =
            Set.of("org.espalier", "org.espalier.model", "org.espalier.host", "org.espalier.jung");
    private static final Set<String> TYPES =
            Set.of("org.espalier.graphml.TinkerGraphs", "org.espalier.actions.BadInputException");
    /** Methods that take or give this type are public only for the other modules. */
    private static final String INTERNAL = "GraphmlDocument";

    @Test
    void nothingIsBrokenAndNothingIsExportedByAccident() throws IOException {
        List<String> found = ReflectionSupport.streamAllClassesInPackage(
                        "org.espalier", type -> true, ExportedApiTest::isExported)
                .sorted(Comparator.comparing(Class::getName))
                .flatMap(type -> ApiListing.of(type).stream())
                .filter(line -> !(line.startsWith("graphml.") && line.contains(INTERNAL)))
                .toList();
        Files.createDirectories(FOUND.getParent());
        Files.writeString(FOUND, String.join("\n", found) + "\n");
        List<String> promised = Files.readAllLines(PROMISED);

        assertThat(promised.stream().filter(line -> !found.contains(line)))
                .as("promised, but gone or changed")
                .isEmpty();
        assertThat(found.stream().filter(line -> !promised.contains(line)))
                .as("newly exported; to promise it for ever, copy %s to %s", FOUND, PROMISED)
                .isEmpty();
    }

    private static boolean isExported(String type) {
        return PACKAGES.contains(type.substring(0, type.lastIndexOf('.'))) || TYPES.contains(type);
    }
}
