package org.kilneda.benchmarks.compare;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What the commands' command lines have in common. */
final class Flags {
  private Flags() {}

  /** Returns the last value of each flag that is given; that of a switch is empty. */
  static Map<String, String> parse(List<String> args, List<String> switches, List<String> valued)
      throws BenchmarkFailure {
    Map<String, String> flags = new HashMap<>();
    Deque<String> rest = new ArrayDeque<>(args);
    while (!rest.isEmpty()) {
      String flag = rest.pop();
      if (switches.contains(flag)) {
        flags.put(flag, "");
      } else if (!valued.contains(flag)) {
        throw new BenchmarkFailure("there is no option \"" + flag + "\"");
      } else if (rest.isEmpty()) {
        throw new BenchmarkFailure(flag + " needs a value");
      } else {
        flags.put(flag, rest.pop());
      }
    }
    return flags;
  }

  /** Makes a program's path absolute. A bare name is left to be found on the PATH. */
  static String program(String name) {
    return name.contains("/") ? Path.of(name).toAbsolutePath().toString() : name;
  }
}
