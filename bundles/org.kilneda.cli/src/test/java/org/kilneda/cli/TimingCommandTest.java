package org.kilneda.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code kiln timing} answers from a stored result, and leaves it as it is. */
class TimingCommandTest {
  @TempDir private static Path folder;

  private static Case design;

  @BeforeAll
  static void route() throws IOException {
    design = new Case(folder);
    Files.writeString(
        design.file("t.blif"),
        """
        .model t
        .inputs ca cb i
        .outputs y
        .latch i p re ca 0
        .latch p q re ca 0
        .names p q m
        11 1
        .names m p n
        10 1
        .latch n r re ca 0
        .latch r y re cb 0
        .end
        """);
    Files.writeString(
        design.file("t.sdc"),
        """
        create_clock -period 10 ca
        create_clock -period 4 cb
        set_false_path -from ca -to cb
        set_multicycle_path 2 -through [get_nets m]
        set_multicycle_path 3 -to [get_cells y]
        set_max_delay 1 -from [get_cells r] -to [get_cells p]
        """);
    design.run("t.blif --sdc t.sdc").succeeds();
  }

  private static Invocation ask(String question, Object... more) {
    return design.kiln("timing t.blif --results results " + question, more);
  }

  private static List<String> linesWith(String part, Invocation answer) {
    return answer
        .succeeds()
        .out()
        .lines()
        .filter(line -> line.contains(part))
        .map(line -> line.strip().replaceAll(" +", " "))
        .toList();
  }

  @Test
  void pathsAreSelectedAndCountedPerEndpoint() {
    assertThat(linesWith("required", ask("--to r --per-endpoint 5")))
        .containsExactly(
            "10.000 required at most, by line 1 of the constraints",
            "20.000 required at most, by line 4 of the constraints",
            "20.000 required at most, by line 4 of the constraints");
    assertThat(linesWith("  from ", ask("--from q --through m --through n --per-endpoint 5")))
        .containsExactly("from q.Q[0]");
    assertThat(ask("--through n --through m").out()).contains("No such path");
    assertThat(ask("--from q").err()).doesNotContain("earlier run");
    assertThat(ask("--from p --from q").exitsWith(2).err()).contains("more than once");
    assertThat(linesWith("Hold path", ask("--hold --paths 1"))).hasSize(1);
  }

  @Test
  void crossingsAndExceptionsSayWhatIsCutAndWhatIsIdle() {
    Invocation answer = ask("--crossings --exceptions");

    assertThat(linesWith("ca -> cb", answer)).containsExactly("none none 1 0 ca -> cb");
    assertThat(linesWith("t.sdc:", answer))
        .map(line -> line.replaceAll("\\S*t.sdc:", ""))
        .containsExactly(
            "1 1 3 false path",
            "1 1 4 multicycle path",
            "1 0 5 multicycle path, overridden",
            "0 0 6 delay, matches no path");
  }

  @Test
  void otherConstraintsTimeTheSameRouting() throws IOException {
    String summary = design.result("summary.json");
    Files.writeString(design.file("fast.sdc"), "create_clock -period 0.1 {ca cb}");

    assertThat(ask("--sdc fast.sdc --fail-on-timing").exitsWith(3).out())
        .contains("0.100  required", "VIOLATED");
    assertThat(design.result("summary.json")).isEqualTo(summary);
  }

  @Test
  void filesThatAreNamedOneByOneGiveTheSamePaths() throws IOException {
    design
        .kiln(
            "run t.blif --sdc t.sdc --arch classic --grid 6x6 --clock-model route --channel-width"
                + " 12",
            "--out",
            design.file("named"),
            "--write-rr-graph",
            design.file("graph.xml"))
        .succeeds();
    String expected = design.kiln("timing t.blif --results named --verbose").succeeds().out();
    for (String extension : List.of(".net", ".place", ".route")) {
      Files.copy(design.file("named/t" + extension), design.file("copy" + extension));
    }

    Invocation answer =
        design.kiln(
            "timing t.blif --sdc t.sdc --arch classic --grid 6x6 --clock-model route --quiet --set"
                + " timing.rules=standard --net copy.net --place copy.place --route copy.route"
                + " --read-rr-graph graph.xml");

    assertThat(answer.succeeds().out()).contains("Launch clock path").isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(strings = {"--constraints", "--fix-clusters", "--skew", "--buffers", "--layout"})
  void anInputThatIsNotThereIsRefused(String flag) {
    assertThat(ask(flag + " absent").exitsWith(2).err()).contains("absent");
  }

  @Test
  void aTopModuleIsOfNoUseForANetlist() {
    assertThat(ask("--top t").err()).contains("option top is ignored");
  }

  @Test
  void aNameThatMatchesNothingAndAResultWithoutWiresAreRefused() {
    assertThat(ask("--to nowhere").exitsWith(2).err()).contains("nowhere");

    design.kiln("run t.blif --stop-after place", "--out", design.file("placed")).succeeds();
    assertThat(design.kiln("timing t.blif --results placed").exitsWith(2).err())
        .contains("no routing");
  }
}
