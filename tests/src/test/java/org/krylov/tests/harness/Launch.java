package org.krylov.tests.harness;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.concurrent.TimeUnit;

/** One start of an installation, with everything that it writes kept in a folder of its own. */
public final class Launch {
    private static final int PATIENCE_MINUTES = 10;

    private final Installation installation;
    private final Path folder;
    private final List<String> addedBundles = new ArrayList<>();
    private final List<String> javaOptions = new ArrayList<>();

    public Launch(Installation installation, String name) throws IOException {
        this.installation = installation;
        folder = Folders.fresh(name);
    }

    public Launch withBundle(String name, Path location) throws IOException {
        addedBundles.add(String.join(
                ",", name, Bundles.version(location), location.toUri().toString(), "4,false"));
        return this;
    }

    Launch withJavaOptions(String... options) {
        javaOptions.addAll(List.of(options));
        return this;
    }

    /** Skips the test unless the installation, of which this KNIME is running, has batch mode. */
    public static void assumeBatchMode(Installation installation, Knime knime) throws Exception {
        assumeTrue(
                knime.catalogue().knimeVersion().startsWith("5.8.")
                        || installation.bundles().stream()
                                .anyMatch(bundle -> bundle.name().equals("org.knime.ap.batch")),
                "From 5.9 on, batch mode needs the extension KNIME Batch Executor.");
    }

    /** Resets and runs the workflow in this folder, and does not save it. */
    public void runInBatchMode(Path workflow) throws IOException, InterruptedException {
        run(
                "org.knime.product.KNIME_BATCH_APPLICATION",
                "-reset",
                "-nosave",
                "-failonloaderror",
                "-workflowDir=" + workflow);
    }

    public Path workspace() {
        return folder.resolve("workspace");
    }

    /** What KNIME has printed. */
    public String output() throws IOException {
        return new String(Files.readAllBytes(folder.resolve("output.txt")), StandardCharsets.UTF_8);
    }

    /** Runs an Eclipse application to its end, and fails with its output unless it succeeds. */
    public void run(String application, String... arguments) throws IOException, InterruptedException {
        await(start(application, arguments));
    }

    void await(Process process) throws IOException, InterruptedException {
        if (!process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES)) {
            process.destroyForcibly();
            throw new IOException("KNIME did not end:\n" + output());
        }
        if (process.exitValue() != 0) {
            throw new IOException("KNIME ended with status " + process.exitValue() + ":\n" + output());
        }
    }

    Process start(String application, String... arguments) throws IOException {
        switchStatisticsOff();
        List<String> command = new ArrayList<>(List.of(installation.java().toString()));
        command.addAll(installation.javaOptions());
        command.addAll(List.of(
                "-Xmx1g",
                // Most starts are too short to repay the optimising compiler.
                "-XX:TieredStopAtLevel=1",
                "-Djava.awt.headless=true",
                "-Duser.home=" + Files.createDirectories(folder.resolve("home")),
                "-Djava.io.tmpdir=" + Files.createDirectories(folder.resolve("tmp"))));
        command.addAll(javaOptions);
        command.addAll(List.of("-jar", installation.launcherJar().toString(), "-nosplash", "-consoleLog"));
        command.addAll(List.of("-install", installation.home().toString()));
        command.addAll(List.of(
                "-configuration", configure().toString(), "-data", workspace().toString()));
        command.addAll(List.of("-application", application));
        command.addAll(List.of(arguments));
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("output.txt").toFile())
                .start();
        Runtime.getRuntime().addShutdownHook(new Thread(process::destroyForcibly));
        return process;
    }

    /** Without a window to ask in, KNIME sends usage statistics unless the workspace says no. */
    private void switchStatisticsOff() throws IOException {
        Folders.write(
                workspace()
                        .resolve(
                                ".metadata/.plugins/org.eclipse.core.runtime/.settings/org.knime.workbench.core.prefs"),
                "eclipse.preferences.version=1\nknime.askedToSendStatistics=true\nknime.sendAnonymousStatistics=false\n"
                        .getBytes(StandardCharsets.UTF_8));
    }

    private Path configure() throws IOException {
        Path area = folder.resolve("configuration");
        List<String> lines = new ArrayList<>(List.of("#encoding=UTF-8", "#version=1"));
        for (Installation.Bundle bundle : installation.bundles()) {
            // The drop-ins reconciler would provision into the installation's own folders.
            boolean provisions = bundle.name().equals("org.eclipse.equinox.p2.reconciler.dropins");
            lines.add(String.join(
                    ",",
                    bundle.name(),
                    bundle.version(),
                    bundle.location().toUri().toString(),
                    provisions ? "4,false" : bundle.start()));
        }
        lines.addAll(addedBundles);
        Folders.write(
                area.resolve(Installation.BUNDLE_LIST), String.join("\n", lines).getBytes(StandardCharsets.UTF_8));

        Properties properties = installation.configuration();
        properties.setProperty("org.eclipse.equinox.simpleconfigurator.configUrl", "file:" + Installation.BUNDLE_LIST);
        properties.setProperty("osgi.configuration.cascaded", "false");
        properties.setProperty("eclipse.p2.data.area", "@config.dir/../p2");
        try (OutputStream out = Files.newOutputStream(area.resolve("config.ini"))) {
            properties.store(out, null);
        }
        return area;
    }
}
