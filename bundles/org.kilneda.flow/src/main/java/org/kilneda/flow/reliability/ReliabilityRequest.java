package org.kilneda.flow.reliability;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kilneda.core.circuit.CellModel;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.diagnostic.Spelling;
import org.kilneda.core.option.Option;
import org.kilneda.core.option.Options;
import org.kilneda.core.progress.Progress;
import org.kilneda.flow.GateCircuits;
import org.kilneda.flow.RunRequest;
import org.kilneda.formats.figures.SignalFile;
import org.kilneda.reliability.GateNetlist;
import org.kilneda.reliability.ReliabilityOptions;

/**
 * What to assess.
 *
 * @param probabilities a file with those of some inputs
 * @param faultRates a file with those of some gates, each by the name of its output
 */
public record ReliabilityRequest(
    Path circuit, Optional<Path> probabilities, Optional<Path> faultRates, Options options) {
  /** The flags of the two files, without their dashes. */
  public static final String PROBABILITIES = "probabilities";

  public static final String FAULT_RATES = "fault-rates";

  /** Returns the options that a request may have. */
  public static List<Option<?>> known() {
    return ReliabilityOptions.ALL;
  }

  /** Returns {@code NAME.reliability}. */
  public Path defaultFolder() {
    return Path.of(RunRequest.nameOf(circuit) + ".reliability");
  }

  List<Path> files() {
    return Stream.concat(
            GateCircuits.filesOf(circuit, Optional.empty()).stream(),
            Stream.of(probabilities, faultRates).flatMap(Optional::stream))
        .toList();
  }

  /**
   * Reads the files.
   *
   * @throws InputException if one is wrong, or the circuit has a combinational loop or no gate
   */
  public GateNetlist read(Progress progress, DiagnosticSink diagnostics) {
    progress.begin("read");
    Circuit read = GateCircuits.require(circuit, GateCircuits.Buffers.KEPT, progress, diagnostics);
    IntPredicate isGate =
        net -> read.model(read.atomOf(read.driver(net))).kind() == CellModel.Kind.LUT;
    double[] chances =
        IntStream.range(0, read.netCount())
            .mapToDouble(
                net ->
                    options.get(
                        isGate.test(net)
                            ? ReliabilityOptions.FAULT_RATE
                            : ReliabilityOptions.INPUT_PROBABILITY))
            .toArray();
    probabilities.ifPresent(
        file -> apply(file, read, isGate.negate(), "input or register", chances));
    faultRates.ifPresent(file -> apply(file, read, isGate, "gate", chances));
    GateNetlist netlist = GateNetlist.of(read, net -> chances[net]);
    if (netlist.size() == 0) {
      throw new InputException(
          "reliability.no-gates",
          Location.of(circuit),
          "no output depends on a gate",
          "Give a netlist with logic in it.");
    }
    if (IntStream.range(0, read.atomCount())
        .anyMatch(atom -> read.model(atom).kind() == CellModel.Kind.BLACK_BOX)) {
      diagnostics.report(
          Diagnostic.warning(
              "reliability.hard-blocks",
              Location.of(circuit),
              "the circuit is cut at its hard blocks as at its registers, and they never fail",
              "To count their gates, synthesise it for an architecture without any."));
    }
    return netlist;
  }

  private static void apply(
      Path file, Circuit circuit, IntPredicate suits, String noun, double[] chances) {
    Map<String, Integer> nets = new HashMap<>();
    IntStream.range(0, chances.length)
        .filter(suits)
        .forEach(net -> nets.put(circuit.netName(net), net));
    for (SignalFile.Entry entry : SignalFile.readProbabilities(file)) {
      if (nets.containsKey(entry.name())) {
        chances[nets.get(entry.name())] = entry.probability();
      } else if (!circuit.sweptPorts().contains(entry.name())) {
        throw new InputException(
            "reliability.unknown-name",
            entry.location(),
            "the circuit has no " + noun + " \"" + entry.name() + "\"",
            Spelling.hint(entry.name(), new TreeSet<>(nets.keySet()))
                + "Name the signal that it drives. Logic that reaches no output has been removed.");
      }
    }
  }
}
