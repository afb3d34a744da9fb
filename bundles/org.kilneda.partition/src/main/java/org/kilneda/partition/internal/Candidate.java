package org.kilneda.partition.internal;

/**
 * A finished bisection. The better of two is the lesser.
 *
 * @param excess how far it is over the capacities
 */
public record Candidate(byte[] sides, double excess, long cut) implements Comparable<Candidate> {
  @Override
  public int compareTo(Candidate other) {
    return excess != other.excess
        ? Double.compare(excess, other.excess)
        : Long.compare(cut, other.cut);
  }

  /** Returns how many vertices would have to move to make the other, or its mirror image. */
  int distanceTo(Candidate other) {
    int differing = 0;
    for (int vertex = 0; vertex < sides.length; vertex++) {
      differing += sides[vertex] ^ other.sides[vertex];
    }
    return Math.min(differing, sides.length - differing);
  }
}
