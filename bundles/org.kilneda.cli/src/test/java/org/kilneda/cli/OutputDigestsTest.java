package org.kilneda.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kilneda.core.diagnostic.SourceFile;

/**
 * Pins a digest of every output of runs that cover the flows, so that a change of structure is seen
 * to change no result. After a change that is meant to, {@code -Dkiln.regenerate=true} records them
 * anew.
 */
class OutputDigestsTest {
  private static final Path PINNED =
      Invocation.ROOT.resolve("bundles/org.kilneda.cli/src/test/resources/digests.txt");

  /** Each is the folder of results, then the arguments. Later runs read what earlier ones wrote. */
  private static final List<String> RUNS =
      List.of(
          "default gcd.blif --period 8",
          "textbook gcd.blif --arch classic --flow textbook --channel-width 12",
          "stochastic gcd.blif --flow stochastic --period 8 --monte-carlo 200 --set"
              + " ssta.affine=safe",
          "published counter.blif --flow textbook --ssta --set pack.weights=statistical"
              + " --set place.weights=statistical --set route.weights=statistical",
          "narrowest counter.blif --channel-width min --set route.margin=1.3 --seed 3",
          "directed tutorial.kiln",
          "packed gcd.blif --stop-after pack --ssta",
          "placed gcd.blif --stop-after place --placer macro --set report.disturbance=on",
          "incremental gcd.blif --period 7 --from default.out --effort fast",
          "read gcd.blif --net default.out/gcd.net --place default.out/gcd.place --route"
              + " default.out/gcd.route",
          "power gcd.blif --arch classic --set power.budget=99 --set power.weight=0.5"
              + " --set report.patterns=on",
          "clocked gcd.blif --period 7 --retime aware --set skew.method=statistical",
          "island counter.blif --set arch.k=4 --placer partition+greedy-anneal",
          "bookshelf sum.aux");

  @TempDir private Path scratch;

  @Test
  void everyOutputIsAsRecorded() throws IOException {
    for (String folder : List.of("examples", "examples/bookshelf")) {
      for (Map.Entry<String, String> file :
          Folders.contents(Invocation.ROOT.resolve(folder)).entrySet()) {
        Files.writeString(scratch.resolve(file.getKey()), file.getValue());
      }
    }
    List<String> digests = new ArrayList<>();
    for (String run : RUNS) {
      String[] words = run.split(" ", 2);
      Path out = scratch.resolve(words[0] + ".out");
      Invocation done = new Case(scratch).kiln("run " + words[1], "--out", out).succeeds();
      Map<String, String> outputs = Folders.contents(out);
      outputs.put("(output)", done.out());
      outputs.put("(messages)", done.err());
      outputs.forEach((name, text) -> digests.add(words[0] + " " + name + " " + digestOf(text)));
    }
    if (Boolean.getBoolean("kiln.regenerate")) {
      Files.write(PINNED, digests);
    }

    assertThat(digests).containsExactlyElementsOf(Files.readAllLines(PINNED));
  }

  /** Leaves out what differs between two runs: folders, run times, and the record of the inputs. */
  private String digestOf(String text) {
    String repeatable =
        text.replace(scratch.toString(), "")
            .replaceAll("(?s)\"seconds\": \\{.*|<h2>Run time</h2>.*?</table>", "")
            .replaceAll("(?m)^  time .*", "");
    byte[] digest = SourceFile.newDigest().digest(repeatable.getBytes(StandardCharsets.UTF_8));
    return HexFormat.of().formatHex(digest, 0, 8);
  }
}
