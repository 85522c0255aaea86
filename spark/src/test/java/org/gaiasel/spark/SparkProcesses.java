package org.gaiasel.spark;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.apache.spark.launcher.JavaModuleOptions;

/** Spark's and Hadoop's programs, each in a small JVM of its own on loopback, with none of our libraries on its path. */
final class SparkProcesses implements AutoCloseable {
    private static final String NOT_IN_SPARK = ".*/(gaiasel|stil|fastdoubleparser|fastcsv|picocli|jhdf)-[^/]*";

    private final Path home;
    private final List<Process> started = new ArrayList<>();

    /** Makes the folder an installation of Spark, from which a worker starts its executors. */
    SparkProcesses(Path home) throws IOException {
        this.home = home;
        Path jars = Files.createDirectories(home.resolve("jars"));
        for (String jar : classPath(true)) {
            Path link = jars.resolve(Path.of(jar).getFileName());
            if (!Files.exists(link)) {
                Files.createSymbolicLink(link, Path.of(jar));
            }
        }
    }

    /** Returns a command that runs one of their classes, to which arguments can be added. */
    static List<String> java(String mainClass) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of(JavaModuleOptions.defaultModuleOptionArray()));
        command.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Xmx512m"));
        command.addAll(List.of("-Dspark.master.rest.enabled=false", "-cp"));
        command.addAll(List.of(String.join(File.pathSeparator, classPath(true)), mainClass));
        return command;
    }

    private static List<String> classPath(boolean isSparks) {
        return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .filter(entry -> Files.exists(Path.of(entry)))
                .filter(entry -> (entry.endsWith(".jar") && !entry.matches(NOT_IN_SPARK)) == isSparks)
                .toList();
    }

    /** Returns our classes and libraries as {@code --jars} takes them, for Spark to ship to the executors. */
    String ourJars() {
        return classPath(false).stream()
                .map(entry -> entry.endsWith(".jar") ? entry : packed(entry))
                .collect(joining(","));
    }

    private String packed(String folder) {
        String jar =
                home.resolve(Integer.toHexString(folder.hashCode()) + ".jar").toString();
        ToolProvider.findFirst("jar").orElseThrow().run(System.out, System.err, "c0f", jar, "-C", folder, ".");
        return jar;
    }

    /** Starts a program, which has a folder of this name for its files. */
    Process start(String name, String mainClass, Object... arguments) throws IOException {
        Path folder = Files.createDirectories(folder(name));
        List<String> command = java(mainClass);
        Stream.of(arguments).map(String::valueOf).forEach(command::add);
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile());
        builder.environment()
                .putAll(Map.of(
                        "JAVA_HOME", System.getProperty("java.home"),
                        "SPARK_HOME", home.toString(),
                        "SPARK_SCALA_VERSION", "2.13",
                        "SPARK_LOCAL_IP", "127.0.0.1",
                        "SPARK_LOCAL_DIRS", folder.toString(),
                        "SPARK_WORKER_DIR", folder.toString()));
        Process process = builder.start();
        started.add(process);
        return process;
    }

    Path folder(String name) {
        return home.resolve(name);
    }

    String log(String name) throws IOException {
        return Files.readString(folder(name).resolve("log"));
    }

    /** Waits for something that must come about while a program runs. */
    void await(String name, Process process, Callable<Boolean> condition) throws Exception {
        Instant end = Instant.now().plus(Duration.ofMinutes(10));
        while (!condition.call()) {
            if ((!process.isAlive() && !condition.call()) || Instant.now().isAfter(end)) {
                throw new AssertionError("waited in vain for " + name + ":\n" + log(name));
            }
            Thread.sleep(50);
        }
    }

    /** As when a machine dies: a worker goes with its executors, and none of them says goodbye. */
    static void kill(Process process) {
        List<ProcessHandle> children = process.descendants().toList();
        process.destroyForcibly();
        children.forEach(ProcessHandle::destroyForcibly);
        process.onExit().join();
    }

    @Override
    public void close() {
        started.stream().filter(Process::isAlive).forEach(SparkProcesses::kill);
    }
}
