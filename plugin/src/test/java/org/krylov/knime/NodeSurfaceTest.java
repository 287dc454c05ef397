package org.krylov.knime;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.annotation.Annotation;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.persistence.Persist;

/**
 * What a saved workflow knows of the nodes stays: classes, ports, views, settings keys and choices. A factory cannot run
 * without KNIME, so its ports are read from its source.
 */
class NodeSurfaceTest {
    private static final Path LISTING = Path.of("src/test/surface/nodes.txt");
    private static final Pattern REGISTERED =
            Pattern.compile("(factory-class|objectClass|specClass)=\"(org\\.krylov\\.[\\w.]+)\"");
    private static final Pattern PORT = Pattern.compile(
            "\\.add(Input|Output)(Table|Port|Image)(Group)?\\(\\s*\"([^\"]*)\"(.*?)(?=\\.add(?:Input|Output)|\\.model\\()",
            Pattern.DOTALL);
    private static final Pattern PARAMETERS = Pattern.compile("\\.model\\(\\s*(\\w+)\\.class");

    private final List<String> facts = new ArrayList<>();

    @Test
    void keepsEveryNodePortAndSetting() throws Exception {
        for (MatchResult entry : find(REGISTERED, Files.readString(Path.of("plugin.xml")))) {
            Class<?> type = load(entry.group(2));
            facts.add(type.getName() + " is registered as " + entry.group(1));
            if (entry.group(1).equals("factory-class")) {
                listPorts(type);
                listSettings(type.getSimpleName() + " setting ", parameters(type));
            }
        }
        Files.write(Files.createDirectories(Path.of("target")).resolve(LISTING.getFileName()), new TreeSet<>(facts));
        assertThat(Files.readAllLines(LISTING))
                .isNotEmpty()
                .filteredOn(promised -> !facts.contains(promised))
                .isEmpty();
    }

    private void listPorts(Class<?> factory) throws Exception {
        String node = factory.getSimpleName();
        int inputs = 0;
        int needed = 0;
        int outputs = 0;
        for (MatchResult port : find(PORT, source(factory))) {
            boolean input = port.group(1).equals("Input");
            needed += input && !port.group(5).contains("optional") ? 1 : 0;
            facts.add(node + (input ? " input " + ++inputs : " output " + ++outputs) + ": " + port.group(4)
                    + (port.group(5).contains("ModelPort")
                            ? ", a model"
                            : port.group(2).equals("Image") ? ", an image" : ", a table"));
        }
        facts.add(node + " needs " + needed + " of its inputs connected");
        if (factory.getSuperclass().getSimpleName().equals("PageNodeFactory")) {
            facts.add(node + " has a view");
        }
    }

    private static Class<?> parameters(Class<?> factory) throws Exception {
        String source = source(factory);
        List<MatchResult> named = find(PARAMETERS, source);
        assertThat(named).as("The parameters of %s", factory).hasSize(1);
        String name = named.get(0).group(1);
        List<MatchResult> imported = find(Pattern.compile("import ([\\w.]+\\." + name + ");"), source);
        return load(
                imported.isEmpty()
                        ? factory.getPackageName() + "." + name
                        : imported.get(0).group(1));
    }

    private void listSettings(String path, Class<?> parameters) throws Exception {
        for (Field field : parameters.getDeclaredFields()) {
            Persist persist = field.getAnnotation(Persist.class);
            if (persist != null && NodeParameters.class.isAssignableFrom(field.getType())) {
                listSettings(path + persist.configKey() + "/", field.getType());
            } else if (persist != null) {
                listValues(path + persist.configKey() + ": ", field);
            }
            for (Annotation annotation : field.getAnnotations()) {
                if (annotation.annotationType().getSimpleName().equals("Migration")) {
                    listMigrated(path, (Class<?>)
                            annotation.annotationType().getMethod("value").invoke(annotation));
                }
            }
        }
    }

    private void listValues(String setting, Field field) {
        if (field.getType().isEnum()) {
            for (Object choice : field.getType().getEnumConstants()) {
                facts.add(setting + "may be " + ((Enum<?>) choice).name());
            }
        } else {
            facts.add(setting + field.getGenericType().getTypeName().replaceAll("\\w+\\.", ""));
        }
    }

    /** A key that a migration names is still read. That it is read rightly is for the saved workflows to show. */
    private void listMigrated(String path, Class<?> migration) throws Exception {
        for (MatchResult key : find(Pattern.compile("\"(\\w+)\""), source(migration.getNestHost()))) {
            if (!source(migration.getNestHost()).contains("configKey = " + key.group())) {
                Files.readAllLines(LISTING).stream()
                        .filter(fact -> fact.startsWith(path + key.group(1) + ": "))
                        .forEach(facts::add);
            }
        }
    }

    private static Class<?> load(String name) throws ClassNotFoundException {
        return Class.forName(name, false, NodeSurfaceTest.class.getClassLoader());
    }

    private static String source(Class<?> type) throws Exception {
        return Files.readString(Path.of("src/main/java", type.getName().replace('.', '/') + ".java"));
    }

    private static List<MatchResult> find(Pattern pattern, String text) {
        return pattern.matcher(text).results().toList();
    }
}
