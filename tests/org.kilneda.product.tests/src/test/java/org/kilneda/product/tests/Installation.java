package org.kilneda.product.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** An Eclipse that the build has installed, started in a process of its own. */
enum Installation {
  PRODUCT("kiln.product"),
  /** A platform without Kiln, to which the director has added the feature of the update site. */
  FROM_SITE("kiln.bare");

  /** How a process ended, and all that it printed. */
  record Ending(int exitCode, String output) {}

  private final String property;

  Installation(String property) {
    this.property = property;
  }

  /** Returns the files whose names match a pattern, in order. */
  List<Path> files(String pattern) throws IOException {
    try (Stream<Path> files = Files.walk(Path.of(System.getProperty(property)))) {
      return files.filter(file -> file.getFileName().toString().matches(pattern)).sorted().toList();
    }
  }

  private Path jarOf(String bundle) throws IOException {
    return files(Pattern.quote(bundle) + "_.*\\.jar").get(0);
  }

  /** Runs the batch application in a folder, with no display. */
  Ending batch(Path folder, String... arguments) throws IOException, InterruptedException {
    List<String> words =
        new ArrayList<>(List.of("-jar", jarOf("org.eclipse.equinox.launcher").toString()));
    Collections.addAll(words, "-application", "org.kilneda.launch.batch", "-consoleLog");
    Collections.addAll(words, "-data", folder.resolve("workspace").toString());
    Collections.addAll(words, arguments);
    return java(folder, words);
  }

  /** Starts only the framework, and has {@link BundleStates} print what it made of the bundles. */
  Ending bundleStates(Path folder) throws IOException, InterruptedException, URISyntaxException {
    Path framework = jarOf("org.eclipse.osgi");
    Path home = framework.getParent().getParent();
    Path probe =
        Path.of(BundleStates.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    return java(
        folder,
        List.of(
            "-Dosgi.install.area=file:" + home + "/",
            "-Dosgi.configuration.area=file:" + home + "/configuration/",
            "-Dosgi.framework=file:" + framework,
            "-Dosgi.instance.area=@none",
            "-cp",
            framework + File.pathSeparator + probe,
            BundleStates.class.getName()));
  }

  private static Ending java(Path folder, List<String> arguments)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    Collections.addAll(command, "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1");
    command.addAll(arguments);
    Path log = Files.createTempFile(folder, "output", ".txt");
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    builder.environment().keySet().removeAll(List.of("DISPLAY", "WAYLAND_DISPLAY"));
    Process process = builder.start();
    try {
      assertThat(process.waitFor(5, TimeUnit.MINUTES)).as("the process ends").isTrue();
      return new Ending(process.exitValue(), Files.readString(log));
    } finally {
      process.destroyForcibly();
    }
  }
}
