package org.espalier.bundle;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.ServiceLoader;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkEvent;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.launch.FrameworkFactory;

/** The release of Felix that is on the class path, running, with ways to put bundles into it. */
final class TestFramework implements AutoCloseable {
    static final Path JAR = Path.of("target", "espalier.jar").toAbsolutePath();
    static final String API = "org.espalier,org.espalier.model,org.espalier.host";

    private final Framework felix;
    private final List<Throwable> errors = new ArrayList<>();

    private TestFramework(Path cache, Map<String, String> settings) throws BundleException {
        Map<String, String> configuration = new HashMap<>(settings);
        configuration.put(Constants.FRAMEWORK_STORAGE, cache.toString());
        configuration.put("felix.service.urlhandlers", "false");
        configuration.put("felix.resolver.parallelism", "1");
        configuration.merge(Constants.FRAMEWORK_BOOTDELEGATION, "org.assertj.*", (a, b) -> a + "," + b);
        configuration.put(Constants.FRAMEWORK_BUNDLE_PARENT, Constants.FRAMEWORK_BUNDLE_PARENT_FRAMEWORK);
        felix = ServiceLoader.load(FrameworkFactory.class)
                .findFirst()
                .orElseThrow()
                .newFramework(configuration);
        felix.start();
        context().addFrameworkListener(event -> {
            if (event.getType() == FrameworkEvent.ERROR) {
                errors.add(event.getThrowable());
            }
        });
        assertThat(felix.getVersion()).hasToString(System.getProperty("felix.release"));
    }

    /** Returns one that, like Cytoscape's, knows nothing of Espalier. */
    static TestFramework plain(Path cache) throws BundleException {
        return new TestFramework(cache, Map.of());
    }

    /** Returns one that is configured as by the editor command. */
    static TestFramework forEditor(Path cache) throws BundleException, IOException {
        Properties properties = new Properties();
        try (InputStream text = Files.newInputStream(Path.of("..", "manifest", "felix.properties"))) {
            properties.load(text);
        }
        Map<String, String> settings = new HashMap<>();
        properties.stringPropertyNames().forEach(name -> settings.put(name, properties.getProperty(name)));
        return new TestFramework(cache, settings);
    }

    BundleContext context() {
        return felix.getBundleContext();
    }

    Bundle installEspalier() throws BundleException {
        return context().installBundle(JAR.toUri().toString());
    }

    /** Starts a bundle that holds the package {@code inside} and imports these packages. */
    Bundle startClient(String imports) throws BundleException, IOException {
        return start(
                "client",
                Map.of(Constants.IMPORT_PACKAGE, imports + ",org.osgi.framework"),
                Path.of("target", "test-classes"),
                "org/espalier/bundle/inside");
    }

    /** Starts a bundle made of these headers and of the given folders under a class folder. */
    Bundle start(String name, Map<String, String> headers, Path classes, String... folders)
            throws BundleException, IOException {
        Manifest manifest = new Manifest();
        Attributes main = manifest.getMainAttributes();
        main.put(Attributes.Name.MANIFEST_VERSION, "1.0");
        main.putValue(Constants.BUNDLE_MANIFESTVERSION, "2");
        main.putValue(Constants.BUNDLE_SYMBOLICNAME, name);
        headers.forEach(main::putValue);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JarOutputStream jar = new JarOutputStream(bytes, manifest)) {
            for (String folder : folders) {
                try (Stream<Path> files = Files.walk(classes.resolve(folder))) {
                    for (Path file : files.filter(Files::isRegularFile).toList()) {
                        jar.putNextEntry(
                                new JarEntry(classes.relativize(file).toString().replace('\\', '/')));
                        Files.copy(file, jar);
                    }
                }
            }
        }
        Bundle bundle = context().installBundle(name, new ByteArrayInputStream(bytes.toByteArray()));
        bundle.start();
        return bundle;
    }

    /** Runs a bundle's own copy of a class, made from the bundle's context. */
    static void runIn(Bundle bundle, Class<? extends Runnable> type) throws ReflectiveOperationException {
        ((Runnable) bundle.loadClass(type.getName())
                        .getConstructor(BundleContext.class)
                        .newInstance(bundle.getBundleContext()))
                .run();
    }

    /** Returns the services of this interface, highest ranking first. */
    List<ServiceReference<?>> services(String type) throws InvalidSyntaxException {
        ServiceReference<?>[] found = context().getAllServiceReferences(type, null);
        return found == null
                ? List.of()
                : Stream.of(found).sorted((a, b) -> b.compareTo(a)).toList();
    }

    @Override
    public void close() throws BundleException {
        felix.stop();
        try {
            assertThat(felix.waitForStop(30_000).getType()).isEqualTo(FrameworkEvent.STOPPED);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        assertThat(errors).isEmpty();
    }
}
