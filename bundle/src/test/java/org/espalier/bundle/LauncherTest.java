package org.espalier.bundle;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the real launcher in a small source tree, with doubles for Maven and Java that tell how they were called. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
    private final Path home;
    private final Path tree;
    private final Path source;

    LauncherTest(@TempDir Path home) {
        this.home = home;
        tree = home.resolve("source tree");
        source = tree.resolve("algorithms/src/main/java/A.java");
    }

    @BeforeEach
    void layOutTheTree() throws IOException {
        for (String folder :
                List.of("algorithms/src/main/java", "plugin", "bundle/archive", "bundle/target", "manifest")) {
            Files.createDirectories(tree.resolve(folder));
        }
        Files.createFile(source);
        Files.createFile(tree.resolve("pom.xml"));
        for (String script : List.of("espalier", "bundle/archive/jvm.sh")) {
            Files.copy(Path.of("..", script), tree.resolve(script), StandardCopyOption.COPY_ATTRIBUTES);
        }
        Files.createSymbolicLink(home.resolve("link"), Path.of("source tree", "espalier"));
        tool("java", "printf '<%s>' \"$@\"");
        tool("mvn", "echo chatter; sleep 0.2; echo built >>builds; touch bundle/target/espalier.jar");
    }

    @Test
    void buildsOnceThoughTwoStartTogetherAndPassesArgumentsWhole() throws Exception {
        Process first = start("check", "a b", "*");
        Process second = start("check");

        assertThat(printed(first))
                .contains("<-Xmx1g>")
                .endsWith("<check><a b><*>")
                .doesNotContain("chatter");
        assertThat(printed(second)).endsWith("<check>");
        assertThat(tree.resolve("builds")).hasContent("built");
    }

    @Test
    void buildsAgainWhenASourceIsNewerEvenIfAKilledBuildLeftItsLock() throws Exception {
        Process ended = start();
        printed(ended);
        Files.createSymbolicLink(tree.resolve("target/launcher/lock"), Path.of(String.valueOf(ended.pid())));
        Files.setLastModifiedTime(source, FileTime.from(Instant.now().plusSeconds(5)));

        printed(start());

        assertThat(tree.resolve("builds")).hasContent("built\nbuilt");
    }

    @Test
    void buildsAgainWhenAManifestFileIsNewer() throws Exception {
        printed(start());
        Path headers = Files.createFile(tree.resolve("manifest/espalier.bnd"));
        Files.setLastModifiedTime(headers, FileTime.from(Instant.now().plusSeconds(5)));

        printed(start());

        assertThat(tree.resolve("builds")).hasContent("built\nbuilt");
    }

    @Test
    void namesTheClassArchiveOnlyIfThereIsOne() throws Exception {
        assertThat(printed(start("check"))).doesNotContain("SharedArchiveFile");

        Path archive = Files.createFile(tree.resolve("target/launcher/classes.jsa"));

        assertThat(printed(start("check"))).contains("<-XX:SharedArchiveFile=" + archive.toRealPath() + ">");
    }

    @Test
    void showsWhyABuildFailed() throws Exception {
        tool("mvn", "echo broken; exit 1");

        Process process = start();

        assertThat(printed(process)).contains("broken", "the build failed");
        assertThat(process.exitValue()).isEqualTo(70);
    }

    private void tool(String name, String script) throws IOException {
        Path file = Files.createDirectories(home.resolve("bin")).resolve(name);
        Files.writeString(file, "#!/bin/sh\n" + script + "\n");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwx------"));
    }

    private Process start(String... arguments) throws IOException {
        List<String> line = new ArrayList<>(List.of(home.resolve("link").toString()));
        line.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(line).redirectErrorStream(true);
        builder.environment().put("PATH", home.resolve("bin") + ":" + System.getenv("PATH"));
        builder.environment().put("JAVA_HOME", home.toString());
        builder.environment().put("JAVA_OPTS", "-Xmx1g");
        return builder.start();
    }

    private static String printed(Process process) throws IOException, InterruptedException {
        String text = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        process.waitFor();
        return text;
    }
}
