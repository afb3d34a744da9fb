package org.kilneda.flow.internal.postroute;

import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.kilneda.core.circuit.CellModel;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.constraint.Clock;
import org.kilneda.core.diagnostic.Location;

/**
 * A circuit as instances of library cells, with the name of everything in it. Each connection is a
 * buffer of its own, a <em>wire</em>, because simulators annotate cells more reliably than nets.
 *
 * <p>Ports and nets keep the user's names. Instances, which SDF and SDC refer to, get plain names:
 * the tools disagree on how to escape a dot, a slash or a wildcard there.
 */
final class CellNetlist {
  static final String WIRE = "kiln_wire";
  static final String WIRE_INPUT = "in_0";
  static final String WIRE_OUTPUT = "out_0";

  private final Circuit circuit;
  private final TopPorts ports;
  private final Map<CellType.Shape, CellType> types = new LinkedHashMap<>();
  private final Map<CellType, Integer> samples = new HashMap<>();

  /** By atom; {@code null} for a pad. */
  private final CellType[] typeOf;

  private final String[] instances;

  /** By sink pin. */
  private final String[] wires;

  /** By pin: the net that it is on, which for a sink is the one behind its wire. */
  private final String[] nets;

  /** By the pin on which Kiln has the clock. */
  private final Map<Integer, Source> sources = new TreeMap<>();

  private final ClockReach reach;

  private final Map<Integer, Exit> exitsByNet = new TreeMap<>();
  private final BitSet sinksBehindExits = new BitSet();

  /**
   * The wiring by which a clock leaves its block. It is one wire for all sinks, so that a timer
   * sees it as a common part of their ways, and removes its pessimism.
   *
   * @param from the net that the wire starts from
   * @param net the one that it drives
   */
  record Exit(String wire, String from, String net, RoutedDelays.Range delay) {}

  /**
   * A wire without delay on which a clock is created, in place of the pin before it. OpenSTA does
   * not check the enable of a gate that is itself a clock's source. Nor does it let data start
   * where a clock does, as data does at the source of a default clock.
   *
   * @param net the one that the wire drives
   * @param isOnlyForClocks whether the sinks that take data pass it by
   */
  record Source(String wire, String net, boolean isOnlyForClocks) {}

  /**
   * Names all that is in a circuit.
   *
   * @param synthesizedBlif what synthesis made of the source, if that is Verilog
   */
  CellNetlist(
      Circuit circuit,
      List<Clock> clocks,
      ClockReach reach,
      RoutedDelays delays,
      Optional<String> synthesizedBlif) {
    this.circuit = circuit;
    this.reach = reach;
    Names scope = new Names();
    ports = new TopPorts(circuit, synthesizedBlif, scope);
    typeOf = new CellType[circuit.atomCount()];
    instances = new String[circuit.atomCount()];
    wires = new String[circuit.pinCount()];
    nets = new String[circuit.pinCount()];
    cells()
        .forEach(
            atom -> addInstance(atom, CellType.Shape.of(circuit, atom, reach.passes(atom)), scope));
    for (int pin = 0; pin < circuit.pinCount(); pin++) {
      nameConnection(pin, scope);
    }
    clocks.forEach(clock -> addSources(clock, clocks.size() == 1, scope));
    reach.sinksTowardsClockPins().forEach(pin -> addExit(pin, delays.outOfBlock(pin), scope));
  }

  /** Puts a sink behind the exit of its net, unless the way out of the block has no pessimism. */
  private void addExit(int sinkPin, RoutedDelays.Range delay, Names scope) {
    if (delay.minNs() != delay.maxNs()) {
      String name = plainNetName(sinkPin);
      String from = netInBlock(sinkPin);
      exitsByNet.computeIfAbsent(
          circuit.netOf(sinkPin),
          net -> new Exit(scope.claim("from_" + name), from, scope.claim("beyond_" + name), delay));
      sinksBehindExits.set(sinkPin);
    }
  }

  private String plainNetName(int pin) {
    return Names.plain(circuit.netName(circuit.netOf(pin)));
  }

  /** Returns whether a clock is one of the defaults, which no file has created. */
  static boolean isDefault(Clock clock) {
    return clock.location().equals(Location.NONE);
  }

  private void addSources(Clock clock, boolean isOnlyClock, Names scope) {
    boolean isDefault = isDefault(clock);
    for (int pin : clock.sourcePins()) {
      int atom = circuit.atomOf(pin);
      boolean needsWire =
          isDefault
              ? !isOnlyClock || !isPad(atom)
              : circuit.model(atom).kind() == CellModel.Kind.LUT;
      if (needsWire && !sources.containsKey(pin)) {
        String name = plainNetName(pin);
        sources.put(
            pin,
            new Source(
                scope.claim("source_" + name),
                Names.inVerilog(scope.claim("clock_" + name)),
                isDefault));
      }
    }
  }

  private void addInstance(int atom, CellType.Shape shape, Names scope) {
    String kind =
        switch (circuit.model(atom).kind()) {
          case LUT -> "lut";
          case LATCH -> "ff";
          default -> "hard_" + Names.plain(circuit.model(atom).name());
        };
    typeOf[atom] =
        types.computeIfAbsent(
            shape, any -> new CellType("kiln_" + kind + "_" + types.size(), shape));
    samples.putIfAbsent(typeOf[atom], atom);
    instances[atom] = scope.claim(kind + "_" + Names.plain(circuit.atomName(atom)));
  }

  private void nameConnection(int pin, Names scope) {
    int atom = circuit.atomOf(pin);
    if (circuit.isDriver(pin)) {
      String net = Names.printable(circuit.netName(circuit.netOf(pin)));
      nets[pin] = isPad(atom) ? portOf(pin).inVerilog() : Names.inVerilog(scope.claim(net));
    } else {
      String sink =
          isPad(atom)
              ? Names.plain(circuit.atomName(atom))
              : instances[atom] + "_" + typeOf[atom].pinName(offsetOf(pin));
      wires[pin] = scope.claim("to_" + sink);
      nets[pin] = isPad(atom) ? portOf(pin).inVerilog() : scope.claim("at_" + sink);
    }
  }

  Circuit circuit() {
    return circuit;
  }

  String moduleName() {
    return Names.printable(circuit.name());
  }

  TopPorts ports() {
    return ports;
  }

  Collection<CellType> types() {
    return types.values();
  }

  /** Returns the first atom of a type. */
  int sampleOf(CellType type) {
    return samples.get(type);
  }

  /** Returns the atoms that are instances: all but the pads. */
  IntStream cells() {
    return IntStream.range(0, circuit.atomCount()).filter(atom -> !isPad(atom));
  }

  /** Returns the sink pins, each of which has a wire. */
  IntStream sinks() {
    return IntStream.range(0, circuit.pinCount()).filter(pin -> !circuit.isDriver(pin));
  }

  boolean isPad(int atom) {
    return circuit.model(atom).isPad();
  }

  TopPorts.Bit portOf(int padPin) {
    return ports.of(circuit.atomName(circuit.atomOf(padPin)));
  }

  CellType typeOf(int atom) {
    return typeOf[atom];
  }

  String instanceOf(int atom) {
    return instances[atom];
  }

  /** Returns the number that a pin of the circuit has in its cell. */
  int offsetOf(int pin) {
    return pin - circuit.firstPin(circuit.atomOf(pin));
  }

  /** Returns the pin of the circuit that a node of an instance belongs to. */
  int pinOf(int atom, CellType.Node node) {
    return circuit.firstPin(atom) + node.pin();
  }

  String wireInto(int sinkPin) {
    return wires[sinkPin];
  }

  /** Returns the net on a pin, spelt for Verilog. */
  String netAt(int pin) {
    return nets[pin];
  }

  /** Returns the net that the wire into a sink starts from, spelt for Verilog. */
  String netBefore(int sinkPin) {
    return exitBefore(sinkPin).map(Exit::net).orElseGet(() -> netInBlock(sinkPin));
  }

  /** Returns the net that feeds a sink on the driver's side of any exit. */
  private String netInBlock(int sinkPin) {
    int driver = circuit.driver(circuit.netOf(sinkPin));
    Source source = sources.get(driver);
    return source == null || source.isOnlyForClocks() && !reach.includes(sinkPin)
        ? nets[driver]
        : source.net();
  }

  Map<Integer, Source> sources() {
    return sources;
  }

  Collection<Exit> exits() {
    return exitsByNet.values();
  }

  Optional<Exit> exitBefore(int sinkPin) {
    return sinksBehindExits.get(sinkPin)
        ? Optional.of(exitsByNet.get(circuit.netOf(sinkPin)))
        : Optional.empty();
  }

  ClockReach clockReach() {
    return reach;
  }
}
