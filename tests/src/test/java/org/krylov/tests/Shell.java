package org.krylov.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Runs a program in a folder, as a user's shell would. */
public record Shell(Path folder, List<String> program) {
    public record Result(int status, String out, String err) {
        public Result succeeds() {
            assertThat(status).as(err).isZero();
            return this;
        }
    }

    /** A copy of the built jar, alone in the folder. */
    public static Shell withJar(Path folder, String... javaOptions) throws IOException {
        Files.copy(Project.built("cli/target/krylov.jar"), folder.resolve("copy.jar"));
        List<String> program = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        program.addAll(List.of(javaOptions));
        program.addAll(List.of("-jar", "copy.jar"));
        return new Shell(folder, program);
    }

    public Process start(String arguments) throws IOException {
        List<String> command = new ArrayList<>(program);
        command.addAll(List.of(arguments.split(" ")));
        return new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(folder.resolve("stdout").toFile())
                .redirectError(folder.resolve("stderr").toFile())
                .start();
    }

    public Result await(Process process) throws IOException, InterruptedException {
        try {
            assertThat(process.waitFor(10, TimeUnit.MINUTES))
                    .as("The command ends")
                    .isTrue();
        } finally {
            process.destroy();
        }
        return new Result(process.exitValue(), read("stdout"), read("stderr"));
    }

    public Result run(String arguments) throws IOException, InterruptedException {
        return await(start(arguments));
    }

    public String read(String name) throws IOException {
        return Files.readString(folder.resolve(name));
    }
}
