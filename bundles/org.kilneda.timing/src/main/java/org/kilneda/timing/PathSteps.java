package org.kilneda.timing;

import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;

/** The steps of a path in two arrays, since a result keeps a path for every endpoint. */
final class PathSteps extends AbstractList<TimingPath.Step> implements RandomAccess {
  private final int[] pins;
  private final float[] delayNs;

  /** Takes steps from the endpoint back to the startpoint. */
  PathSteps(List<TimingPath.Step> backwards) {
    pins = new int[backwards.size()];
    delayNs = new float[pins.length];
    for (int i = 0; i < pins.length; i++) {
      TimingPath.Step step = backwards.get(pins.length - 1 - i);
      pins[i] = step.pin();
      delayNs[i] = step.delayNs();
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
