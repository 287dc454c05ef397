package org.krylov.tests.harness;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Stream;

/** A KNIME installation: the folder that holds {@code plugins} and {@code configuration}. */
public record Installation(Path home) {
    static final String ABSENT =
            "No KNIME installation: set KNIME_HOME to one, or put its 'knime' launcher on the PATH.";

    static final String BUNDLE_LIST = "org.eclipse.equinox.simpleconfigurator/bundles.info";

    /** An installed bundle. The start level and flag are kept as the installation spells them. */
    record Bundle(String name, String version, Path location, String start) {}

    /** The installation that the environment names. A KNIME_HOME that holds none is a mistake, and fails. */
    public static Optional<Installation> find() throws IOException {
        String named = System.getenv("KNIME_HOME");
        if (named != null && !named.isBlank()) {
            return Optional.of(around(Path.of(named))
                    .orElseThrow(() -> new IOException("KNIME_HOME holds no KNIME installation: " + named)));
        }
        for (String folder : System.getenv().getOrDefault("PATH", "").split(File.pathSeparator)) {
            for (String name : List.of("knime", "knime.exe")) {
                File launcher = new File(folder, name);
                if (launcher.isFile()) {
                    return around(launcher.toPath().toRealPath().getParent());
                }
            }
        }
        return Optional.empty();
    }

    public static Installation require() throws IOException {
        return find().orElseThrow(() -> new IOException(ABSENT));
    }

    /** On macOS the installation lies inside the application folder, beside the launcher's folder. */
    private static Optional<Installation> around(Path folder) {
        return Stream.of(".", "Contents/Eclipse", "../Eclipse")
                .map(relative -> folder.resolve(relative).toAbsolutePath().normalize())
                .filter(home -> Files.isRegularFile(home.resolve("configuration/config.ini")))
                .findFirst()
                .map(Installation::new);
    }

    /** The installed bundles, without an installed release of ours, which would hide the one under test. */
    List<Bundle> bundles() throws IOException {
        List<Bundle> bundles = new ArrayList<>();
        for (String line : Files.readAllLines(home.resolve("configuration").resolve(BUNDLE_LIST))) {
            if (!line.isBlank() && !line.startsWith("#") && !line.startsWith("org.krylov.")) {
                String[] fields = line.split(",", 4);
                bundles.add(new Bundle(fields[0], fields[1], locate(fields[2]), fields[3]));
            }
        }
        return bundles;
    }

    private Path locate(String location) {
        return location.startsWith("file:/")
                ? Path.of(URI.create(location.replace(" ", "%20")))
                : home.resolve(location.replaceFirst("^file:", ""));
    }

    Properties configuration() throws IOException {
        Properties properties = new Properties();
        try (InputStream in = Files.newInputStream(home.resolve("configuration/config.ini"))) {
            properties.load(in);
        }
        return properties;
    }

    /** KNIME's own Java, or the one that runs the tests where KNIME names none. */
    Path java() throws IOException {
        Path named = home.resolve(option("-vm").orElse(System.getProperty("java.home")));
        // The option may name the program, its folder, the Java home, or the virtual machine's library.
        for (Path folder = named; folder != null; folder = folder.getParent()) {
            for (String program : List.of("java", "java.exe", "bin/java", "bin/java.exe")) {
                if (Files.isRegularFile(folder.resolve(program))) {
                    return folder.resolve(program);
                }
            }
        }
        throw new IOException("No Java at " + named);
    }

    Path launcherJar() throws IOException {
        Optional<String> named = option("-startup");
        if (named.isPresent()) {
            return home.resolve(named.get().replaceFirst("^\\.\\./Eclipse/", ""));
        }
        try (var jars = Files.newDirectoryStream(home.resolve("plugins"), "org.eclipse.equinox.launcher_*.jar")) {
            return jars.iterator().next();
        }
    }

    List<String> javaOptions() throws IOException {
        return ini().stream().dropWhile(line -> !line.equals("-vmargs")).skip(1).toList();
    }

    private Optional<String> option(String name) throws IOException {
        return ini().stream().dropWhile(line -> !line.equals(name)).skip(1).findFirst();
    }

    private List<String> ini() throws IOException {
        return Files.readAllLines(home.resolve("knime.ini")).stream()
                .map(String::strip)
                .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                .toList();
    }
}
