package org.kilneda.core.graph;

/** The switch of each edge of a graph: in a byte, or in two where there are more than 256 types. */
final class EdgeSwitches {
  private final byte[] low;
  private final byte[] high;

  EdgeSwitches(int edgeCount, int typeCount) {
    low = new byte[edgeCount];
    high = typeCount > 1 << Byte.SIZE ? new byte[edgeCount] : null;
  }

  int get(int edge) {
    return Byte.toUnsignedInt(low[edge]) | (high == null ? 0 : high[edge] << Byte.SIZE);
  }

  void set(int edge, int type) {
    low[edge] = (byte) type;
    if (high != null) {
      high[edge] = (byte) (type >> Byte.SIZE);
    }
  }
}
