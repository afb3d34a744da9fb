package org.kilneda.formats.architecture;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.fabric.BlockType;
import org.kilneda.core.fabric.Fabric;
import org.kilneda.core.fabric.PbType;
import org.kilneda.core.fabric.SegmentType;
import org.kilneda.core.fabric.Side;
import org.kilneda.core.fabric.TileType;
import org.kilneda.core.lowering.architecture.ArchitectureLowering;
import org.kilneda.model.architecture.Architecture;

/** The built-in architectures are what the manual says. */
class BuiltInArchitecturesTest {
  @Test
  void onlyListedNamesLoad() {
    assertThat(BuiltInArchitectures.names()).containsExactly("default", "classic", "rtl");
    assertThat(BuiltInArchitectures.load("../architecture/classic")).isEmpty();
  }

  @Test
  void classicIsTheFabricOfTheOlderPapers() {
    Fabric fabric = lower("classic");
    assertThat(fabric.library().lutSize()).isEqualTo(4);
    assertThat(fabric.switchBox()).isEqualTo(Fabric.SwitchBox.SUBSET);
    assertThat(fabric.isUnidirectional()).isFalse();
    assertThat(fabric.segments()).extracting(SegmentType::length).containsExactly(1);
    assertThat(fabric.tileTypes().get(1).capacity()).isEqualTo(2);
    List<TileType.Pin> pins = fabric.tileTypes().get(2).pins().subList(0, 5);
    assertThat(pins)
        .extracting(pin -> pin.locations().get(0).sides())
        .containsExactly(1, 2, 4, 8, Side.RIGHT.mask() | Side.BOTTOM.mask());
    assertThat(pins)
        .flatExtracting(TileType.Pin::flexibility)
        .containsOnly(new TileType.Flexibility(false, 1));
  }

  @ParameterizedTest
  @ValueSource(strings = {"default", "rtl"})
  void aModernOneHasTenFracturableElements(String name) {
    Fabric fabric = lower(name);
    BlockType cluster = fabric.blockTypes().get(1);
    Map<Integer, Long> lutsBySize =
        IntStream.range(0, cluster.nodeCount())
            .mapToObj(node -> cluster.node(node).type())
            .filter(type -> type.role() == PbType.Role.LUT)
            .collect(
                Collectors.groupingBy(type -> type.ports().get(0).width(), Collectors.counting()));
    assertThat(lutsBySize).isEqualTo(Map.of(4, 40L, 5, 20L, 6, 10L));
    assertThat(fabric.isUnidirectional()).isTrue();
    assertThat(fabric.switchBox()).isEqualTo(Fabric.SwitchBox.WILTON);
  }

  private static Fabric lower(String name) {
    List<Diagnostic> warnings = new ArrayList<>();
    String text = BuiltInArchitectures.xml(name).orElseThrow();
    Architecture architecture = ArchitectureReader.parse(name, text, warnings::add);
    Fabric fabric = ArchitectureLowering.lower(architecture, warnings::add);
    assertThat(warnings).isEmpty();
    return fabric;
  }
}
