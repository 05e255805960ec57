package org.espalier.actions;

import java.io.IOException;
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
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;

/** A file to be written whole or not at all: the bytes go to a temporary file beside it, which then takes its place. */
public final class OutputFile {
    private static final int MOST_LINKS = 40;

    /** A channel copies all that it is given at once into native memory. */
    private static final int CHUNK = 1 << 20;

    private final Path given;
    private final Path target;

    /** The bytes that a file is to hold. */
    public static final class Content {
        private final OutputFile file;
        private final byte[] bytes;

        private Content(OutputFile file, byte[] bytes) {
            this.file = file;
            this.bytes = bytes;
        }
    }

    private OutputFile(Path given, Path target) {
        this.given = given;
        this.target = target;
    }

    /** Checks now that the file can be written, so that a slip does not cost a long layout. */
    public static OutputFile at(Path path) throws BadInputException {
        try {
            if (Files.isDirectory(path)) {
                throw new FileSystemException(null, null, "it is a folder");
            }
            if (isStream(path)) {
                return new OutputFile(path, path);
            }
            Path target = followLinks(path);
            if (!Files.isWritable(folderOf(target)) || (Files.exists(target) && !Files.isWritable(target))) {
                throw new AccessDeniedException(null);
            }
            return new OutputFile(path, target);
        } catch (NoSuchFileException e) {
            throw new BadInputException(path + ": cannot write: its folder does not exist", e);
        } catch (IOException e) {
            throw refusal(path, e);
        }
    }

    public boolean replaces(Path other) {
        try {
            return !isStream(target) && target.equals(followLinks(other));
        } catch (IOException e) {
            // A path that leads nowhere is not this file; whoever uses it will say so.
            return false;
        }
    }

    public Content holding(byte[] bytes) {
        return new Content(this, bytes);
    }

    /** Writes all the bytes before it replaces any file, so that a full disk leaves every old file as it was. */
    public static void write(List<Content> contents) throws BadInputException {
        List<Path> drafts = new ArrayList<>();
        Path current = Path.of("");
        try {
            for (Content content : contents) {
                current = content.file.given;
                Path draft = content.file.draftName();
                drafts.add(draft);
                if (!isStream(content.file.target)) {
                    content.file.fill(draft, content.bytes);
                }
            }
            for (int i = 0; i < contents.size(); i++) {
                Content content = contents.get(i);
                current = content.file.given;
                if (isStream(content.file.target)) {
                    Files.write(content.file.target, content.bytes, StandardOpenOption.APPEND);
                } else {
                    Files.move(drafts.get(i), content.file.target, StandardCopyOption.ATOMIC_MOVE);
                }
            }
        } catch (IOException e) {
            throw refusal(current, e);
        } finally {
            drafts.forEach(draft -> draft.toFile().delete());
        }
    }

    private Path draftName() {
        return target.resolveSibling(
                ".espalier-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
    }

    private void fill(Path draft, byte[] bytes) throws IOException {
        // This also runs on Ctrl-C.
        draft.toFile().deleteOnExit();
        try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
            copyAccess(draft);
            int at = 0;
            while (at < bytes.length) {
                at += channel.write(ByteBuffer.wrap(bytes, at, Math.min(CHUNK, bytes.length - at)));
            }
            channel.force(false);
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

    private static BadInputException refusal(Path path, IOException cause) {
        return new BadInputException(path + ": cannot write: " + FileFaults.cause(cause), cause);
    }
}
