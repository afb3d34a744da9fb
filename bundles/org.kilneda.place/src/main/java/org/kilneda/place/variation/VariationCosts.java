package org.kilneda.place.variation;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.kilneda.core.device.Sites;
import org.kilneda.core.variation.ElementKind;
import org.kilneda.core.variation.SpeedMap;
import org.kilneda.core.variation.VariationModel;
import org.kilneda.place.kernel.Occupancy;
import org.kilneda.place.kernel.PairCost;
import org.kilneda.place.kernel.SlownessCost;

/** Makes the cost terms that follow from a model of variation. */
public final class VariationCosts {
  /** What a price of 1 is rounded to. */
  public static final int UNIT = 1 << 12;

  private VariationCosts() {}

  /** Prices a connection by how alike its ends vary, which pushes them apart. */
  public static PairCost correlation(Occupancy occupancy, VariationModel model) {
    Sites sites = occupancy.sites();
    int height = sites.device().height();
    double whole = model.covariance(ElementKind.LUT, 0);
    int[] bySpan = new int[sites.device().width() * height];
    Arrays.setAll(
        bySpan,
        span ->
            whole == 0
                ? 0
                : (int)
                    Math.round(
                        UNIT
                            * model.covariance(
                                ElementKind.LUT, StrictMath.hypot(span / height, span % height))
                            / whole));
    return new PairCost(
        occupancy,
        (one, other) ->
            bySpan[
                Math.abs(sites.x(one) - sites.x(other)) * height
                    + Math.abs(sites.y(one) - sites.y(other))]);
  }

  /** Prices a connection by the speed bins of its ends, which draws logic to the fast sites. */
  public static PairCost bins(Occupancy occupancy, SpeedBins bins) {
    Sites sites = occupancy.sites();
    int count = bins.count();
    int[] bin =
        IntStream.range(0, sites.count())
            .map(site -> bins.at(sites.x(site), sites.y(site)))
            .toArray();
    int[] prices =
        IntStream.range(0, count * count)
            .map(pair -> (int) Math.round(UNIT * bins.price(pair / count, pair % count)))
            .toArray();
    return new PairCost(occupancy, (one, other) -> prices[bin[one] * count + bin[other]]);
  }

  /** Prices critical logic by the slowdown of its site on one chip. */
  public static SlownessCost chip(Occupancy occupancy, SpeedMap map) {
    Sites sites = occupancy.sites();
    int height = sites.device().height();
    double[] slowdowns = map.slowdowns(sites.device().width(), height);
    return new SlownessCost(occupancy, site -> slowdowns[sites.x(site) * height + sites.y(site)]);
  }
}
