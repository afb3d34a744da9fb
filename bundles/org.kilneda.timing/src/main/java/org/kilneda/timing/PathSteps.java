package org.kilneda.timing;

import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;

/** The steps of a path in two arrays, since a result keeps a path for every endpoint. */
final class PathSteps extends AbstractList<TimingPath.Step> implements RandomAccess {
  private final int[] pins;
  private final float[] delayNs;

  PathSteps(List<TimingPath.Step> steps) {
    pins = new int[steps.size()];
    delayNs = new float[pins.length];
    for (int i = 0; i < pins.length; i++) {
      pins[i] = steps.get(i).pin();
      delayNs[i] = steps.get(i).delayNs();
    }
  }

  @Override
  public TimingPath.Step get(int index) {
    return new TimingPath.Step(pins[index], delayNs[index]);
  }

  @Override
  public int size() {
    return pins.length;
  }
}
