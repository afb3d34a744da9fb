package org.kilneda.core.lowering.architecture;

import java.util.List;
import java.util.Optional;
import org.kilneda.core.circuit.CellLibrary;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.SourceFile;
import org.kilneda.core.fabric.BlockType;
import org.kilneda.core.fabric.ClockTree;
import org.kilneda.core.fabric.Clocking;
import org.kilneda.core.fabric.DirectLink;
import org.kilneda.core.fabric.Fabric;
import org.kilneda.core.fabric.Irregularity;
import org.kilneda.core.fabric.Layout;
import org.kilneda.core.fabric.TileType;
import org.kilneda.core.fabric.Topology;
import org.kilneda.model.architecture.Architecture;
import org.kilneda.model.architecture.DeviceSpec;
import org.kilneda.model.architecture.PbSpec;
import org.kilneda.model.architecture.TileSpec;

/** Turns an {@link Architecture} into the {@link Fabric} that the engine works on. */
public final class ArchitectureLowering {
  private ArchitectureLowering() {}

  /**
   * Resolves every name and unrolls every repetition.
   *
   * @param sink receives warnings
   * @throws InputException at the first part that is inconsistent or not supported
   */
  public static Fabric lower(Architecture architecture, DiagnosticSink sink) {
    return lower(architecture, Clocking.IDEAL, sink);
  }

  /** Lowers an architecture whose clock pins are reached in a given way. */
  public static Fabric lower(Architecture architecture, Clocking clocking, DiagnosticSink sink) {
    SourceFile source = new SourceFile(architecture.getFileName(), architecture.getSha256());
    ArchitectureDiagnostics problems = new ArchitectureDiagnostics(source, sink);
    DeviceSpec device = architecture.getDevice();
    problems.requirePresent(architecture, device != null, "the architecture", "<device>");

    MetadataLowering.review(architecture, problems);
    CellLibrary library = new LibraryLowering(problems).lower(architecture);
    NameTable<BlockType> blockTypes = new NameTable<>("top-level pb_type", problems);
    PbLowering blocks = new PbLowering(library, problems);
    GlobalPorts globals = new GlobalPorts(architecture, clocking, problems);
    for (PbSpec block : architecture.getBlocks()) {
      PbTemplate template = blocks.lower(block, globals.portsOf(block));
      blockTypes.define(block, block.getName(), template.unroll(blockTypes.size()));
    }

    WiringLowering wiring = new WiringLowering(architecture, problems);
    Optional<ClockTree> clockTree =
        new ClockTreeLowering(wiring, clocking, problems).lower(architecture);
    NameTable<TileType> tileTypes = new NameTable<>("tile", problems);
    TileType empty = new TileType(0, "EMPTY", 1, 1, List.of(), List.of(), List.of());
    tileTypes.define(architecture, empty.name(), empty);
    SubTileLowering subTiles =
        new SubTileLowering(blockTypes, wiring.segments(), device.getDefaultFc(), problems);
    for (TileSpec tile : architecture.getTiles()) {
      TileLowering lowering = new TileLowering(tile, subTiles, clocking, problems);
      tileTypes.define(tile, tile.getName(), lowering.lower(tileTypes.size()));
    }
    requireHomes(architecture, blockTypes.values(), tileTypes.values(), problems);

    List<Layout> layouts = new LayoutLowering(tileTypes, problems).lower(architecture);
    int inputSwitch = wiring.switchIndex(device, device.getInputSwitch());
    int flexibility = wiring.flexibility(device, "fs", device.getFs());
    List<DirectLink> directs = new DirectLowering(tileTypes, wiring, problems).lower(architecture);
    Topology topology = new TopologyLowering(architecture, wiring, problems).lower(clockTree);
    return new Fabric(
        source,
        library,
        blockTypes.values(),
        tileTypes.values(),
        layouts,
        wiring.switches(),
        inputSwitch,
        wiring.segments().values(),
        Fabric.SwitchBox.valueOf(device.getSwitchBlock().name()),
        flexibility,
        directs,
        Irregularity.NONE,
        topology,
        clocking);
  }

  private static void requireHomes(
      Architecture architecture,
      List<BlockType> blocks,
      List<TileType> tiles,
      ArchitectureDiagnostics problems) {
    problems.requirePresent(architecture, !blocks.isEmpty(), "the architecture", "<pb_type>");
    boolean[] housed = new boolean[blocks.size()];
    for (TileType tile : tiles) {
      for (TileType.Slot slot : tile.slots()) {
        for (TileType.Site site : slot.sites()) {
          housed[site.blockType().index()] = true;
        }
      }
    }
    for (BlockType block : blocks) {
      if (!housed[block.index()]) {
        throw problems.error(
            architecture.getBlocks().get(block.index()),
            "no-site",
            "no tile has a site for pb_type \"" + block.name() + "\"",
            "Name it in the <equivalent_sites> of a <sub_tile>, or remove it.");
      }
    }
  }
}
