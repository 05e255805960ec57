package org.espalier.bundle;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The release archive, as a user unpacks and starts it. */
@DisabledIfSystemProperty(named = "quick", matches = ".*", disabledReason = "a quick build makes no archive")
class ArchiveIT {
    private final Path archive = Path.of(System.getProperty("archive"));
    private final String top = archive.getFileName() + "/";

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void itRunsThroughALinkFromAPathWithSpacesAndLeavesItsFolderAlone(@TempDir Path home) throws Exception {
        Path programs = Files.createDirectory(home.resolve("my programs"));
        run(programs, "tar", "-xzf", archive + ".tar.gz");
        Path link = Files.createSymbolicLink(home.resolve("link"), Path.of("my programs", top, "bin", "espalier"));
        List<Path> unpacked = filesIn(programs);

        run(home, link.toString(), "extend", "my programs/" + top + "test-graphs/metro.graphml", "-o", "a b.graphml");

        assertThat(home.resolve("a b.graphml")).content().contains("<graphml");
        assertThat(filesIn(programs)).isEqualTo(unpacked);
    }

    @Test
    void itShowsEveryLicenceOfTheJar() throws IOException {
        try (ZipFile jar = new ZipFile(TestFramework.JAR.toFile());
                ZipFile zip = new ZipFile(archive + ".zip")) {
            assertThat(jar.stream()
                            .map(ZipEntry::getName)
                            .filter(name -> name.matches("META-INF/(LICENSE|THIRD-PARTY.txt|licenses/.*[^/])"))
                            .map(name -> name.replace("META-INF/", top)))
                    .isNotEmpty()
                    .isSubsetOf(zip.stream().map(ZipEntry::getName).toList());
        }
    }

    @Test
    void theLauncherForWindowsHasItsLineEnds() throws IOException {
        try (ZipFile zip = new ZipFile(archive + ".zip")) {
            assertThat(zip.getInputStream(zip.getEntry(top + "bin/espalier.cmd")))
                    .asString(StandardCharsets.US_ASCII)
                    .startsWith("@echo off\r\n")
                    .doesNotContainPattern("(?<!\r)\n");
        }
    }

    private static List<Path> filesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.sorted().toList();
        }
    }

    private static void run(Path folder, String... line) throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(line).directory(folder.toFile());
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        Process process = builder.redirectErrorStream(true).start();
        String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(said).isZero();
    }
}
