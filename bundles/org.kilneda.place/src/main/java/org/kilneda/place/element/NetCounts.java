package org.kilneda.place.element;

/** For each block, how many of its elements each net meets: small hash tables in one array. */
final class NetCounts {

  /** An entry is a net plus one, above a count of so many bits. Zero is an empty one. */
  private static final int COUNT_BITS = 8;

  private static final int COUNT_MASK = (1 << COUNT_BITS) - 1;

  private final int bits;
  private final int[] entries;

  /** Takes the most nets that one block can meet. */
  NetCounts(int blocks, int mostNets) {
    bits = Integer.SIZE - Integer.numberOfLeadingZeros(mostNets + mostNets / 2);
    entries = new int[blocks << bits];
  }

  NetCounts(NetCounts other) {
    bits = other.bits;
    entries = other.entries.clone();
  }

  int get(int block, int net) {
    return entries[find(block, net)] & COUNT_MASK;
  }

  void increment(int block, int net) {
    int at = find(block, net);
    entries[at] = (net + 1 << COUNT_BITS | entries[at] & COUNT_MASK) + 1;
  }

  void decrement(int block, int net) {
    int hole = find(block, net);
    if ((--entries[hole] & COUNT_MASK) > 0) {
      return;
    }
    // Entries that had to pass the hole move back into it.
    int mask = (1 << bits) - 1;
    for (int at = next(hole); entries[at] != 0; at = next(at)) {
      if ((at - home((entries[at] >>> COUNT_BITS) - 1) & mask) >= (at - hole & mask)) {
        entries[hole] = entries[at];
        hole = at;
      }
    }
    entries[hole] = 0;
  }

  private int find(int block, int net) {
    int at = block << bits | home(net);
    while (entries[at] != 0 && entries[at] >>> COUNT_BITS != net + 1) {
      at = next(at);
    }
    return at;
  }

  private int home(int net) {
    return net * 0x9E3779B9 >>> Integer.SIZE - bits;
  }

  private int next(int at) {
    int mask = (1 << bits) - 1;
    return at & ~mask | at + 1 & mask;
  }
}
