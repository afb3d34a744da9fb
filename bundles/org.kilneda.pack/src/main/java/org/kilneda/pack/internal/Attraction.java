package org.kilneda.pack.internal;

import org.kilneda.pack.PackOptions;

/**
 * The attraction function of greedy clustering: the score of a molecule for the cluster that is
 * being filled, from the nets that they share and from timing.
 */
interface Attraction {

  /** Returns what a shared net adds, with some but not all of its pins in the cluster. */
  float ofNet(int pins, int inside);

  /** Folds the criticality of one more connection to the cluster into the timing part. */
  float withConnection(float timing, float criticality);

  /** Returns the attraction of a molecule with a number of pins. */
  float total(float nets, float timing, int moleculePins);

  /** Returns how good a seed a molecule is. */
  float asSeed(float criticality, int moleculePins);

  /** Returns the attraction that an option names. */
  static Attraction of(PackOptions.Attraction kind, int lutSize) {
    return switch (kind) {
      case ABSORPTION -> new Absorption();
      case VPACK -> new VPack();
      case TVPACK -> new TVPack(lutSize + 2);
      case IRAC -> new Irac();
      case POSITION -> new None();
    };
  }

  /** An attraction that ignores timing, and seeds with the molecule that has the most pins. */
  interface Untimed extends Attraction {

    @Override
    default float withConnection(float timing, float criticality) {
      return 0;
    }

    @Override
    default float total(float nets, float timing, int moleculePins) {
      return nets;
    }

    @Override
    default float asSeed(float criticality, int moleculePins) {
      return 0.1f * moleculePins;
    }
  }

  /** VPack (Betz and Rose, CICC 1997): the number of shared nets. */
  record VPack() implements Untimed {

    @Override
    public float ofNet(int pins, int inside) {
      return 1;
    }
  }

  /** iRAC (Singh and Marek-Sadowska, FPGA 2002), without its limit on pins by Rent's rule. */
  record Irac() implements Untimed {

    private static final float ABSORPTION_BONUS = 10;

    @Override
    public float ofNet(int pins, int inside) {
      return 2f / pins * (1 + inside) * (inside == pins - 1 ? ABSORPTION_BONUS : 1);
    }
  }

  /** Leaves the choice to nearness, as clustering after a placement of single LUTs does. */
  record None() implements Untimed {

    @Override
    public float ofNet(int pins, int inside) {
      return 0;
    }

    @Override
    public float total(float nets, float timing, int moleculePins) {
      return 1;
    }
  }

  /** T-VPack (Marquardt, Betz and Rose, FPGA 1999): criticality first, then shared nets. */
  record TVPack(int maxNets) implements Attraction {
    @Override
    public float ofNet(int pins, int inside) {
      return 1;
    }

    @Override
    public float withConnection(float timing, float criticality) {
      return timing + criticality;
    }

    @Override
    public float total(float nets, float timing, int moleculePins) {
      return 0.75f * timing + 0.25f * nets / maxNets;
    }

    @Override
    public float asSeed(float criticality, int moleculePins) {
      return criticality + 1e-4f * moleculePins;
    }
  }

  /**
   * Prefers the molecules that come closest to taking a net off the routing, as iRAC does (Singh
   * and Marek-Sadowska, FPGA 2002), and counts only connections that are nearly critical.
   */
  record Absorption() implements Attraction {
    /** What any shared net is worth, for the input pin that it saves. */
    private static final float SHARED_PIN = 0.3f;

    private static final float TIMING_WEIGHT = 0.3f;

    @Override
    public float ofNet(int pins, int inside) {
      return SHARED_PIN + 1f / (pins - inside);
    }

    @Override
    public float withConnection(float timing, float criticality) {
      float square = criticality * criticality;
      return Math.max(timing, square * square);
    }

    @Override
    public float total(float nets, float timing, int moleculePins) {
      return TIMING_WEIGHT * timing + nets / (float) Math.sqrt(moleculePins);
    }

    @Override
    public float asSeed(float criticality, int moleculePins) {
      return criticality + 0.1f * moleculePins;
    }
  }
}
