package org.kilneda.explore.power;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.kilneda.core.circuit.CellModel;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.circuit.PortKind;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.logic.Combinational;
import org.kilneda.core.logic.Cover;
import org.kilneda.formats.figures.SignalFile;

/**
 * The transitions of each net in a clock cycle. Those that are not given come from simulating 64
 * random streams without delays, so glitches are not counted.
 */
public final class Activity {
  private static final int SETTLING_CYCLES = 64;
  private static final int CYCLES = 256;
  private static final double CLOCK = 2;

  /** No net may outweigh all the others on its block. */
  private static final double HEAVIEST = 8;

  private final Circuit circuit;
  private final double[] density;

  /** A net that is 1 with a probability, and changes with another. */
  private record Stimulus(int net, double probability, double density) {
    long next(long now, SplittableRandom random) {
      long changes = 0;
      for (int bit = 0; bit < Long.SIZE; bit++) {
        double stay = (now >>> bit & 1) == 1 ? probability : 1 - probability;
        changes |= 2 * stay * random.nextDouble() < density || stay == 0 ? 1L << bit : 0;
      }
      return now ^ changes;
    }
  }

  /** How the black boxes of one model, which are flip-flops, take a clock edge. */
  @FunctionalInterface
  public interface NextState {
    /** Takes and returns 64 samples in each word, with the levels by port of the model. */
    long of(IntToLongFunction levels, long state);
  }

  /** Finds the activities of a circuit in which no black box is known to be a flip-flop. */
  public Activity(
      Circuit circuit,
      List<SignalFile.Entry> given,
      double inputDensity,
      DiagnosticSink diagnostics) {
    this(circuit, Map.of(), given, inputDensity, diagnostics);
  }

  /**
   * Finds the activities.
   *
   * @param given the figures of some nets, which are taken as they are and drive the rest
   * @param diagnostics is warned of names that the circuit lacks
   */
  public Activity(
      Circuit circuit,
      Map<CellModel, NextState> flipFlops,
      List<SignalFile.Entry> given,
      double inputDensity,
      DiagnosticSink diagnostics) {
    this.circuit = circuit;
    density = new double[circuit.netCount()];
    Map<Integer, Stimulus> stimuli = stimuliOf(given, diagnostics);
    Map<Integer, Stimulus> stated = Map.copyOf(stimuli);
    Combinational logic = Combinational.of(circuit);
    Map<Integer, NextState> registers = new HashMap<>();
    for (int net : logic.starts()) {
      int atom = circuit.atomOf(circuit.driver(net));
      if (circuit.model(atom).kind() == CellModel.Kind.LATCH && circuit.findPin(atom, 0, 0) >= 0) {
        registers.put(net, (levels, state) -> levels.applyAsLong(0));
      } else if (flipFlops.containsKey(circuit.model(atom))) {
        registers.put(net, flipFlops.get(circuit.model(atom)));
      } else {
        stimuli.putIfAbsent(
            net, new Stimulus(net, 0.5, circuit.isConstant(net) ? 0 : inputDensity));
      }
    }
    if (stated.size() < density.length) {
      simulate(
          logic.covers().stream().filter(cover -> !stimuli.containsKey(cover.output())).toList(),
          registers,
          stimuli.values());
    }
    IntStream.range(0, circuit.pinCount())
        .filter(pin -> circuit.kindOf(pin) == PortKind.CLOCK)
        .forEach(pin -> density[circuit.netOf(pin)] = CLOCK);
    stated.forEach((net, stimulus) -> density[net] = stimulus.density);
  }

  private Map<Integer, Stimulus> stimuliOf(
      List<SignalFile.Entry> given, DiagnosticSink diagnostics) {
    Map<String, Integer> nets = new HashMap<>(circuit.netAliases());
    IntStream.range(0, circuit.netCount()).forEach(net -> nets.put(circuit.netName(net), net));
    Map<Integer, Stimulus> stimuli = new TreeMap<>();
    List<SignalFile.Entry> unknown =
        given.stream().filter(entry -> !nets.containsKey(entry.name())).toList();
    given.stream()
        .filter(entry -> nets.containsKey(entry.name()))
        .forEach(
            entry ->
                stimuli.put(
                    nets.get(entry.name()),
                    new Stimulus(nets.get(entry.name()), entry.probability(), entry.density())));
    if (!unknown.isEmpty()) {
      diagnostics.report(
          Diagnostic.warning(
              "activity.unknown-net",
              unknown.get(0).location(),
              "the circuit has no net \""
                  + unknown.get(0).name()
                  + "\""
                  + (unknown.size() > 1
                      ? ", nor " + (unknown.size() - 1) + " more of this file"
                      : ""),
              "Check that the file is for this netlist. Nets that it does not name are"
                  + " simulated."));
    }
    return stimuli;
  }

  private void simulate(
      List<Cover> covers, Map<Integer, NextState> registers, Collection<Stimulus> stimuli) {
    SplittableRandom random = new SplittableRandom(1);
    long[] values = new long[density.length];
    stimuli.forEach(
        stimulus ->
            values[stimulus.net] = new Stimulus(0, 0.5, stimulus.probability).next(0, random));

    for (int cycle = -SETTLING_CYCLES; cycle < CYCLES; cycle++) {
      long[] before = values.clone();
      registers.forEach(
          (net, next) -> values[net] = next.of(port -> levelAt(net, port, before), before[net]));
      stimuli.forEach(
          stimulus -> values[stimulus.net] = stimulus.next(before[stimulus.net], random));
      covers.forEach(cover -> values[cover.output()] = cover.evaluate(values));
      for (int net = 0; cycle >= 0 && net < values.length; net++) {
        density[net] += (double) Long.bitCount(values[net] ^ before[net]) / (Long.SIZE * CYCLES);
      }
    }
  }

  /** Returns the level on a port of the register that drives a net. An open pin is low. */
  private long levelAt(int net, int port, long[] values) {
    int pin = circuit.findPin(circuit.atomOf(circuit.driver(net)), port, 0);
    return pin < 0 ? 0 : values[circuit.netOf(pin)];
  }

  public double of(int net) {
    return density[net];
  }

  /**
   * Returns the circuit with each net weighed partly by its activity over the mean, after Lamoureux
   * and Wilton (ICCAD 2003).
   */
  public Circuit weighted(double share) {
    double mean = Arrays.stream(density).filter(rate -> rate != CLOCK).average().orElse(0);
    float[] weights = new float[density.length];
    for (int net = 0; net < weights.length; net++) {
      weights[net] =
          (float)
              Math.max(
                  0.05,
                  1 - share + share * (mean > 0 ? Math.min(HEAVIEST, density[net] / mean) : 1));
    }
    return circuit.weighted(weights);
  }
}
