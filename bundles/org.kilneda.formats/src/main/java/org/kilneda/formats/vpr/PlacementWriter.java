package org.kilneda.formats.vpr;

import java.io.IOException;
import java.io.OutputStream;
import org.kilneda.core.diagnostic.SourceFile;
import org.kilneda.core.placement.Placement;

/** Writes a placement as a VPR {@code .place} file. */
public final class PlacementWriter {
  private static final int TAB_WIDTH = 8;
  private static final byte[] LAYER_AND_COMMENT = ByteOutput.encode("\t0\t#");

  private PlacementWriter() {}

  /**
   * Writes a placement.
   *
   * @param netFile the file of its packing, or {@code null} if there is none
   */
  public static void write(Placement placement, SourceFile netFile, OutputStream stream)
      throws IOException {
    ByteOutput out = new ByteOutput(stream);
    if (netFile != null) {
      out.text(Provenance.header("Netlist", netFile));
    }
    out.text("Array size: ").number(placement.device().width());
    // VPR drops the line that follows the size, so that one is blank.
    out.text(" x ").number(placement.device().height()).text(" logic blocks\n\n");
    out.text("#block name\tx\ty\tsubblk\tlayer\tblock number\n");
    out.text("#----------\t--\t--\t------\t-----\t------------\n");
    for (int block = 0; block < placement.netlist().blockCount(); block++) {
      String name = placement.netlist().blockName(block);
      out.text(name).ascii('\t');
      if (name.length() < TAB_WIDTH) {
        out.ascii('\t');
      }
      out.number(placement.x(block)).ascii('\t').number(placement.y(block)).ascii('\t');
      out.number(placement.slot(block)).put(LAYER_AND_COMMENT).number(block).ascii('\n');
    }
    out.flush();
  }
}
