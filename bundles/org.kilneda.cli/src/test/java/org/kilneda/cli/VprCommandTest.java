package org.kilneda.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.option.CommonOptions;
import org.kilneda.core.option.Option;
import org.kilneda.flow.FlowOptions;
import org.kilneda.flow.RunRequest;

/** {@code kiln vpr} works in the current folder, so each run here is a process of its own. */
class VprCommandTest {
  @TempDir Path folder;

  @BeforeEach
  void copyInputs() throws IOException {
    Files.copy(Invocation.GCD, folder.resolve("gcd.blif"));
    Files.writeString(folder.resolve("a.xml"), Invocation.kiln("architectures", "default").out());
  }

  private Invocation vpr(String flags) throws IOException, InterruptedException {
    Object[] words = ("vpr a.xml gcd.blif " + flags).strip().split(" ");
    return Invocation.process(folder, List.of(), words);
  }

  private String text(String file) throws IOException {
    return Files.readString(folder.resolve(file));
  }

  @Test
  void withNoFlagsItSearchesTheWidthAndLeavesVprsFiles() throws Exception {
    String out = vpr("").succeeds().out();

    assertThat(Folders.contents(folder))
        .containsKeys("gcd.net", "gcd.place", "gcd.route", "report_timing.setup.rpt")
        .doesNotContainKeys("summary.json", "report.html");
    assertThat(text("vpr_stdout.log")).contains(out.substring(out.indexOf("Circuit Statistics")));
    assertThat(out)
        .containsPattern("(?m)^\\s+\\.input\\s*:\\s+34$")
        .containsPattern("(?m)^Netlist inputs pins: 34$")
        .containsPattern("(?m)^Netlist clb blocks: \\d+")
        .containsPattern("(?m)^FPGA sized to \\d+ x \\d+: \\d+ grid tiles \\(auto\\)")
        .containsPattern("(?m)^Best routing used a channel width factor of \\d+\\.")
        .containsPattern("(?m)^Routing took [0-9.]+ seconds .")
        .containsPattern("(?m)^Total wirelength: \\d+, average ")
        .containsPattern("(?m)^Final critical path delay \\(least slack\\): [0-9.]+ ns")
        .endsWith("VPR succeeded\n");
  }

  @Test
  void stagesRunOneByOneGiveTheFilesOfASingleRun() throws Exception {
    String whole = vpr("--route_chan_width 60 --seed 3").succeeds().out();
    String route = text("gcd.route");
    Files.delete(folder.resolve("gcd.route"));
    Files.delete(folder.resolve("gcd.place"));

    vpr("--place --seed 3").succeeds();
    assertThat(folder.resolve("gcd.route")).doesNotExist();
    String routed = vpr("--route --route_chan_width 60").succeeds().out();
    String analysed = vpr("--analysis --route_chan_width 60").succeeds().out();

    assertThat(text("gcd.route")).isEqualTo(route);
    assertThat(routed).doesNotContain("Packing took", "Placement took", "Best routing");
    assertThat(analysed)
        .doesNotContain("Routing took")
        .contains(whole.lines().filter(line -> line.startsWith("Final")).toList());
  }

  @Test
  void filesGoWhereTheFlagsSayAndAStaleOneIsRefused() throws Exception {
    String names = "--net_file my.net --outfile_prefix p_ ";
    vpr(names + "--pack --place").succeeds();
    assertThat(text("p_gcd.place")).startsWith("Netlist_File: my.net ");
    Files.writeString(folder.resolve("my.net"), text("my.net") + "\n");

    String route = names + "--route --route_chan_width 60";
    assertThat(vpr(route).exitsWith(1).err()).contains("--verify_file_digests off");
    vpr(route + " --verify_file_digests off --write_rr_graph g.xml").succeeds();
    assertThat(Folders.contents(folder)).containsKeys("p_gcd.route", "g.xml");
  }

  @Test
  void anUnroutableDesignExitsWithTwoAndKeepsItsPlacement() throws Exception {
    assertThat(vpr("--route_chan_width 2").exitsWith(2).out())
        .contains("VPR failed to implement circuit");
    assertThat(Folders.contents(folder))
        .containsKeys("gcd.net", "gcd.place")
        .doesNotContainKey("gcd.route");
  }

  @Test
  void theCircuitsSdcFileIsPickedUp() throws Exception {
    Files.writeString(folder.resolve("gcd.sdc"), "create_clock -period 0.1 clk\n");

    assertThat(vpr("--route_chan_width 60 --terminate_if_timing_fails on").exitsWith(1).out())
        .contains("Final setup Worst Negative Slack (sWNS): -", "(sTNS): -");
  }

  @Test
  void timingThatIsNotCheckedFailsToo() throws Exception {
    Invocation run =
        vpr("--route_chan_width 60 --sdc_file none.sdc --terminate_if_timing_fails on");

    assertThat(run.exitsWith(1).err()).contains("no path has a timing requirement");
  }

  @ParameterizedTest
  @CsvSource({"gcd.place", "vpr_stdout.log"})
  void aUsersFileIsNotReplaced(String name) throws Exception {
    Files.writeString(folder.resolve(name), "mine");

    assertThat(vpr("").exitsWith(1).err()).startsWith(name + ": error: ").contains("would replace");
    assertThat(text(name)).isEqualTo("mine");
  }

  @Test
  void eachFlagReachesTheRequest() {
    RunRequest request =
        request(
            "--circuit_file other.blif --analysis --place_file p --route_file r --read_rr_graph g"
                + " --read_vpr_constraints c --fix_clusters f --device small --num_workers 3"
                + " --timing_tradeoff 0.9 --td_place_exp_last 4 --max_router_iterations 7"
                + " --astar_fac 1.5 --pres_fac_mult 2.5 --timing_report_npaths 6",
            new ArrayList<>());

    assertThat(request.inputFiles())
        .map(Path::toString)
        .containsExactly("other.blif", "a.xml", "gcd.blif.net", "p", "r", "g", "c", "f");
    assertThat(FlowOptions.settingsOf(request.options()))
        .contains(
            "layout=small",
            "threads=3",
            "place.timing-tradeoff=0.9",
            "place.criticality-exponent=4.0",
            "route.max-iterations=7",
            "route.astar-factor=1.5",
            "route.present-growth=2.5",
            "report.paths=6");
  }

  @Test
  void aFlagThatCannotBeHonouredIsAnErrorInTheLogToo() throws Exception {
    assertThat(vpr("--power --flat_routing on --seed").exitsWith(1).err())
        .contains("honour --power", "honour --flat_routing on", "--seed needs a value");
    assertThat(text("vpr_stdout.log")).contains("--flat_routing on");
    assertThat(folder.resolve("gcd.net")).doesNotExist();
  }

  @Test
  void aTuningFlagIsNamedAndOneThatChangesNothingIsNot() {
    List<Diagnostic> warnings = new ArrayList<>();

    RunRequest request =
        request("--target_ext_pin_util clb:0.8 0.9 --disp off --acc_fac 1 -j 2", warnings);

    assertThat(warnings)
        .extracting(warning -> warning.cause().split(" ")[0])
        .containsExactly("--target_ext_pin_util", "--acc_fac");
    assertThat(request.options().get(CommonOptions.THREADS)).isEqualTo(2);
  }

  @Test
  void flagsForVprsOwnChecksAndReportsDoNotStopARun() {
    List<Diagnostic> warnings = new ArrayList<>();

    request("--strict_checks off --timing_report_detail aggregated --strict_checks on", warnings);

    assertThat(warnings)
        .extracting(warning -> warning.cause().split(" ")[0])
        .containsExactly("--strict_checks", "--timing_report_detail");
  }

  @ParameterizedTest
  @CsvSource({"--seed x", "--route_chan_width -4", "--inner_num 0", "--timing_analysis maybe"})
  void aBadValueIsReportedUnderVprsNameForIt(String flags) {
    assertThatThrownBy(() -> request(flags, new ArrayList<>()))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(flags.split(" ")[0]);
  }

  @Test
  void theHelpNamesEveryFlagThatIsObeyedAndEachSetsARealOption() {
    assertThat(Invocation.kiln("vpr", "--help").succeeds().out())
        .contains(VprFlags.OBEYED)
        .contains(VprFlags.OPTION_KEYS.keySet());
    assertThat(FlowOptions.all().stream().map(Option::key))
        .containsAll(VprFlags.OPTION_KEYS.values());
  }

  private static RunRequest request(String flags, List<Diagnostic> warnings) {
    List<String> words = List.of(("a.xml gcd.blif " + flags).split(" "));
    return new VprRequest(VprArguments.parse(words, warnings::add), warnings::add).request();
  }
}
