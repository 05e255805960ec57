package org.espalier.felix;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.espalier.actions.BadInputException;
import org.espalier.actions.FileFaults;
import org.espalier.cli.EditorStarter;

/** Unpacks Felix from the program's jar, and runs {@link EditorLaunch} in a class loader that has it. */
public final class FelixStarter implements EditorStarter {
    /** By name, because this class's own loader cannot link it. */
    private static final String LAUNCH = FelixStarter.class.getPackageName() + ".EditorLaunch";

    @Override
    public void edit(Optional<Path> file) throws BadInputException {
        Optional<?> objection;
        try (ScratchFolder scratch = new ScratchFolder()) {
            objection = launch(unpackFelix(scratch.path()), scratch.path().resolve("cache"), file);
        } catch (IOException e) {
            throw new BadInputException(
                    "cannot use the temporary folder " + System.getProperty("java.io.tmpdir") + ": "
                            + FileFaults.cause(e),
                    e);
        }
        if (objection.isPresent()) {
            throw new BadInputException(objection.get().toString());
        }
    }

    private static Path unpackFelix(Path folder) throws IOException {
        Path felix = folder.resolve("felix.jar");
        try (InputStream packed = FelixStarter.class.getResourceAsStream("/META-INF/felix/felix.jar")) {
            Files.copy(Objects.requireNonNull(packed, "the jar lacks Felix"), felix);
        }
        return felix;
    }

    private static Optional<?> launch(Path felix, Path cache, Optional<Path> file) throws IOException {
        URL jar = FelixStarter.class.getProtectionDomain().getCodeSource().getLocation();
        URL[] classPath = {felix.toUri().toURL(), jar};
        try (URLClassLoader loader = new URLClassLoader(classPath, ClassLoader.getPlatformClassLoader())) {
            Callable<?> launch = (Callable<?>) loader.loadClass(LAUNCH)
                    .getConstructor(Path.class, Path.class, Optional.class)
                    .newInstance(Path.of(jar.toURI()), cache, file);
            return (Optional<?>) launch.call();
        } catch (IOException | RuntimeException e) {
            throw e;
        } catch (Exception e) {
            throw new IllegalStateException("Felix could not run the editor", e);
        }
    }
}
