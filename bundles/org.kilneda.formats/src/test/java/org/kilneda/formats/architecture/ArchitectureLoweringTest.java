package org.kilneda.formats.architecture;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kilneda.core.circuit.CellModel;
import org.kilneda.core.fabric.BlockType;
import org.kilneda.core.fabric.DirectLink;
import org.kilneda.core.fabric.Fabric;
import org.kilneda.core.fabric.PbEdge;
import org.kilneda.core.fabric.PrimitiveTiming;
import org.kilneda.core.fabric.SegmentType;
import org.kilneda.core.fabric.TileType;

/** The flat form of the sample, part by part. */
class ArchitectureLoweringTest {
  private final Fabric fabric = Samples.lower(Samples.MIXED);
  private final BlockType logic = fabric.blockTypes().get(1);
  private final BlockType store = fabric.blockTypes().get(2);
  private final BlockType dsp = fabric.blockTypes().get(3);
  private final TileType soft = fabric.tileTypes().get(2);
  private final TileType hard = fabric.tileTypes().get(3);

  @Test
  void aLutIsAWireOrAFunction() {
    assertThat(logic.root().type().modes()).containsExactly("default");
    assertThat(logic.node(1).type().modes()).containsExactly("wire", "table");
    assertThat(logic.node(2).type().model()).isEqualTo(fabric.library().lut());
    assertThat(edges(logic))
        .contains(
            "complete:table table[0].in[2] table[0].out[0] 0.3 0.3",
            "direct:table table[0].in[2] lut[0].in[2] 0.0 0.0",
            "direct:table lut[0].out[0] table[0].out[0] 0.0 0.0");
  }

  @Test
  void annotationsReachOnlyTheirEdges() {
    assertThat(edges(logic))
        .contains(
            "pick flop[0].Q[0] logic[0].out[0] 0.025 0.02",
            "pick table[0].out[0] logic[0].out[0] 0.0 0.0");
    assertThat(IntStream.range(0, logic.edgeCount()).mapToObj(logic::edge))
        .filteredOn(edge -> edge.patterns().equals(List.of("pair")))
        .extracting(PbEdge::interconnect)
        .containsExactly("keep");
  }

  @Test
  void aMemoryHasASliceForEachDataBit() {
    assertThat(store.node(1).type().modes()).containsExactly("memory_slice");
    assertThat(fabric.library().find("ram").orElseThrow().ports())
        .extracting(CellModel.Port::width)
        .containsExactly(3, 1, 1, 1);
    assertThat(edges(store))
        .contains(
            "direct0_0 array[0].addr[2] memory_slice[0].addr[2] 0.0 0.0",
            "direct1_1 array[0].addr[2] memory_slice[1].addr[2] 0.0 0.0",
            "direct2 array[0].wdata[1] memory_slice[1].wdata[0] 0.0 0.0",
            "direct3 memory_slice[1].rdata[0] array[0].rdata[1] 0.0 0.0",
            "direct5_1 array[0].clk[0] memory_slice[1].clk[0] 0.0 0.0");
  }

  @Test
  void rangesCountFromTheRightAndBracesJoin() {
    assertThat(edges(dsp))
        .containsExactly(
            "reversed dsp[0].x[1] unit[0].a[0] 0.0 0.0",
            "reversed dsp[0].x[0] unit[0].a[1] 0.0 0.0",
            "joined unit[0].y[1] dsp[0].z[0] 0.0 0.0",
            "joined unit[0].y[0] dsp[0].z[1] 0.0 0.0");
  }

  @Test
  void aMissingBoundEqualsTheOther() {
    PrimitiveTiming unit = dsp.node(1).type().timing();
    assertThat(unit.maxDelayNs()[1]).containsExactly(Float.NaN, Float.NaN, 0.3f, 0.4f);
    assertThat(unit.minDelayNs()[1]).containsExactly(unit.maxDelayNs()[1]);
    PrimitiveTiming slice = store.node(2).type().timing();
    assertThat(slice.holdNs()).containsExactly(0.15f, 0.15f, 0.15f, 0.01f, 0, 0);
    assertThat(slice.minClockToOutputNs()[4]).isEqualTo(0.8f);
    assertThat(logic.node(3).type().timing().minClockToOutputNs()[1]).isEqualTo(0.06f);
  }

  @Test
  void aModeThatIsDisabledOffersNothing() {
    BlockType pad = fabric.blockTypes().get(0);
    assertThat(pad.root().type().modes()).containsExactly("reading", "writing", "loopback");
    assertThat(edges(pad)).hasSize(2).noneMatch(edge -> edge.startsWith("loop"));
  }

  @Test
  void pinsGoInputsFirstAndEquivalentOnesShareAClass() {
    assertThat(soft.pins())
        .extracting(TileType.Pin::name)
        .containsExactly("soft.in[0]", "soft.in[1]", "soft.in[2]", "soft.out[0]", "soft.ck[0]");
    assertThat(soft.pins()).extracting(TileType.Pin::pinClass).containsExactly(0, 0, 0, 1, 2);
  }

  @Test
  void subTilesFollowEachOtherAndMapTheirPins() {
    assertThat(hard.slots()).extracting(TileType.Slot::firstPin).containsExactly(0, 8, 12);
    assertThat(hard.pins().get(hard.pinOf(0, dsp, 1)).name()).isEqualTo("hard.d[1]");
    assertThat(hard.pins().get(hard.pinOf(2, dsp, 1)).name()).isEqualTo("hard[1].x[1]");
    assertThat(hard.accepts(1, store)).isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    "spread, 00T 01T 10T 11T 00R 01R 10R 11R",
    "perimeter, 00B 00L 01T 01L 10R 10B 11T 11R",
    "spread_inputs_perimeter_outputs, 00T 00R 00B 00L 01T 00B 00L 01R"
  })
  void patternsDealPinsAsVprDoes(String pattern, String expected) {
    String text = Samples.mixedWith("pattern=\"perimeter\"", "pattern=\"" + pattern + "\"");
    assertThat(Samples.lower(text).tileTypes().get(3).pins().subList(0, 8))
        .extracting(pin -> pin.locations().get(0))
        .extracting(
            at -> at.dx() + "" + at.dy() + "TRBL".charAt(Integer.numberOfTrailingZeros(at.sides())))
        .containsExactly(expected.split(" "));
  }

  @Test
  void theLastMatchingFcApplies() {
    TileType.Flexibility far = new TileType.Flexibility(false, 0.25f);
    assertThat(soft.pins().get(3).flexibility())
        .containsExactly(new TileType.Flexibility(true, 4), far);
    assertThat(soft.pins().get(4).flexibility()).containsOnly(new TileType.Flexibility(true, 0));
    assertThat(hard.pins().get(5).flexibility())
        .containsOnly(new TileType.Flexibility(false, 0.5f));
  }

  @Test
  void wiringIsResolved() {
    assertThat(fabric.switches().get(fabric.inputSwitch()).delayNs()).isEqualTo(0.07f);
    assertThat(fabric.segments())
        .extracting(SegmentType::name)
        .containsExactly("unnamed_segment_0", "far");
    assertThat(fabric.segments().get(0).switchBoxPattern()).containsExactly(true, true);
    assertThat(fabric.segments().get(1).pinPattern()).containsExactly(true, false);
    DirectLink cascade = fabric.directs().get(0);
    assertThat(cascade.fromPins()).containsExactly(10, 11);
    assertThat(cascade.toPins()).containsExactly(8, 9);
    assertThat(cascade.switchType()).isEqualTo(fabric.inputSwitch());
  }

  @Test
  void aLongLineHasNoPatterns() {
    SegmentType line =
        Samples.lower(Samples.mixedWith("length=\"1\"", "length=\"longline\"")).segments().get(0);
    assertThat(line.length()).isEqualTo(SegmentType.LONG_LINE);
    assertThat(line.switchBoxPattern()).isEmpty();
  }

  private static List<String> edges(BlockType block) {
    return IntStream.range(0, block.edgeCount())
        .mapToObj(block::edge)
        .map(
            edge ->
                String.join(
                    " ",
                    edge.interconnect(),
                    block.pinName(edge.from()),
                    block.pinName(edge.to()),
                    edge.maxDelayNs() + " " + edge.minDelayNs()))
        .toList();
  }
}
