package org.kilneda.core.fabric;

import java.util.Map;
import java.util.NavigableMap;

/**
 * The delay of a multiplexer as a function of its size.
 *
 * @param delaysNs by number of inputs; not empty
 */
public record FanInDelay(NavigableMap<Integer, Float> delaysNs) {

  /** Returns the delay on the line through the two nearest sizes, or 0 if that is below it. */
  public float delayNs(int inputs) {
    if (delaysNs.size() == 1) {
      return delaysNs.firstEntry().getValue();
    }
    int above = Math.min(Math.max(inputs, delaysNs.firstKey() + 1), delaysNs.lastKey());
    Map.Entry<Integer, Float> high = delaysNs.ceilingEntry(above);
    Map.Entry<Integer, Float> low = delaysNs.lowerEntry(high.getKey());
    float slope = (high.getValue() - low.getValue()) / (high.getKey() - low.getKey());
    return Math.max(0, low.getValue() + slope * (inputs - low.getKey()));
  }
}
