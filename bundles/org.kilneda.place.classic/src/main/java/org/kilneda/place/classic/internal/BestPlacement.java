package org.kilneda.place.classic.internal;

import org.kilneda.place.kernel.Occupancy;

/** The cheapest placement seen so far. */
public final class BestPlacement {
  private final Occupancy occupancy;
  private int[] seats;
  private double cost;

  /** Starts with the present placement. */
  public BestPlacement(Occupancy occupancy, double cost) {
    this.occupancy = occupancy;
    this.cost = cost;
    seats = occupancy.seats();
  }

  /** Keeps the present placement if it is cheaper, and returns whether it is. */
  public boolean isBeatenBy(double presentCost) {
    if (presentCost >= cost) {
      return false;
    }
    cost = presentCost;
    seats = occupancy.seats();
    return true;
  }

  public double cost() {
    return cost;
  }

  /** Restores the best placement. */
  public void restore() {
    occupancy.reseat(seats);
  }
}
