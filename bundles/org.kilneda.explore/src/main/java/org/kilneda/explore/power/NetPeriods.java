package org.kilneda.explore.power;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.circuit.PortKind;
import org.kilneda.core.constraint.Clock;
import org.kilneda.core.constraint.PortDelay;
import org.kilneda.core.constraint.TimingConstraints;

/**
 * The clock period that each net switches at, for power.
 *
 * <p>A clock's own nets have its period, through gates too. Any other net has that of the fastest
 * clock that launches it, or, if none does, of the fastest that it feeds.
 */
public final class NetPeriods {
  private final Circuit circuit;

  /** By net; 0 while it is unknown. */
  private final double[] periodNs;

  /** By atom: whether it has a clock pin. */
  private final boolean[] isClocked;

  /** Takes a period for the clocks that have none. */
  public NetPeriods(Circuit circuit, TimingConstraints constraints, double unstatedNs) {
    this.circuit = circuit;
    periodNs = new double[circuit.netCount()];
    isClocked = new boolean[circuit.atomCount()];
    IntStream.range(0, circuit.pinCount())
        .filter(this::isClockPin)
        .forEach(pin -> isClocked[circuit.atomOf(pin)] = true);
    List<Clock> clocks = constraints.withDefaultPeriod(unstatedNs).clocks();
    clocks.stream()
        .sorted(Comparator.comparingDouble(Clock::periodNs))
        .forEach(clock -> clock.sourcePins().forEach(pin -> claim(pin, clock.periodNs())));
    spread(net -> drivenBy(net, this::isCombinational));

    List<PortDelay> pads =
        constraints.portDelays().stream()
            .sorted(Comparator.comparingDouble(pad -> clocks.get(pad.clock()).periodNs()))
            .toList();
    pads.stream()
        .filter(pad -> circuit.isDriver(pad.pin()))
        .forEach(pad -> claim(pad.pin(), clocks.get(pad.clock()).periodNs()));
    spread(net -> drivenBy(net, pin -> isCombinational(pin) || isClockPin(pin)));

    pads.forEach(pad -> claim(pad.pin(), clocks.get(pad.clock()).periodNs()));
    spread(net -> pinsOf(circuit.atomOf(circuit.driver(net))));
  }

  /** Returns a net's period, unless no clock has to do with it. */
  public OptionalDouble of(int net) {
    return periodNs[net] > 0 ? OptionalDouble.of(periodNs[net]) : OptionalDouble.empty();
  }

  public OptionalDouble shortestNs() {
    return Arrays.stream(periodNs).filter(ns -> ns > 0).min();
  }

  /** Gives a pin's net a period, and returns whether it had none. */
  private boolean claim(int pin, double ns) {
    boolean isFree = periodNs[circuit.netOf(pin)] == 0 && ns > 0;
    if (isFree) {
      periodNs[circuit.netOf(pin)] = ns;
    }
    return isFree;
  }

  /** Hands the known periods on, shortest first, to the nets of each net's next pins. */
  private void spread(IntFunction<IntStream> nextPins) {
    Queue<Integer> open = new PriorityQueue<>(Comparator.comparingDouble(net -> periodNs[net]));
    IntStream.range(0, periodNs.length).filter(net -> periodNs[net] > 0).forEach(open::add);
    while (!open.isEmpty()) {
      int net = open.remove();
      for (int pin : nextPins.apply(net).toArray()) {
        if (claim(pin, periodNs[net])) {
          open.add(circuit.netOf(pin));
        }
      }
    }
  }

  /** Returns the outputs of the atoms that a net enters by some of its sinks. */
  private IntStream drivenBy(int net, IntPredicate passes) {
    return IntStream.range(0, circuit.sinkCount(net))
        .map(index -> circuit.sink(net, index))
        .filter(passes)
        .flatMap(sink -> pinsOf(circuit.atomOf(sink)))
        .filter(circuit::isDriver);
  }

  private IntStream pinsOf(int atom) {
    return IntStream.range(circuit.firstPin(atom), circuit.endPin(atom));
  }

  private boolean isCombinational(int pin) {
    return !isClocked[circuit.atomOf(pin)];
  }

  private boolean isClockPin(int pin) {
    return circuit.kindOf(pin) == PortKind.CLOCK;
  }
}
