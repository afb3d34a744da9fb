package org.kilneda.formats.architecture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kilneda.core.device.Device;
import org.kilneda.core.device.DeviceLayouts;
import org.kilneda.core.diagnostic.InfeasibleException;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.fabric.BlockType;
import org.kilneda.core.fabric.Fabric;
import org.kilneda.core.fabric.TileType;

/** Grids and their sizes. It is in this bundle because its fabrics are read from XML. */
class DeviceLayoutsTest {
  private final Fabric fabric = Samples.lower(Samples.MIXED);

  @Test
  void aTileThatIsOverriddenInPartGoesWhole() {
    assertThat(picture(DeviceLayouts.of(fabric, 8, 8)))
        .isEqualTo(
            """
            .rrrrrr.
            rsshhssr
            rsshhssr
            rss..ssr
            rss..ssr
            rsshhssr
            rsshhssr
            .rrrrrr.
            """);
  }

  @Test
  void regionsAndRowsRepeat() {
    assertThat(picture(DeviceLayouts.named(fabric, "large")))
        .isEqualTo(
            """
            rrrrrrrrrrrr
            rss.ss.ss.sr
            rhh.hh.hh..r
            rhh.hh.hh.sr
            r..........r
            rss.ss.ss.sr
            rhh.hh.hh..r
            rhh.hh.hh.sr
            r..........r
            rrrrrrrrrrrr
            """);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1+2*3|7",
        "(1+2)*3|9",
        "W-3-2|15",
        "H/4 + W % 7|8",
        "min(W,H)-w|9",
        "-h+4|3",
        "gcd(W,15)|5",
        "lcm(4,6)|12"
      })
  void expressionsHaveTheirUsualMeaning(String expression, int x) {
    Device device = deviceOf("<single type='soft' y='0' priority='1' x='" + expression + "'/>");
    assertThat(picture(device).lines().toList().get(9).indexOf('s')).isEqualTo(x);
  }

  @ParameterizedTest
  @ValueSource(strings = {"startx='5' endx='4'", "incry='1'", "repeatx='3'", "endx='1/(W-20)'"})
  void aSenselessRuleIsAnErrorOnItsLine(String attributes) {
    assertThatThrownBy(() -> deviceOf("<region type='hard' priority='1' " + attributes + "/>"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("mixed.xml:79: error: on a 20x10 device, this rule");
  }

  @Test
  void theSmallestDeviceIsTheFirstThatABruteForceSearchFinds() {
    Random random = new Random(7);
    for (int trial = 0; trial < 100; trial++) {
      int[] blocks = {
        random.nextInt(150), random.nextInt(300), random.nextInt(20), random.nextInt(60)
      };
      int width = 3;
      while (!holds(DeviceLayouts.of(fabric, width, Math.round(width / 1.25f)), blocks)) {
        width++;
      }
      Device device = DeviceLayouts.smallestFor(fabric, blocks);
      assertThat(List.of(device.width(), device.height()))
          .containsExactly(width, Math.round(width / 1.25f));
    }
  }

  @Test
  void aDeviceThatIsTooSmallSaysWhatIsShortAndWhatWouldDo() {
    Device device = DeviceLayouts.of(fabric, 8, 8);
    DeviceLayouts.requireFit(device, new int[] {48, 24, 2, 4});
    assertThatThrownBy(() -> DeviceLayouts.requireFit(device, new int[] {49, 24, 2, 5}))
        .isInstanceOf(InfeasibleException.class)
        .hasMessageContaining("pad blocks need 49 sites, but there are 48")
        .hasMessageContaining("store and dsp blocks need 7 sites, but there are 6")
        .hasMessageContaining("A device of 10x8 would do.");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<single type='hard' x='1' y='1' priority='2'/>",
        "<col type='hard' startx='1' priority='0'/>"
      })
  void aSupplyThatNeverGrowsEndsTheSearch(String rule) {
    Fabric limited =
        withLayouts("<auto_layout><fill type='soft' priority='1'/>" + rule + "</auto_layout>");
    assertThatThrownBy(() -> DeviceLayouts.smallestFor(limited, new int[] {0, 1, 2, 0}))
        .isInstanceOf(InfeasibleException.class)
        .hasMessageContaining("store blocks need 2 sites");
  }

  @Test
  void withoutAnAutomaticLayoutTheFixedOnesAreTriedByArea() {
    String fill = "><fill type='soft' priority='1'/></fixed_layout>";
    Fabric fixed =
        withLayouts(
            "<fixed_layout name='big' width='6' height='5'"
                + fill
                + "<fixed_layout name='tiny' width='7' height='2'"
                + fill);
    assertThat(DeviceLayouts.smallestFor(fixed, new int[] {0, 14, 0, 0}).width()).isEqualTo(7);
    assertThat(DeviceLayouts.smallestFor(fixed, new int[] {0, 15, 0, 0}).width()).isEqualTo(6);
    assertThat(DeviceLayouts.of(fixed, 7, 2).height()).isEqualTo(2);
    assertThatThrownBy(() -> DeviceLayouts.smallestFor(fixed, new int[] {0, 31, 0, 0}))
        .isInstanceOf(InfeasibleException.class)
        .hasMessageContaining("at 6x5, logic blocks need 31 sites, but there are 30");
    assertThatThrownBy(() -> DeviceLayouts.of(fixed, 6, 6))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("big (6x5), tiny (7x2)");
    assertThatThrownBy(() -> DeviceLayouts.named(fixed, "huge")).hasMessageContaining("\"huge\"");
  }

  /** Counts sites one by one. A store needs the first slot of a tile; a dsp takes any of three. */
  private boolean holds(Device device, int[] blocks) {
    int[] sites = new int[blocks.length];
    for (BlockType type : fabric.blockTypes()) {
      for (int x = 0; x < device.width(); x++) {
        for (int y = 0; y < device.height(); y++) {
          for (int slot = 0; slot < 3; slot++) {
            sites[type.index()] += device.accepts(x, y, slot, type) ? 1 : 0;
          }
        }
      }
    }
    return blocks[0] <= sites[0]
        && blocks[1] <= sites[1]
        && blocks[2] <= sites[2]
        && blocks[2] + blocks[3] <= sites[3];
  }

  private static Fabric withLayouts(String layouts) {
    return Samples.lower(Samples.mixedWithLayouts(layouts));
  }

  private static Device deviceOf(String rule) {
    return DeviceLayouts.of(withLayouts("<auto_layout>" + rule + "</auto_layout>"), 20, 10);
  }

  private static String picture(Device device) {
    StringBuilder picture = new StringBuilder();
    for (int y = device.height() - 1; y >= 0; y--) {
      for (int x = 0; x < device.width(); x++) {
        TileType tile = device.tileAt(x, y);
        picture.append(tile.isEmpty() ? '.' : tile.name().charAt(0));
      }
      picture.append('\n');
    }
    return picture.toString();
  }
}
