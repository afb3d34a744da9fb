package org.kilneda.place.element;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.kilneda.core.circuit.AtomDetails;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.circuit.CircuitBuilder;
import org.kilneda.core.device.Device;
import org.kilneda.core.device.DeviceLayouts;
import org.kilneda.core.device.Sites;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.SourceFile;
import org.kilneda.core.fabric.Fabric;
import org.kilneda.core.lowering.architecture.ArchitectureLowering;
import org.kilneda.core.packing.Elements;
import org.kilneda.core.packing.Grouping;
import org.kilneda.formats.architecture.BuiltInArchitectures;
import org.kilneda.place.kernel.Move;
import org.kilneda.place.kernel.MoveGenerator;
import org.kilneda.place.kernel.Occupancy;
import org.kilneda.place.kernel.WirelengthCost;

/** After any moves of elements, the inputs that are counted equal a full recount. */
class ElementCostTest {

  private static final int BLOCKS = 8;
  private static final int SLOTS = 4;
  private static final int COUNT = 24;
  private static final int LIMIT = 8;
  private static final Fabric FABRIC =
      ArchitectureLowering.lower(
          BuiltInArchitectures.load("classic").orElseThrow(), DiagnosticSink.IGNORE);

  private final SplittableRandom random = new SplittableRandom(2);
  private final Grouping nets =
      new Grouping(randomLuts(), IntStream.range(0, COUNT).toArray(), COUNT);

  @Test
  void deltasTotalsForksAndLimitsAreExact() {
    Elements elements =
        new Elements(
            nets,
            IntStream.range(0, COUNT).map(element -> element % BLOCKS).toArray(),
            IntStream.range(0, COUNT).map(element -> element / BLOCKS).toArray(),
            IntStream.range(0, BLOCKS).map(block -> SLOTS).toArray(),
            all(COUNT),
            all(BLOCKS),
            all(nets.netCount()),
            new BitSet(),
            LIMIT,
            1);
    Device device = DeviceLayouts.of(FABRIC, 4, 2);
    BitSet[] allowed = Collections.nCopies(COUNT, all(BLOCKS * SLOTS)).toArray(BitSet[]::new);
    Occupancy occupancy = new Occupancy(nets, Sites.within(device, elements.slots()), allowed);
    IntStream.range(0, COUNT)
        .forEach(
            element ->
                occupancy.put(
                    element, SLOTS * elements.block()[element] + elements.slot()[element]));
    ElementCost cost =
        new ElementCost(
            elements,
            new WirelengthCost(occupancy, net -> 0),
            1,
            IntStream.range(0, BLOCKS * SLOTS).map(site -> site / SLOTS).toArray());
    ElementCost bystander = cost.fork();
    MoveGenerator generator = new MoveGenerator(occupancy);
    Move move = new Move();
    int forbidden = 0;

    for (int step = 0; step < 3000; step++) {
      if (!generator.propose(move, 4, random)) {
        continue;
      }
      int[] before =
          IntStream.range(0, COUNT).map(element -> occupancy.siteOf(element) / SLOTS).toArray();
      int[] after = before.clone();
      IntStream.range(0, move.size()).forEach(i -> after[move.block(i)] = move.to(i) / SLOTS);
      if (Arrays.stream(after).distinct().count() < BLOCKS
          || IntStream.range(0, BLOCKS)
              .anyMatch(block -> inputs(after, block) > Math.max(LIMIT, inputs(before, block)))) {
        assertThat(cost.delta(move)).isEqualTo(ElementCost.FORBIDDEN);
        forbidden++;
      } else {
        assertThat(cost.total() + cost.delta(move))
            .isEqualTo(
                WirelengthCost.UNIT
                    * IntStream.range(0, BLOCKS).mapToLong(block -> inputs(after, block)).sum());
        cost.commit(move);
        occupancy.apply(move);
      }
    }

    assertThat(forbidden).isBetween(100, 2700);
    bystander.resync(occupancy);
    assertThat(bystander.total()).isEqualTo(cost.total());
  }

  private long inputs(int[] blockOf, int block) {
    return IntStream.range(0, nets.terminalCount())
        .filter(terminal -> blockOf[nets.blockOf(terminal)] == block)
        .map(nets::netOf)
        .filter(net -> blockOf[nets.blockOf(nets.driver(net))] != block)
        .distinct()
        .count();
  }

  private Circuit randomLuts() {
    CircuitBuilder circuit =
        new CircuitBuilder("luts", new SourceFile("luts", ""), FABRIC.library());
    IntStream.range(0, COUNT).forEach(net -> circuit.addNet("n" + net));
    for (int lut = 0; lut < COUNT; lut++) {
      circuit.addAtom("n" + lut, FABRIC.library().lut(), AtomDetails.atLine(1));
      for (int bit = 0; bit < 3; bit++) {
        circuit.addPin(0, bit, (lut + (bit == 0 ? 1 : random.nextInt(8))) % COUNT);
      }
      circuit.addPin(1, 0, lut);
    }
    return circuit.build();
  }

  private static BitSet all(int count) {
    BitSet set = new BitSet();
    set.set(0, count);
    return set;
  }
}
