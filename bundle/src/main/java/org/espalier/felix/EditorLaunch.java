package org.espalier.felix;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.ServiceLoader;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.launch.FrameworkFactory;

/** One life of the framework: start it, install the bundle, call its editor, stop. The answer is the editor's objection. */
public final class EditorLaunch implements Callable<Optional<String>> {
    private static final long STOP_MILLIS = 5_000;

    private final Path jar;
    private final Path cache;
    private final Optional<Path> file;

    public EditorLaunch(Path jar, Path cache, Optional<Path> file) {
        this.jar = jar;
        this.cache = cache;
        this.file = file;
    }

    @Override
    public Optional<String> call() throws IOException, BundleException, InvalidSyntaxException, InterruptedException {
        Framework felix = ServiceLoader.load(FrameworkFactory.class, EditorLaunch.class.getClassLoader())
                .findFirst()
                .orElseThrow()
                .newFramework(configuration());
        try {
            felix.start();
            BundleContext context = felix.getBundleContext();
            // A copy, so that a new build of the jar cannot disturb an open window.
            try (InputStream bundle = Files.newInputStream(jar)) {
                context.installBundle("espalier.jar", bundle).start();
            }
            return editor(context).apply(file);
        } finally {
            felix.stop();
            felix.waitForStop(STOP_MILLIS);
        }
    }

    @SuppressWarnings("unchecked") // A service's type arguments are only a convention.
    private static Function<Optional<Path>, Optional<String>> editor(BundleContext context)
            throws InvalidSyntaxException {
        ServiceReference<?>[] found = context.getServiceReferences(Function.class.getName(), "(espalier.editor=true)");
        return (Function<Optional<Path>, Optional<String>>)
                context.getService(Objects.requireNonNull(found, "the bundle offers no editor")[0]);
    }

    private Map<String, String> configuration() throws IOException {
        Properties properties = new Properties();
        try (InputStream text = EditorLaunch.class.getResourceAsStream("/META-INF/felix/felix.properties")) {
            properties.load(Objects.requireNonNull(text, "the jar lacks the configuration of Felix"));
        }
        Map<String, String> configuration = new HashMap<>();
        properties.stringPropertyNames().forEach(name -> configuration.put(name, properties.getProperty(name)));
        configuration.put(Constants.FRAMEWORK_STORAGE, cache.toString());
        return configuration;
    }
}
