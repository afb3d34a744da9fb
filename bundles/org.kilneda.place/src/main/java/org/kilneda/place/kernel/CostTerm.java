package org.kilneda.place.kernel;

/**
 * One part of a placement's cost, kept up to date move by move. Costs are integers in a unit of the
 * term's choosing, so the running total never drifts from the true one.
 */
public interface CostTerm {

  long total();

  /** Returns what a move would add to the total, and leaves the term as it was. */
  long delta(Move move);

  /** Makes the move that {@link #delta} was last asked about. */
  void commit(Move move);

  /**
   * Returns a term in the same state, which another thread may change without touching this one.
   */
  CostTerm fork();

  /** Recomputes the cost from scratch, after blocks have moved without this term being told. */
  void resync(Occupancy occupancy);
}
