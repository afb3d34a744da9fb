package org.kilneda.formats.architecture;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kilneda.core.device.Device;
import org.kilneda.core.device.DeviceLayouts;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.fabric.BlockType;
import org.kilneda.core.fabric.Fabric;
import org.kilneda.core.fabric.Side;
import org.kilneda.core.fabric.TileType;
import org.kilneda.core.lowering.architecture.ArchitectureLowering;
import org.kilneda.formats.internal.InputFile;
import org.kilneda.formats.internal.xml.XmlCursor;

/** Tiles, pins and grids equal those in routing graphs that VPR wrote. */
class ReferenceDeviceTest {
  @ParameterizedTest
  @CsvSource({"k4_N4_90nm, tseng", "k6_frac_N10_frac_chain_mem32K_40nm, diffeq1"})
  void equalsVpr(String architecture, String circuit) {
    String files = "reference/" + circuit + "/" + circuit;
    compare(
        Samples.shared("data/arch/" + architecture + ".xml"),
        Samples.shared(files + ".net.gz"),
        Samples.shared(files + ".rr_graph.xml.gz"));
  }

  /** Holds the device that Kiln chooses for a packing against the one in VPR's graph. */
  static void compare(Path architecture, Path packing, Path graph) {
    DiagnosticSink sink = DiagnosticSink.IGNORE;
    Fabric fabric = ArchitectureLowering.lower(ArchitectureReader.read(architecture, sink), sink);
    Device device = DeviceLayouts.smallestFor(fabric, countBlocks(fabric, packing));
    try (XmlCursor xml = XmlCursor.of(InputFile.open(graph), sink)) {
      xml.root("rr_graph");
      xml.ignoreOtherAttributes();
      while (xml.nextChild()) {
        switch (xml.name()) {
          case "block_types" -> compareTiles(xml, fabric);
          case "grid" -> compareGrid(xml, device);
          case "rr_nodes" -> comparePinSides(xml, device);
          default -> xml.skip();
        }
      }
    }
  }

  private static int[] countBlocks(Fabric fabric, Path packing) {
    List<String> names = fabric.blockTypes().stream().map(BlockType::name).toList();
    int[] counts = new int[names.size()];
    try (XmlCursor xml = XmlCursor.of(InputFile.open(packing), DiagnosticSink.IGNORE)) {
      xml.root("block");
      xml.ignoreOtherAttributes();
      while (xml.nextChild()) {
        if (xml.name().equals("block")) {
          counts[names.indexOf(xml.string("instance").split("\\[")[0])]++;
        }
        xml.skip();
      }
    }
    return counts;
  }

  private static void compareTiles(XmlCursor xml, Fabric fabric) {
    while (xml.nextChild("block_type")) {
      TileType tile = fabric.tileTypes().get(xml.integer("id"));
      assertThat(List.of(tile.name(), tile.width(), tile.height()))
          .isEqualTo(List.of(xml.string("name"), xml.integer("width"), xml.integer("height")));
      int classes = 0;
      for (; xml.nextChild("pin_class"); classes++) {
        assertThat(tile.classes().get(classes).output())
            .isEqualTo(xml.string("type").equals("OUTPUT"));
        while (xml.nextChild("pin")) {
          TileType.Pin pin = tile.pins().get(xml.integer("ptc"));
          assertThat(pin.pinClass()).isEqualTo(classes);
          assertThat(pin.name()).isEqualTo(xml.text());
        }
      }
      assertThat(tile.classes()).hasSize(classes);
    }
  }

  private static void compareGrid(XmlCursor xml, Device device) {
    int positions = 0;
    for (; xml.nextChild("grid_loc"); positions++) {
      int x = xml.integer("x");
      int y = xml.integer("y");
      assertThat(device.tileAt(x, y).index()).isEqualTo(xml.integer("block_type_id"));
      assertThat(device.rootX(x, y)).isEqualTo(x - xml.integer("width_offset"));
      assertThat(device.rootY(x, y)).isEqualTo(y - xml.integer("height_offset"));
      xml.skip();
    }
    assertThat(positions).isEqualTo(device.width() * device.height());
  }

  private static void comparePinSides(XmlCursor xml, Device device) {
    while (xml.nextChild("node")) {
      boolean isPin = xml.string("type").endsWith("PIN");
      xml.ignoreOtherAttributes();
      while (xml.nextChild()) {
        if (isPin && xml.name().equals("loc")) {
          assertThat(sidesOf(device, xml.integer("xlow"), xml.integer("ylow"), xml.integer("ptc")))
              .containsExactlyInAnyOrder(xml.string("side").split("_"));
        }
        xml.skip();
      }
    }
  }

  /** VPR leaves out the sides of the rim's pins that face no channel. */
  private static List<String> sidesOf(Device device, int x, int y, int pin) {
    boolean besideColumn = y > 0 && y < device.height() - 1;
    boolean besideRow = x > 0 && x < device.width() - 1;
    List<String> sides = new ArrayList<>();
    for (TileType.PinLocation at : device.tileAt(x, y).pins().get(pin).locations()) {
      for (Side side : Side.values()) {
        boolean facesChannel =
            switch (side) {
              case TOP -> besideRow && y < device.height() - 1;
              case RIGHT -> besideColumn && x < device.width() - 1;
              case BOTTOM -> besideRow && y > 0;
              case LEFT -> besideColumn && x > 0;
            };
        boolean here = device.rootX(x, y) + at.dx() == x && device.rootY(x, y) + at.dy() == y;
        if (here && facesChannel && (at.sides() & side.mask()) != 0) {
          sides.add(side.name());
        }
      }
    }
    return sides;
  }
}
