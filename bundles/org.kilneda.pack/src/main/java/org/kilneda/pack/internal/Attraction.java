package org.kilneda.pack.internal;

/** How much a cluster wants a molecule: a part for the nets that they share, a part for timing. */
interface Attraction {

  /** Returns what a shared net adds, with some but not all of its pins in the cluster. */
  float ofNet(int pins, int inside);

  /** Folds the criticality of one more connection to the cluster into the timing part. */
  float withConnection(float timing, float criticality);

  /** Returns the attraction of a molecule with a number of pins. */
  float total(float nets, float timing, int moleculePins);

  /** Returns how good a seed a molecule is. */
  float asSeed(float criticality, int moleculePins);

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
