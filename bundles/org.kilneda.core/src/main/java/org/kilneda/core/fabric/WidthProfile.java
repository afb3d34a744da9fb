package org.kilneda.core.fabric;

/**
 * The widths of the channels of one axis from edge to edge of the device, relative to the nominal
 * width (Betz and Rose, ICCAD 1996).
 *
 * @param spread the width of the peak, as a fraction of the device
 * @param center the position of the peak, as a fraction of the device
 * @param floor what is added everywhere, unless the shape is uniform
 */
public record WidthProfile(Shape shape, float peak, float spread, float center, float floor) {

  public static final WidthProfile NOMINAL = new WidthProfile(Shape.UNIFORM, 1, 0, 0, 0);

  /** The values of {@code distr}. A delta is a peak of one channel. */
  public enum Shape {
    UNIFORM,
    GAUSSIAN,
    PULSE,
    DELTA
  }

  /** Returns the tracks of a channel, which is a multiple of a step and not 0. */
  public int tracks(int nominal, int step, int channel, int channelCount) {
    float offset = (float) channel / channelCount - center;
    double half = 0.5 / channelCount;
    double share =
        switch (shape) {
          case UNIFORM -> peak;
          case GAUSSIAN -> floor + peak * Math.exp(-offset * offset / (2 * spread * spread));
          case PULSE -> floor + (Math.abs(offset) > spread / 2 ? 0 : peak);
          case DELTA -> floor + (offset > -half && offset <= half ? peak : 0);
        };
    return Math.max(1, Math.round(nominal * (float) share) / step) * step;
  }
}
