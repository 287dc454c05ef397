package org.krylov.tests.harness;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.ForwardingJavaFileObject;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/** Compiles sources against an installation's own classes, with the compiler and the options of the build. */
public final class Javac {
    private static final List<String> OPTIONS = List.of("--release", "17", "-g", "-proc:none", "-nowarn");
    private static final int MAJOR_VERSION_BYTE = 7;
    private static final byte JAVA_17 = 61;

    private Javac() {}

    public static void compile(Installation installation, List<Path> sources, List<Path> libraries, Path output)
            throws IOException {
        List<Path> classPath = new ArrayList<>(libraries);
        Path spare = Folders.fresh("inner-jars");
        for (Installation.Bundle bundle : installation.bundles()) {
            classPath.addAll(Bundles.classPath(bundle.location(), spare));
        }
        List<Path> files = new ArrayList<>();
        for (Path folder : sources) {
            files.addAll(Folders.files(folder, ".java"));
        }
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        try (StandardJavaFileManager manager = compiler.getStandardFileManager(null, null, StandardCharsets.UTF_8)) {
            manager.setLocationFromPaths(StandardLocation.CLASS_PATH, classPath);
            manager.setLocationFromPaths(StandardLocation.SOURCE_PATH, List.of());
            manager.setLocationFromPaths(StandardLocation.CLASS_OUTPUT, List.of(Files.createDirectories(output)));
            StringWriter messages = new StringWriter();
            var units = manager.getJavaFileObjectsFromPaths(files);
            if (!compiler.getTask(messages, new AnyVersion(manager), null, OPTIONS, null, units)
                    .call()) {
                throw new IOException("The sources do not compile against " + installation.home() + ":\n" + messages);
            }
        }
    }

    /** Lets JDK 17 read the signatures of a KNIME built for a later Java, which it refuses by their version alone. */
    private static final class AnyVersion extends ForwardingJavaFileManager<JavaFileManager> {
        AnyVersion(JavaFileManager manager) {
            super(manager);
        }

        @Override
        public Iterable<JavaFileObject> list(
                Location location, String name, Set<JavaFileObject.Kind> kinds, boolean deep) throws IOException {
            List<JavaFileObject> files = new ArrayList<>();
            for (JavaFileObject file : super.list(location, name, kinds, deep)) {
                files.add(location == StandardLocation.CLASS_PATH ? new AsJava17(file) : file);
            }
            return files;
        }

        @Override
        public String inferBinaryName(Location location, JavaFileObject file) {
            return super.inferBinaryName(location, file instanceof AsJava17 wrapped ? wrapped.original() : file);
        }
    }

    private static final class AsJava17 extends ForwardingJavaFileObject<JavaFileObject> {
        AsJava17(JavaFileObject file) {
            super(file);
        }

        JavaFileObject original() {
            return fileObject;
        }

        @Override
        public InputStream openInputStream() throws IOException {
            try (InputStream in = super.openInputStream()) {
                byte[] bytes = in.readAllBytes();
                bytes[MAJOR_VERSION_BYTE] = (byte) Math.min(bytes[MAJOR_VERSION_BYTE], JAVA_17);
                return new ByteArrayInputStream(bytes);
            }
        }
    }
}
