package org.kilneda.formats.blif;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kilneda.formats.internal.InputFile;

/** The atoms and nets that VPR's packings name are exactly those of our circuits. */
class ReferencePackingTest {
  /** A primitive is a block without a mode. */
  private static final Pattern ATOM =
      Pattern.compile("<block name=\"([^\"]+)\" instance=\"[^\"]+\">");

  private static final Pattern PORT = Pattern.compile("<port name=\"[^\"]+\">([^<]*)</port>");

  @ParameterizedTest
  @CsvSource({
    "data/mcnc4/tseng.blif, reference/tseng/tseng.net.gz",
    "data/hard/diffeq1.blif.gz, reference/diffeq1/diffeq1.net.gz"
  })
  void namesAgree(String blif, String packing) {
    Path shared = Lowered.root().resolve("../shared");
    assumeTrue(Files.exists(shared.resolve(packing)));
    String xml = InputFile.open(shared.resolve(packing)).text();
    String clusters = xml.substring(xml.indexOf("</clocks>"));

    Lowered lowered = Lowered.of(InputFile.open(shared.resolve(blif)).text());

    assertThat(new TreeSet<>(lowered.atoms())).isEqualTo(names(firstGroups(ATOM, clusters)));
    Stream<String> pins =
        firstGroups(PORT, clusters).flatMap(port -> Stream.of(port.strip().split("\\s+")));
    assertThat(new TreeSet<>(lowered.nets()))
        .isEqualTo(names(pins.filter(pin -> !pin.contains("-&gt;"))));
  }

  private static Stream<String> firstGroups(Pattern pattern, String text) {
    return pattern.matcher(text).results().map((MatchResult match) -> match.group(1));
  }

  private static Set<String> names(Stream<String> words) {
    return words
        .filter(word -> !word.equals("open"))
        .collect(Collectors.toCollection(TreeSet::new));
  }
}
