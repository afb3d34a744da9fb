package org.kilneda.place.analytic;

import org.kilneda.core.device.Device;
import org.kilneda.core.packing.Sketch;

/**
 * The positions of points, with the momentum by which Nesterov's accelerated gradient method moves
 * them.
 */
final class NesterovPoints {

  private static final int STRIDE = 4;

  /** For each point: where the next gradient is taken, in x and in y, and then its last move. */
  private final float[] state;

  NesterovPoints(int count) {
    state = new float[STRIDE * count];
  }

  int count() {
    return state.length / STRIDE;
  }

  float x(int body) {
    return state[STRIDE * body];
  }

  float y(int body) {
    return state[STRIDE * body + 1];
  }

  /** Returns the position of each block, given the cells that these points stand for. */
  Sketch sketch(Cells cells, Device device) {
    int blocks = cells.cellOf().length;
    Sketch sketch =
        new Sketch(device.width(), device.height(), new float[blocks], new float[blocks]);
    for (int block = 0; block < blocks; block++) {
      sketch.x()[block] = x(cells.cellOf()[block]);
      sketch.y()[block] = y(cells.cellOf()[block]);
    }
    return sketch;
  }

  void put(int body, float x, float y) {
    state[STRIDE * body] = x;
    state[STRIDE * body + 1] = y;
  }

  void step(int body, float dx, float dy, float momentum) {
    int at = STRIDE * body;
    state[at + 2] = momentum * state[at + 2] + dx;
    state[at + 3] = momentum * state[at + 3] + dy;
    state[at] += dx + momentum * state[at + 2];
    state[at + 1] += dy + momentum * state[at + 3];
  }

  /** Keeps a point within a box. */
  void confine(int body, float lowX, float lowY, float highX, float highY) {
    stop(STRIDE * body, lowX, highX);
    stop(STRIDE * body + 1, lowY, highY);
  }

  private void stop(int at, float low, float high) {
    if (state[at] < low || state[at] > high) {
      state[at] = state[at] < low ? low : high;
      state[at + 2] = 0;
    }
  }
}
