package org.krylov.tests.harness;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;

/** Reads bundles, which are jars or folders. */
final class Bundles {
    private Bundles() {}

    static String version(Path bundle) throws IOException {
        return headers(bundle).getValue("Bundle-Version");
    }

    /** Where a compiler finds the bundle's classes. Jars inside a jar are copied into the spare folder. */
    static List<Path> classPath(Path bundle, Path spare) throws IOException {
        String header = headers(bundle).getValue("Bundle-ClassPath");
        List<Path> entries = new ArrayList<>();
        for (String part : (header == null ? "." : header).split(",")) {
            String entry = part.strip();
            if (entry.equals(".")) {
                entries.add(bundle);
            } else if (Files.isDirectory(bundle)) {
                entries.add(bundle.resolve(entry));
            } else {
                try (FileSystem jar = FileSystems.newFileSystem(bundle)) {
                    if (Files.isRegularFile(jar.getPath(entry))) {
                        Path copy = spare.resolve(bundle.getFileName()).resolve(entry);
                        entries.add(Folders.write(copy, Files.readAllBytes(jar.getPath(entry))));
                    }
                }
            }
        }
        return entries.stream().filter(Files::exists).toList();
    }

    private static Attributes headers(Path bundle) throws IOException {
        if (Files.isDirectory(bundle)) {
            try (InputStream in = Files.newInputStream(bundle.resolve(JarFile.MANIFEST_NAME))) {
                return new Manifest(in).getMainAttributes();
            }
        }
        try (JarFile jar = new JarFile(bundle.toFile(), false)) {
            return jar.getManifest().getMainAttributes();
        }
    }
}
