package org.kilneda.flow.internal.postroute;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kilneda.core.constraint.Check;
import org.kilneda.core.constraint.Clock;
import org.kilneda.core.constraint.Derivation;
import org.kilneda.core.constraint.GatingMargin;
import org.kilneda.core.constraint.PathEnd;
import org.kilneda.core.constraint.PortDelay;
import org.kilneda.core.constraint.TimingConstraints;
import org.kilneda.core.constraint.Transition;
import org.kilneda.core.constraint.Uncertainty;
import org.kilneda.timing.signoff.ConstrainedGraph;

/** Writes the constraints that a design was timed with, in the names of its post-route netlist. */
final class SdcWriter {
  private final CellNetlist netlist;
  private final SdcObjects objects;
  private final ConstrainedGraph checks;
  private final TimingConstraints constraints;
  private final List<Clock> clocks;
  private final double standInPeriodNs;

  /** Takes the period to give each clock that has none, which SDC cannot say. */
  SdcWriter(
      CellNetlist netlist, SdcObjects objects, ConstrainedGraph checks, double standInPeriodNs) {
    this.netlist = netlist;
    this.objects = objects;
    this.checks = checks;
    this.standInPeriodNs = standInPeriodNs;
    constraints = checks.setup().constraints();
    clocks = constraints.withDefaultPeriod(standInPeriodNs).clocks();
  }

  Stream<String> lines() {
    return Stream.of(
            head(),
            IntStream.range(0, clocks.size()).boxed().flatMap(this::clock),
            uncertainties(),
            constraints.gatingMargins().stream().flatMap(this::gatingMargin),
            constraints.portDelays().stream().filter(this::isHeeded).map(this::portDelay),
            constraints.caseLevels().entrySet().stream().map(this::caseLevel),
            new UntimedArcs(netlist, objects, checks).lines(),
            new FalseChecks(netlist, objects, checks).lines(),
            new SdcExceptions(objects, checks.graph()).linesOf(constraints.exceptions()))
        .flatMap(part -> part);
  }

  /**
   * Returns the comments and settings at the top. They choose on-chip variation where Kiln does,
   * since only then does OpenSTA set a clock's latest way against its earliest.
   */
  private Stream<String> head() {
    List<String> head = new ArrayList<>();
    head.add("# The constraints that Kiln has timed the routed design with. Times are in ns.");
    if (!constraints.clocks().stream().allMatch(Clock::hasPeriod)) {
      String ns = Numerals.ofConstraint(standInPeriodNs);
      head.add("# A clock that had no period has that of the critical path, " + ns + " ns.");
    }
    String analysis = checks.hasClockSpread() ? "on_chip_variation" : "bc_wc";
    head.add("set_operating_conditions -analysis_type " + analysis);
    if (clocks.stream().allMatch(CellNetlist::isDefault)) {
      head.add("set ::sta_gated_clock_checks_enabled 0");
    }
    return head.stream();
  }

  private Stream<String> clock(int index) {
    Clock clock = clocks.get(index);
    String name = "-name {" + objects.clockName(index) + "}";
    String self = objects.clocks(List.of(index));
    String form =
        clock
            .derivation()
            .map(derivation -> "create_generated_clock " + name + generation(clock, derivation))
            .orElse("create_clock " + name + waveform(clock));
    List<String> lines = new ArrayList<>();
    if (clock.sourcePins().isEmpty()) {
      lines.add(form);
    } else {
      lines.add(form + " -add " + objects.sources(clock.sourcePins()));
      lines.add("set_propagated_clock " + self);
    }
    if (clock.derivation().isEmpty()
        && (clock.earlyLatencyNs() != 0 || clock.lateLatencyNs() != 0)) {
      lines.add(command("set_clock_latency -source -early", clock.earlyLatencyNs(), self));
      lines.add(command("set_clock_latency -source -late", clock.lateLatencyNs(), self));
    }
    return lines.stream();
  }

  private static String waveform(Clock clock) {
    return " -period %s -waveform {%s %s}"
        .formatted(
            Numerals.ofConstraint(clock.periodNs()),
            Numerals.ofConstraint(clock.riseNs()),
            Numerals.ofConstraint(clock.fallNs()));
  }

  private String generation(Clock clock, Derivation derivation) {
    Clock master = clocks.get(derivation.master());
    return " -source %s -master_clock %s %s"
        .formatted(
            objects.sources(master.sourcePins().subList(0, 1)),
            objects.clocks(List.of(derivation.master())),
            new GeneratedClockForm(clock, master, derivation).options());
  }

  /**
   * Returns the commands for the uncertainties, with those between two clocks last, since they beat
   * the others.
   *
   * <p>OpenSTA takes an edge only between two clocks. So if an uncertainty without {@code -from} is
   * for one edge, each without {@code -from} is given from all clocks, and the last of them still
   * counts.
   */
  private Stream<String> uncertainties() {
    List<Uncertainty> all = constraints.uncertainties();
    List<Uncertainty> simple = all.stream().filter(given -> given.from().isAnywhere()).toList();
    Predicate<Uncertainty> isForBothEdges = given -> given.to().transition() == Transition.ANY;
    Stream<Uncertainty> pairs =
        Stream.concat(
            simple.stream().allMatch(isForBothEdges) ? Stream.empty() : simple.stream(),
            all.stream().filter(given -> !given.from().isAnywhere()));
    return Stream.concat(
        simple.stream()
            .filter(isForBothEdges)
            .map(given -> uncertainty(given, clocksAt(given.to()))),
        pairs.map(given -> uncertainty(given, pairOf(given))));
  }

  private static String uncertainty(Uncertainty given, String clocks) {
    return command("set_clock_uncertainty " + flagOf(given.check()), given.marginNs(), clocks);
  }

  private String pairOf(Uncertainty given) {
    String from = SdcExceptions.option("from", given.from().transition(), clocksAt(given.from()));
    String to = SdcExceptions.option("to", given.to().transition(), clocksAt(given.to()));
    return (from + to).strip();
  }

  private String clocksAt(PathEnd end) {
    return end.isAnywhere() ? "[all_clocks]" : objects.clocks(end.clocks());
  }

  private Stream<String> gatingMargin(GatingMargin given) {
    PathEnd gates = given.gates();
    List<String> targets = new ArrayList<>();
    if (gates.isAnywhere()) {
      targets.add("");
    }
    if (!gates.clocks().isEmpty()) {
      targets.add(objects.clocks(gates.clocks()));
    }
    if (!gates.pins().isEmpty()) {
      targets.add(objects.pins(gates.pins()));
    }
    return targets.stream()
        .map(
            on -> command("set_clock_gating_check " + flagOf(given.check()), given.marginNs(), on));
  }

  /**
   * Returns false for the delay of a clock's own input relative to that clock, which Kiln ignores.
   */
  private boolean isHeeded(PortDelay delay) {
    return !netlist.circuit().isDriver(delay.pin())
        || !clocks.get(delay.clock()).sourcePins().contains(delay.pin());
  }

  private String portDelay(PortDelay delay) {
    String options =
        (netlist.circuit().isDriver(delay.pin()) ? "set_input_delay" : "set_output_delay")
            + " -add_delay -clock "
            + objects.clocks(List.of(delay.clock()))
            + (delay.fallingEdge() ? " -clock_fall" : "")
            + (delay.check() == Check.SETUP ? " -max" : " -min");
    return command(options, delay.delayNs(), objects.pins(List.of(delay.pin())));
  }

  private String caseLevel(Map.Entry<Integer, Boolean> held) {
    return command(
        "set_case_analysis", held.getValue() ? 1 : 0, objects.pins(List.of(held.getKey())));
  }

  private static String command(String options, double value, String objects) {
    return (options + " " + Numerals.ofConstraint(value) + " " + objects).strip();
  }

  static String flagOf(Check check) {
    return check == Check.SETUP ? "-setup" : "-hold";
  }
}
