package org.kilneda.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Every flag of a command is spelled out in a test class that runs that command, and every key of
 * {@code --set} in some test. The sources are searched, since some need a display or a cluster.
 */
class FlagCoverageTest {
  private static final Pattern WORD = Pattern.compile("(?<![\\w.-])-*[a-z][\\w.-]*");
  private static final Pattern KEY_IN_HELP = Pattern.compile("(?m)(?<=^  )[a-z]+\\.[a-z-]+");

  @Test
  void everyDocumentedFlagIsPassedByATest() throws IOException {
    List<String> sources = testSources();
    Set<String> anywhere = wordsIn(sources.stream());
    Set<String> untested = new TreeSet<>();
    for (Commands command : Commands.values()) {
      Pattern runsIt =
          Pattern.compile(
              "[\" ]" + command.word() + "(\"| -| \\S+[.\"])|\\." + command.word() + "\\(\"");
      Set<String> passed = wordsIn(sources.stream().filter(runsIt.asPredicate()));
      flagsOf(command)
          .filter(flag -> !passed.contains(flag))
          .forEach(flag -> untested.add(command.word() + " " + flag));
      KEY_IN_HELP
          .matcher(Invocation.kiln(command.word(), "--help").succeeds().out())
          .results()
          .map(MatchResult::group)
          .filter(key -> !anywhere.contains(key))
          .forEach(untested::add);
    }

    assertThat(untested).isEmpty();
  }

  private static Set<String> wordsIn(Stream<String> sources) {
    return sources
        .flatMap(source -> WORD.matcher(source).results().map(MatchResult::group))
        .collect(Collectors.toSet());
  }

  private static Stream<String> flagsOf(Commands command) {
    return command == Commands.VPR
        ? Stream.of(VprFlags.STAGES, VprFlags.OBEYED, VprFlags.OPTION_KEYS.keySet())
            .flatMap(Collection::stream)
        : command.syntax().spec().options().stream()
            .filter(flag -> !flag.usageHelp())
            .map(flag -> flag.longestName());
  }

  private static List<String> testSources() throws IOException {
    List<String> sources = new ArrayList<>();
    for (String root : List.of("bundles", "tests")) {
      try (Stream<Path> files = Files.walk(Invocation.ROOT.resolve(root))) {
        for (Path file : files.filter(path -> path.toString().endsWith("Test.java")).toList()) {
          sources.add(Files.readString(file));
        }
      }
    }
    return sources;
  }
}
