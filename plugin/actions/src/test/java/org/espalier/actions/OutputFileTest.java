package org.espalier.actions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class OutputFileTest {
    private static final byte[] NEW = "new".getBytes(StandardCharsets.UTF_8);

    @Test
    void writesThroughALinkAndKeepsThePermissions(@TempDir Path folder) throws Exception {
        Path file = Files.writeString(folder.resolve("file"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-rw----"));
        Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("file"));

        OutputFile.write(List.of(OutputFile.at(link).holding(NEW)));

        assertThat(link).isSymbolicLink();
        assertThat(file).hasContent("new");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-rw----");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("file", "link");
    }

    @Test
    void makesTheFileThatALinkPromises(@TempDir Path folder) throws Exception {
        Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("later"));

        OutputFile.write(List.of(OutputFile.at(link).holding(NEW)));

        assertThat(folder.resolve("later")).hasContent("new");
    }

    @Test
    void afterAnInterruptNoDraftIsLeftMadeOrMoved(@TempDir Path folder) throws Exception {
        try (Drafts drafts = new Drafts()) {
            drafts.create(folder.resolve("early")).close();

            drafts.discard();

            assertThatThrownBy(() -> drafts.create(folder.resolve("late"))).hasMessageContaining("stopped");
            assertThatThrownBy(() -> drafts.commit(() -> {})).hasMessageContaining("no file was replaced");
            assertThat(folder).isEmptyDirectory();
        }
    }

    @Test
    void ifOneFileCannotBeWrittenNoneChanges(@TempDir Path folder) throws Exception {
        Path file = Files.writeString(folder.resolve("file"), "old");
        Path doomed = Files.createDirectory(folder.resolve("doomed"));
        List<OutputFile.Content> contents = List.of(
                OutputFile.at(file).holding(NEW),
                OutputFile.at(doomed.resolve("other")).holding(NEW));
        Files.delete(doomed);

        assertThatThrownBy(() -> OutputFile.write(contents))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("other: cannot write");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("file");
    }
}
