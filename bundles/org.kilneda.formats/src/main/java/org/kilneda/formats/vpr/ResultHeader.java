package org.kilneda.formats.vpr;

import org.kilneda.core.graph.RoutingGraph;
import org.kilneda.formats.internal.LineTokenizer;

/** The two lines that open a {@code .place} or {@code .route} file. */
final class ResultHeader {
  private ResultHeader() {}

  /** The size of a device, rim included. */
  record Size(int width, int height) {
    @Override
    public String toString() {
      return width + " x " + height;
    }
  }

  /**
   * Returns the id on a line such as {@code Netlist_File: NAME Netlist_ID: ID}, where the name may
   * hold blanks, or {@code null} on any other line.
   */
  static String recordedId(LineTokenizer line, String label) {
    int last = line.count() - 1;
    boolean matches =
        last >= 2 && line.is(0, label + "_File:") && line.is(last - 1, label + "_ID:");
    return matches ? line.token(last) : null;
  }

  static boolean isSize(LineTokenizer line) {
    return line.is(0, "Array") && line.is(1, "size:");
  }

  static Size size(LineTokenizer line) {
    String code = "result.bad-size";
    Size size = new Size(line.integer(2, code, "the width"), line.integer(4, code, "the height"));
    int limit = RoutingGraph.MAX_COORDINATE;
    if (Math.min(size.width(), size.height()) < 1
        || Math.max(size.width(), size.height()) > limit) {
      throw line.error(code, "a device cannot be " + size, "Give sizes from 1 to " + limit + ".");
    }
    return size;
  }
}
