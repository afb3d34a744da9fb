package org.kilneda.flow.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.kilneda.flow.results.Sample.with;
import static org.kilneda.flow.results.Sample.without;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.kilneda.core.check.PackingCheck;
import org.kilneda.core.circuit.CellModel;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.fabric.BlockType;
import org.kilneda.core.fabric.PbNode;
import org.kilneda.core.packing.Cluster;
import org.kilneda.core.packing.Packing;

/** Each way to corrupt a legal packing is found. */
class PackingCheckTest {
  private final Packing legal = Sample.packing();
  private final Circuit circuit = legal.circuit();
  private final List<Cluster> clusters = new ArrayList<>(legal.clusters());
  private final int[] primitivePins =
      IntStream.range(0, circuit.pinCount()).map(legal::primitivePin).toArray();
  private final int latch =
      find(circuit.atomCount(), atom -> circuit.atomName(atom).equals("held"));
  private final Cluster logic = legal.cluster(legal.blockOf(latch));
  private final BlockType type = logic.type();

  @Test
  void aLegalPackingPasses() {
    assertThat(errors()).isEmpty();
  }

  @Test
  void anAtomInNoBlock() {
    int at = indexOf(logic.atoms(), latch);
    replace(logic, withAtoms(logic, without(logic.atoms(), at), without(logic.atomNodes(), at)));

    assertThat(errors().get(0).toString()).contains("atom \"held\" is in no block");
    assertThat(codes()).contains("packing.stray-net");
  }

  @Test
  void aBlockListedTwice() {
    clusters.add(logic);

    assertThat(codes()).contains("packing.duplicate-name", "packing.atom-twice");
  }

  @Test
  void anAtomOnAPrimitiveOfAnotherModel() {
    move(latch, primitive(node -> node.type().model().kind() == CellModel.Kind.LUT));

    assertThat(codes()).contains("packing.wrong-primitive");
  }

  @Test
  void twoAtomsOnOnePrimitive() {
    int other =
        find(
            circuit.atomCount(),
            atom ->
                atom != latch
                    && circuit.model(atom) == circuit.model(latch)
                    && legal.blockOf(atom) == legal.blockOf(latch));
    move(latch, nodeOf(other));

    assertThat(codes()).contains("packing.primitive-shared");
  }

  @Test
  void aLutOnAPrimitiveWithTooFewInputs() {
    int widest =
        find(circuit.atomCount(), atom -> circuit.endPin(atom) - circuit.firstPin(atom) == 7);
    PbNode narrow =
        primitive(
            node ->
                node.type().model().kind() == CellModel.Kind.LUT && node.type().pinCount() == 6);
    int[] none = {};
    clusters.add(
        0,
        new Cluster("narrow", type, new int[] {widest}, new int[] {narrow.id()}, none, none, none));
    for (int pin = circuit.firstPin(widest); pin < circuit.endPin(widest); pin++) {
      primitivePins[pin] = narrow.firstPin() + (circuit.isDriver(pin) ? 5 : circuit.bitOf(pin));
    }

    assertThat(errors().toString())
        .contains(
            "in block \"narrow\", " + circuit.atomName(widest) + ".in[5] is not on a matching pin");
  }

  @Test
  void aNodeInTwoModes() {
    int held = nodeOf(latch).id();
    PbNode around =
        type.node(find(type.nodeCount(), node -> node > 0 && type.node(node).contains(held)));
    move(
        latch,
        primitive(
            node ->
                around.contains(node.id())
                    && node.type().model() == circuit.model(latch)
                    && node.depth() != nodeOf(latch).depth()));

    assertThat(codes()).contains("packing.mode-conflict");
  }

  @Test
  void onlyTheInputsOfALutPermute() {
    swapPins(circuit.findPin(latch, 0, 0), circuit.findPin(latch, 2, 0));

    assertThat(codes()).contains("packing.wrong-pin");
  }

  @Test
  void lutInputsSwappedWithoutTheirNets() {
    int lut = find(circuit.atomCount(), atom -> circuit.atomName(atom).equals(Sample.ODD_NAME));
    swapPins(circuit.findPin(lut, 0, 0), circuit.findPin(lut, 0, 2));

    assertThat(codes()).contains("packing.wrong-net");
  }

  @Test
  void twoLutInputsOfOneNetOnOnePin() {
    int lut = find(circuit.atomCount(), atom -> circuit.atomName(atom).equals(Sample.ODD_NAME));
    primitivePins[circuit.findPin(lut, 0, 0)] = primitivePins[circuit.findPin(lut, 0, 1)];

    assertThat(codes()).contains("packing.wrong-pin");
  }

  @Test
  void aPinWithoutItsEdge() {
    replace(
        logic,
        withPins(logic, logic.pins(), logic.pinNets(), with(logic.pinEdges(), dataPin(), -1)));

    assertThat(codes()).containsExactly("packing.pin-undriven");
  }

  @Test
  void aPinWithTheEdgeOfAnother() {
    int[] edges =
        with(
            logic.pinEdges(),
            dataPin(),
            logic.edgeInto(primitivePins[circuit.findPin(latch, 2, 0)]));
    replace(logic, withPins(logic, logic.pins(), logic.pinNets(), edges));

    assertThat(codes()).containsExactly("packing.no-such-edge");
  }

  @Test
  void aNetThatChangesOnItsWay() {
    int[] nets = with(logic.pinNets(), 0, (logic.pinNets()[0] + 1) % circuit.netCount());
    replace(logic, withPins(logic, logic.pins(), nets, logic.pinEdges()));

    assertThat(codes()).contains("packing.net-changes");
  }

  @Test
  void aNetThatDoesNotLeaveItsBlock() {
    int at = find(logic.pins().length, i -> type.isOutput(logic.pins()[i]));
    replace(
        logic,
        withPins(
            logic,
            without(logic.pins(), at),
            without(logic.pinNets(), at),
            without(logic.pinEdges(), at)));

    assertThat(codes()).containsExactly("packing.net-undriven");
  }

  @Test
  void aNetThatPassesThroughAnotherBlock() {
    clusters.add(wiredFrom(0, pin -> type.isExternal(pin) && type.isOutput(pin)));

    assertThat(codes()).containsExactly("packing.net-passes-through", "packing.net-leaves-twice");
  }

  @Test
  void aNetThatDrivesItself() {
    int start = type.node(1).firstPin();
    clusters.add(wiredFrom(start, pin -> pin == start));

    assertThat(codes()).containsExactly("packing.cycle");
  }

  @Test
  void anyChangedNumberIsFoundWithoutAnException() {
    Random random = new Random(2);
    for (int trial = 0; trial < 400; trial++) {
      int[][] arrays = {
        logic.atomNodes().clone(), logic.pins().clone(), logic.pinNets().clone(), primitivePins
      };
      int[] damaged = arrays[trial % arrays.length];
      int at = random.nextInt(damaged.length);
      int change = (random.nextBoolean() ? 1 : -1) * (1 << random.nextInt(20));
      damaged[at] += change;
      clusters.set(
          legal.blockOf(latch),
          new Cluster(
              logic.name(),
              type,
              logic.atoms(),
              arrays[0],
              arrays[1],
              arrays[2],
              logic.pinEdges()));

      assertThat(errors()).as("trial %d", trial).isNotEmpty();
      damaged[at] -= change;
    }
  }

  @Test
  void manyErrorsAreCounted() {
    clusters.clear();

    assertThat(errors()).hasSize(21);
    assertThat(errors().get(20).cause())
        .isEqualTo("the packing has " + (circuit.atomCount() - 20) + " more errors");
  }

  /** Returns a block without atoms that carries one net along a shortest path between pins. */
  private Cluster wiredFrom(int start, IntPredicate isEnd) {
    Map<Integer, Integer> arrivals = new HashMap<>();
    Deque<Integer> queue = new ArrayDeque<>(List.of(start));
    int pin = start;
    while (!arrivals.containsKey(pin) || !isEnd.test(pin)) {
      for (int edge : type.edgesFrom().row(pin)) {
        if (arrivals.putIfAbsent(type.edge(edge).to(), edge) == null) {
          queue.add(type.edge(edge).to());
        }
      }
      pin = queue.remove();
    }
    Map<Integer, Integer> path = new TreeMap<>(Map.of(start, -1));
    do {
      path.put(pin, arrivals.get(pin));
      pin = type.edge(arrivals.get(pin)).from();
    } while (pin != start);
    int[] nets = new int[path.size()];
    Arrays.fill(nets, logic.pinNets()[0]);
    return new Cluster(
        "wires", type, new int[0], new int[0], array(path.keySet()), nets, array(path.values()));
  }

  private int dataPin() {
    return indexOf(logic.pins(), primitivePins[circuit.findPin(latch, 0, 0)]);
  }

  private PbNode nodeOf(int atom) {
    return type.node(logic.atomNodes()[indexOf(logic.atoms(), atom)]);
  }

  private PbNode primitive(Predicate<PbNode> wanted) {
    return type.node(
        find(
            type.nodeCount(),
            node -> type.node(node).type().isPrimitive() && wanted.test(type.node(node))));
  }

  private void move(int atom, PbNode to) {
    replace(
        logic,
        withAtoms(
            logic, logic.atoms(), with(logic.atomNodes(), indexOf(logic.atoms(), atom), to.id())));
  }

  private void swapPins(int one, int other) {
    primitivePins[one] = legal.primitivePin(other);
    primitivePins[other] = legal.primitivePin(one);
  }

  private void replace(Cluster old, Cluster changed) {
    clusters.set(clusters.indexOf(old), changed);
  }

  private static Cluster withAtoms(Cluster old, int[] atoms, int[] nodes) {
    return new Cluster(
        old.name(), old.type(), atoms, nodes, old.pins(), old.pinNets(), old.pinEdges());
  }

  private static Cluster withPins(Cluster old, int[] pins, int[] nets, int[] edges) {
    return new Cluster(old.name(), old.type(), old.atoms(), old.atomNodes(), pins, nets, edges);
  }

  private static int[] array(Collection<Integer> values) {
    return values.stream().mapToInt(Integer::intValue).toArray();
  }

  private static int indexOf(int[] values, int value) {
    return find(values.length, i -> values[i] == value);
  }

  private static int find(int count, IntPredicate wanted) {
    return IntStream.range(0, count).filter(wanted).findFirst().orElseThrow();
  }

  private List<Diagnostic> errors() {
    return PackingCheck.check(new Packing(circuit, legal.fabric(), clusters, primitivePins));
  }

  private List<String> codes() {
    return Sample.codes(errors());
  }
}
