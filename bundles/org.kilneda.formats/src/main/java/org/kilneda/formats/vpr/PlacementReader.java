package org.kilneda.formats.vpr;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.kilneda.core.collect.IntList;
import org.kilneda.core.device.Device;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.diagnostic.SourceFile;
import org.kilneda.core.packing.BlockNetlist;
import org.kilneda.core.placement.Placement;
import org.kilneda.formats.internal.InputFile;
import org.kilneda.formats.internal.LineTokenizer;

/** Reads a VPR {@code .place} file, with or without its column of layers. */
public final class PlacementReader {
  private static final String SYNTAX = "place.syntax";
  private static final String USE_SAME_PACKING = "Give the packing that was placed, with --net.";

  private final LineTokenizer line;
  private final BlockNetlist netlist;
  private final Map<String, Integer> blocks = new HashMap<>();
  private final int[] x;
  private final int[] y;
  private final int[] slot;

  /** For each block, the line that places it, or 0. */
  private final int[] lines;

  private final SourceFile netFile;
  private CircuitNames circuitNames;

  private PlacementReader(InputFile file, BlockNetlist netlist, SourceFile netFile) {
    this.netFile = netFile;
    this.netlist = netlist;
    line = new LineTokenizer(file, LineTokenizer.Syntax.COMMENTS);
    int count = netlist.blockCount();
    x = new int[count];
    y = new int[count];
    slot = new int[count];
    lines = new int[count];
    for (int block = 0; block < count; block++) {
      blocks.put(netlist.blockName(block), block);
    }
  }

  /**
   * Reads a placement, which need not be legal. A block may go by the name of any of its atoms.
   *
   * @param netFile the file of the packing, or {@code null} if it came from none
   * @throws InputException if the file is malformed, or does not place exactly these blocks
   */
  public static Stored<Placement> read(
      Path path,
      BlockNetlist netlist,
      SourceFile netFile,
      DeviceSource devices,
      DiagnosticSink sink) {
    InputFile file = InputFile.open(path);
    PlacementReader reader = new PlacementReader(file, netlist, netFile);
    Device device = reader.readHeader(devices, sink);
    while (reader.line.nextLine()) {
      if (!reader.readDigest(sink)) {
        reader.readBlock();
      }
    }
    reader.requireAllPlaced(file.at(0));
    Map<String, Integer> lines = new HashMap<>();
    reader.blocks.forEach((name, block) -> lines.put(name, reader.lines[block]));
    return new Stored<>(
        new Placement(netlist, device, reader.x, reader.y, reader.slot), file.source(), lines);
  }

  private Device readHeader(DeviceSource devices, DiagnosticSink sink) {
    while (line.nextLine()) {
      if (ResultHeader.isSize(line)) {
        ResultHeader.Size size = ResultHeader.size(line);
        return devices.at(size.width(), size.height(), line.location());
      }
      if (!readDigest(sink)) {
        break;
      }
    }
    throw line.error(
        "place.no-size",
        "the file does not start with the size of the device",
        "Check that it is a placement, and put \"Array size: WIDTH x HEIGHT logic blocks\" before"
            + " its blocks.");
  }

  private boolean readDigest(DiagnosticSink sink) {
    String id = ResultHeader.recordedId(line, "Netlist");
    if (id != null) {
      Provenance.verify(id, netFile, "packing", line.location(), sink);
    }
    return id != null;
  }

  private void readBlock() {
    if (line.count() < 4 || line.count() > 5) {
      throw line.error(
          SYNTAX,
          "this line does not place a block",
          "Write NAME X Y SUB_TILE, and optionally LAYER.");
    }
    int atX = line.integer(1, SYNTAX, "the x coordinate");
    int atY = line.integer(2, SYNTAX, "the y coordinate");
    int atSlot = line.integer(3, SYNTAX, "the sub-tile");
    if (line.count() == 5 && line.integer(4, SYNTAX, "the layer") != 0) {
      throw line.error(
          "place.unsupported", "devices with several layers are not supported", "Use layer 0.");
    }
    int block = block(line.token(0));
    if (lines[block] > 0 && (x[block] != atX || y[block] != atY || slot[block] != atSlot)) {

      throw line.error(
          "place.block-twice",
          "block \"" + netlist.blockName(block) + "\" was put elsewhere on line " + lines[block],
          netFile == null ? USE_SAME_PACKING : "Remove one of the two lines.");
    }
    lines[block] = line.line();
    x[block] = atX;
    y[block] = atY;
    slot[block] = atSlot;
  }

  private int block(String name) {
    Integer block = blocks.get(name);
    if (block != null) {
      return block;
    }
    if (circuitNames == null) {
      circuitNames = new CircuitNames(netlist.packing().circuit());
    }
    int atom = circuitNames.atom(name);
    if (atom < 0 || netlist.packing().blockOf(atom) < 0) {
      throw line.error(
          "place.unknown-block", "the packing has no block \"" + name + "\"", USE_SAME_PACKING);
    }
    return netlist.packing().blockOf(atom);
  }

  private void requireAllPlaced(Location file) {
    IntList missing = new IntList();
    for (int block = 0; block < lines.length; block++) {
      if (lines[block] == 0) {
        missing.add(block);
      }
    }
    if (!missing.isEmpty()) {
      String name = netlist.blockName(missing.get(0));
      String others = missing.size() == 1 ? " is" : " and " + (missing.size() - 1) + " more are";
      String cause = "block \"" + name + "\"" + others + " not placed";
      throw new InputException(
          Diagnostic.error(
                  "place.block-missing",
                  file,
                  cause,
                  "Check that the file is whole. " + USE_SAME_PACKING)
              .about(name));
    }
  }
}
