package org.kilneda.formats.vpr;

import java.io.IOException;
import java.io.OutputStream;
import org.kilneda.core.device.Device;
import org.kilneda.core.diagnostic.SourceFile;
import org.kilneda.core.packing.BlockNetlist;
import org.kilneda.core.placement.Placement;
import org.kilneda.core.routing.RouteTree;
import org.kilneda.core.routing.Routing;

/**
 * Writes a routing as a VPR {@code .route} file, with a comment that lets Kiln make its graph
 * again, if it made that graph.
 */
public final class RoutingWriter {
  private final Placement placement;
  private final BlockNetlist netlist;
  private final ByteOutput out;
  private final RouteLineWriter lines;

  private RoutingWriter(Routing routing, ByteOutput out) {
    this.out = out;
    placement = routing.placement();
    netlist = placement.netlist();
    lines = new RouteLineWriter(routing.graph(), out);
  }

  /**
   * Writes a routing whose routes are trees.
   *
   * @param placeFile the file of its placement, or {@code null} if there is none
   */
  public static void write(Routing routing, SourceFile placeFile, OutputStream stream)
      throws IOException {
    ByteOutput out = new ByteOutput(stream);
    // VPR reads the first two lines by position, and accepts comments only after them.
    out.text(
        placeFile == null ? "# No placement file\n" : Provenance.header("Placement", placeFile));
    Device device = routing.placement().device();
    out.text("Array size: ").number(device.width()).text(" x ").number(device.height());
    out.text(" logic blocks.");
    if (routing.graph().isGenerated()) {
      out.text("\n# Channel width: ").number(routing.graph().channelWidth());
    }
    out.text("\n\nRouting:");
    RoutingWriter writer = new RoutingWriter(routing, out);
    for (int net = 0; net < routing.trees().size(); net++) {
      writer.writeNet(net, routing.trees().get(net));
    }
    out.flush();
  }

  /** A net with some ideal sinks is written as a tree to the others, which VPR accepts. */
  private void writeNet(int net, RouteTree tree) throws IOException {
    out.text("\n\nNet ").number(net).text(" (").text(netlist.netName(net));
    if (netlist.isGlobal(net) && tree.size() == 0 || RouteTree.WAIVED.equals(tree)) {
      out.text("): global net connecting:\n\n");
      for (int terminal = netlist.driver(net); terminal < netlist.endTerminal(net); terminal++) {
        writeGlobalTerminal(terminal);
      }
    } else {
      out.text(")\n\n");
      if (tree.size() > 1) {
        writeTree(tree);
      }
    }
  }

  private void writeGlobalTerminal(int terminal) throws IOException {
    int block = netlist.blockOf(terminal);
    out.text("Block ").text(netlist.blockName(block)).text(" (#").number(block).text(") at (");
    out.number(placement.x(block)).ascii(',').number(placement.y(block));
    out.text(",0), Pin class ").number(placement.pinClassOf(terminal)).text(".\n");
  }

  /** Writes depth first. Each branch after the first repeats the node that it starts from. */
  private void writeTree(RouteTree tree) throws IOException {
    int[] parents = tree.parents();
    // The source is no step's child or sibling, so 0 can stand for none.
    int[] firstChild = new int[tree.size()];
    int[] nextSibling = new int[tree.size()];
    for (int step = tree.size() - 1; step > 0; step--) {
      nextSibling[step] = firstChild[parents[step]];
      firstChild[parents[step]] = step;
    }
    int step = firstChild[0];
    while (step != 0) {
      lines.writeHop(tree.nodes()[parents[step]], tree.switches()[step]);
      if (firstChild[step] != 0) {
        step = firstChild[step];
      } else {
        lines.writeEnd(tree.nodes()[step], tree.sinkIndices()[step]);
        while (step != 0 && nextSibling[step] == 0) {
          step = parents[step];
        }
        step = nextSibling[step];
      }
    }
  }
}
