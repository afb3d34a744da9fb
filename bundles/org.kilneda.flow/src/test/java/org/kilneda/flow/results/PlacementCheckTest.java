package org.kilneda.flow.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.kilneda.flow.results.Sample.codes;
import static org.kilneda.flow.results.Sample.with;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.kilneda.core.check.PlacementCheck;
import org.kilneda.core.device.Device;
import org.kilneda.core.device.Region;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.fabric.TileType;
import org.kilneda.core.packing.BlockNetlist;
import org.kilneda.core.placement.Macro;
import org.kilneda.core.placement.Placement;
import org.kilneda.core.placement.PlacementConstraints;

/** Each way to corrupt a legal placement is found. */
class PlacementCheckTest {
  private final Placement legal = Sample.placement();
  private final BlockNetlist netlist = legal.netlist();
  private final int[] logic =
      IntStream.range(0, netlist.blockCount())
          .filter(block -> !netlist.typeOf(block).holdsPads())
          .toArray();
  private final int first = logic[0];
  private final int second = logic[1];

  @Test
  void aLegalPlacementPasses() {
    assertThat(PlacementCheck.check(legal, PlacementConstraints.NONE)).isEmpty();
  }

  @Test
  void aBlockOffTheDevice() {
    assertThat(codes(moved(-1, 1, 0))).containsExactly("placement.off-device");
    assertThat(codes(moved(1, legal.device().height(), 0))).containsExactly("placement.off-device");
  }

  @Test
  void aBlockOnASiteThatIsNotForIt() {
    assertThat(codes(moved(0, 0, 0))).containsExactly("placement.wrong-site");
    assertThat(codes(moved(0, 1, 0))).containsExactly("placement.wrong-site");
    assertThat(codes(moved(1, 1, 1))).containsExactly("placement.wrong-site");
    assertThat(codes(moved(1, 1, -1))).containsExactly("placement.wrong-site");
  }

  @Test
  void twoBlocksInOneSlotAreBothNamed() {
    List<Diagnostic> errors = moved(legal.x(second), legal.y(second), 0);

    assertThat(codes(errors)).containsExactly("placement.overlap");
    assertThat(errors.get(0).cause())
        .contains('"' + netlist.blockName(first) + '"', '"' + netlist.blockName(second) + '"');
  }

  @Test
  void aBlockOnTheUpperPartOfATallTile() {
    Device flat = legal.device();
    TileType[] tiles = new TileType[flat.width() * flat.height()];
    Arrays.setAll(tiles, at -> flat.tileAt(at / flat.height(), at % flat.height()));
    int position = flat.index(legal.x(first), legal.y(first));
    int[] roots = with(IntStream.range(0, tiles.length).toArray(), position, position - 1);
    Device tall = new Device(flat.fabric(), flat.width(), flat.height(), tiles, roots);
    Placement placement =
        new Placement(netlist, tall, all(legal::x), all(legal::y), all(legal::slot));

    assertThat(codes(PlacementCheck.check(placement, PlacementConstraints.NONE)))
        .containsExactly("placement.off-root");
  }

  @Test
  void aMacroKeepsItsOffsets() {
    int dx = legal.x(second) - legal.x(first);
    int dy = legal.y(second) - legal.y(first);

    assertThat(withMacro(new Macro.Member(second, dx, dy, 0))).isEmpty();
    assertThat(withMacro(new Macro.Member(second, dx + 1, dy, 0)))
        .containsExactly("placement.macro-broken");
    assertThat(withMacro(new Macro.Member(second, dx, dy + 1, 0)))
        .containsExactly("placement.macro-broken");
    assertThat(withMacro(new Macro.Member(second, dx, dy, 1)))
        .containsExactly("placement.macro-broken");
    assertThat(withMacro(new Macro.Member(-1, dx, dy, 0))).containsExactly("placement.malformed");
  }

  @Test
  void aBlockStaysInItsRegion() {
    int x = legal.x(first);
    int y = legal.y(first);

    assertThat(confinedTo(new Region.Rectangle(x, y, x, y, 0))).isEmpty();
    assertThat(confinedTo(new Region.Rectangle(0, 0, x - 1, y, 0)))
        .containsExactly("placement.outside-region");
  }

  private List<String> withMacro(Macro.Member member) {
    Macro macro = new Macro(List.of(new Macro.Member(first, 0, 0, 0), member));
    return codes(PlacementCheck.check(legal, new PlacementConstraints(List.of(macro), Map.of())));
  }

  private List<String> confinedTo(Region.Rectangle rectangle) {
    Map<Integer, Region> regions = Map.of(first, new Region(List.of(rectangle)));
    return codes(PlacementCheck.check(legal, new PlacementConstraints(List.of(), regions)));
  }

  private List<Diagnostic> moved(int x, int y, int slot) {
    Placement placement =
        new Placement(
            netlist,
            legal.device(),
            with(all(legal::x), first, x),
            with(all(legal::y), first, y),
            with(all(legal::slot), first, slot));
    return PlacementCheck.check(placement, PlacementConstraints.NONE);
  }

  private int[] all(IntUnaryOperator coordinate) {
    return IntStream.range(0, netlist.blockCount()).map(coordinate).toArray();
  }
}
