package org.espalier.actions;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/** A file to be written whole or not at all: the bytes go to a temporary file beside it, which then takes its place. */
public final class OutputFile {
    private static final int MOST_LINKS = 40;

    /** A channel copies all that it is given at once into native memory. */
    private static final int CHUNK = 1 << 20;

    private final String name;
    private final Path target;
    /** Takes the bytes of a target that is written to and never replaced. */
    private final @Nullable Sink sink;

    private interface Sink {
        void take(byte[] bytes) throws IOException;
    }

    /** The bytes that a file is to hold. */
    public static final class Content {
        private final OutputFile file;
        private final byte[] bytes;

        private Content(OutputFile file, byte[] bytes) {
            this.file = file;
            this.bytes = bytes;
        }
    }

    private OutputFile(String name, Path target, @Nullable Sink sink) {
        this.name = name;
        this.target = target;
        this.sink = sink;
    }

    /** Returns an output that goes to an open stream, and leaves it open. */
    public static OutputFile into(OutputStream stream, String name) {
        return new OutputFile(name, Path.of(""), bytes -> {
            for (int at = 0; at < bytes.length; at += CHUNK) {
                stream.write(bytes, at, Math.min(CHUNK, bytes.length - at));
            }
            stream.flush();
        });
    }

    /** Checks now that the file can be written, so that a slip does not cost a long layout. */
    public static OutputFile at(Path path) throws BadInputException {
        try {
            if (Files.isDirectory(path)) {
                throw new FileSystemException(null, null, "it is a folder");
            }
            if (isStream(path)) {
                return new OutputFile(
                        path.toString(), path, bytes -> Files.write(path, bytes, StandardOpenOption.APPEND));
            }
            Path target = followLinks(path);
            if (!Files.isWritable(folderOf(target)) || (Files.exists(target) && !Files.isWritable(target))) {
                throw new AccessDeniedException(null);
            }
            return new OutputFile(path.toString(), target, null);
        } catch (NoSuchFileException e) {
            throw new BadInputException(path + ": cannot write: its folder does not exist", e);
        } catch (IOException e) {
            throw refusal(path.toString(), e);
        }
    }

    public boolean replaces(Path other) {
        try {
            return sink == null && target.equals(followLinks(other));
        } catch (IOException e) {
            // A path that leads nowhere is not this file; whoever uses it will say so.
            return false;
        }
    }

    public Content holding(byte[] bytes) {
        return new Content(this, bytes);
    }

    /** Returns what messages call it. */
    @Override
    public String toString() {
        return name;
    }

    /** Writes all the bytes before it replaces any file, so that a full disk or a closed pipe leaves every old file. */
    public static void write(List<Content> contents) throws BadInputException {
        try (Drafts drafts = new Drafts()) {
            Map<Path, OutputFile> filled = new LinkedHashMap<>();
            for (Content content : contents) {
                if (content.file.sink == null) {
                    filled.put(content.file.fillDraft(drafts, content.bytes), content.file);
                }
            }
            for (Content content : contents) {
                content.file.pour(content.bytes);
            }
            drafts.commit(() -> {
                for (Map.Entry<Path, OutputFile> draft : filled.entrySet()) {
                    draft.getValue().replaceBy(draft.getKey());
                }
            });
        }
    }

    private void pour(byte[] bytes) throws BadInputException {
        try {
            if (sink != null) {
                sink.take(bytes);
            }
        } catch (IOException e) {
            throw refusal(name, e);
        }
    }

    private void replaceBy(Path draft) throws BadInputException {
        try {
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw refusal(name, e);
        }
    }

    private Path draftName() {
        return target.resolveSibling(
                ".espalier-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
    }

    private Path fillDraft(Drafts drafts, byte[] bytes) throws BadInputException {
        Path draft = draftName();
        try (FileChannel channel = drafts.create(draft)) {
            copyAccess(draft);
            int at = 0;
            while (at < bytes.length) {
                at += channel.write(ByteBuffer.wrap(bytes, at, Math.min(CHUNK, bytes.length - at)));
            }
            channel.force(false);
            return draft;
        } catch (IOException e) {
            throw refusal(name, e);
        }
    }

    private void copyAccess(Path draft) throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(draft, PosixFileAttributeView.class);
        if (view == null || !Files.exists(target)) {
            return;
        }
        PosixFileAttributes old = Files.readAttributes(target, PosixFileAttributes.class);
        try {
            view.setPermissions(old.permissions());
            view.setGroup(old.group());
            view.setOwner(old.owner());
        } catch (FileSystemException e) {
            // Only root may give a file away, and some file systems have no permissions. The bytes matter more.
        }
    }

    /** A pipe, a device or a redirected /dev/stdout is written to and never replaced. */
    private static boolean isStream(Path path) {
        boolean descriptor = path.toString().matches("/dev/(stdout|stderr|fd/\\d+)");
        return descriptor || (Files.exists(path) && !Files.isRegularFile(path));
    }

    /** Unlike {@link Path#toRealPath}, also finds a file that does not exist yet. */
    private static Path followLinks(Path path) throws IOException {
        Path end = path.toAbsolutePath();
        for (int links = 0; Files.isSymbolicLink(end); links++) {
            if (links == MOST_LINKS) {
                throw new FileSystemException(null, null, "its links form a loop");
            }
            end = end.resolveSibling(Files.readSymbolicLink(end));
        }
        Path folder = folderOf(end).toRealPath();
        if (!Files.isDirectory(folder)) {
            throw new NoSuchFileException(null);
        }
        return end.getFileName() == null ? folder : folder.resolve(end.getFileName());
    }

    private static Path folderOf(Path file) {
        return Objects.requireNonNullElse(file.getParent(), file);
    }

    private static BadInputException refusal(String name, IOException cause) {
        return new BadInputException(name + ": cannot write: " + FileFaults.cause(cause), cause);
    }
}
