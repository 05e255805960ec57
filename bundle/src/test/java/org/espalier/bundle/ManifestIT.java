package org.espalier.bundle;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import org.espalier.cytoscape.CytoscapeMenus;
import org.junit.jupiter.api.Test;

/** What the built jar declares, held against what it contains and uses. */
class ManifestIT {
    private final Attributes headers;
    private final List<String> entries;

    ManifestIT() throws IOException {
        try (JarFile jar = new JarFile(TestFramework.JAR.toFile())) {
            headers = jar.getManifest().getMainAttributes();
            entries = jar.stream().map(JarEntry::getName).toList();
        }
    }

    @Test
    void itHasWhatCytoscapesInstallerAsksFor() {
        assertThat(headers.getValue("Bundle-SymbolicName")).isEqualTo("org.espalier");
        assertThat(headers.getValue("Bundle-Name")).isEqualTo("Espalier");
        assertThat(headers.getValue("Bundle-Version")).matches("\\d+\\.\\d+\\.\\d+.*");
        assertThat(entries).contains(headers.getValue("Bundle-Activator").replace('.', '/') + ".class");
    }

    @Test
    void itExportsOnlyTheApi() {
        assertThat(clauses("Export-Package"))
                .containsOnlyKeys("org.espalier", "org.espalier.model", "org.espalier.host")
                .allSatisfy((name, clause) -> assertThat(clause).contains("version=\""));
    }

    @Test
    void itImportsExactlyTheBoundPackagesOfCytoscapeAsOptional() {
        Map<String, String> imports = clauses("Import-Package");
        imports.keySet().removeIf(name -> !name.startsWith("org.cytoscape"));

        assertThat(imports)
                .containsOnlyKeys(CytoscapeMenus.PACKAGES)
                .allSatisfy(
                        (name, clause) -> assertThat(clause).contains("version=\"[3.10,4)\"", "resolution:=optional"));
    }

    @Test
    void itImportsNoLibraryAndAsksOnlyForRelease7() {
        Map<String, String> imports = clauses("Import-Package");

        assertThat(imports.keySet()).allMatch(name -> name.matches("(javax|org\\.(osgi|cytoscape|xml|w3c))\\..*"));
        assertThat(imports.get("org.osgi.framework")).contains("[1.9,2)");
        assertThat(entries).noneMatch(name -> name.matches("org/(osgi|cytoscape|apache/felix)/.*"));
    }

    @Test
    void allThatOurClassesUseIsEmbeddedOrImported() {
        Map<String, String> imports = clauses("Import-Package");
        List<JavaClass> used = new ClassFileImporter()
                .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS).importPackages("org.espalier").stream()
                        .flatMap(ours -> ours.getDirectDependenciesFromSelf().stream())
                        .map(dependency -> dependency.getTargetClass().getBaseComponentType())
                        .filter(type -> !type.isPrimitive() && !type.getName().startsWith("java."))
                        .distinct()
                        .toList();

        assertThat(used)
                .isNotEmpty()
                .filteredOn(type -> !imports.containsKey(type.getPackageName()))
                .extracting(type -> type.getName().replace('.', '/') + ".class")
                .isSubsetOf(entries);
    }

    @Test
    void itCarriesTheLicences() {
        assertThat(entries)
                .contains(
                        "META-INF/LICENSE",
                        "META-INF/THIRD-PARTY.txt",
                        "META-INF/licenses/gremlin-core/NOTICE",
                        "META-INF/licenses/org.apache.felix.framework/NOTICE",
                        "META-INF/licenses/sat4j/LICENSE-EPL-1.0.txt",
                        "META-INF/licenses/slf4j-api/LICENSE.txt");
    }

    /** Returns a header's clauses by package. */
    private Map<String, String> clauses(String header) {
        Map<String, String> clauses = new TreeMap<>();
        Pattern.compile("([^;,]+)(?:[^,\"]|\"[^\"]*\")*")
                .matcher(headers.getValue(header))
                .results()
                .forEach(clause -> clauses.put(clause.group(1), clause.group()));
        return clauses;
    }
}
