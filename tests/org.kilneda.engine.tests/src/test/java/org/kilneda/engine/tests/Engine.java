package org.kilneda.engine.tests;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** Where the engine under test is. */
final class Engine {
  static final Path ROOT = Path.of(System.getProperty("kiln.root"));

  private Engine() {}

  /** Returns the bundles and their libraries: jars, or folders if Maven stops before packaging. */
  static List<Path> classPath() throws IOException {
    Path list = ROOT.resolve("tests/org.kilneda.engine.tests/target/classpath");
    return Arrays.stream(Files.readString(list).split(File.pathSeparator)).map(Path::of).toList();
  }
}
