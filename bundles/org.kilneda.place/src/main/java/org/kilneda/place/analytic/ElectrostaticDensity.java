package org.kilneda.place.analytic;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import org.kilneda.core.device.Sites;

/**
 * The density of one resource as an electric field, after ePlace (Lu and others, ACM TODAES 2015).
 * Cells are positive charges and sites negative ones, so the field drives cells from where there
 * are too many to where there is room. <em>Fillers</em>, which have no nets, take up the sites that
 * are left over.
 *
 * <p>A position is that of a cell's middle, in tiles. A cell is smeared over the tiles around it.
 */
final class ElectrostaticDensity {

  private static final float FILLER_MOMENTUM = 0.8f;
  private static final float FILLER_STEP = 0.5f;

  private final int width;
  private final int height;

  // By x, then y. Charges are in units of the roomiest tile's sites.
  private final float[][] room;
  private final float[][] load;
  private final float[][] potential;

  /**
   * At three times a tile's index: the field in x and in y, and the charge there, but at least 1.
   */
  private final float[] field;

  private final float totalRoom;
  private final float chargePerSite;
  private final PoissonSolver poisson;
  private final NesterovPoints fillers;
  private final float fillerCharge;
  private final float[] force = new float[3];
  private double overflow = 1;

  /** Takes the sites of the resource, and how many of them the cells need. */
  ElectrostaticDensity(Sites sites, BitSet usable, double demand, SplittableRandom random) {
    width = sites.device().width();
    height = sites.device().height();
    room = new float[width][height];
    load = new float[width][height];
    potential = new float[width][height];
    field = new float[3 * width * height];
    int[] all = usable.stream().toArray();
    float most = 0;
    for (int site : all) {
      most = Math.max(most, ++room[sites.x(site)][sites.y(site)]);
    }
    for (float[] column : room) {
      for (int y = 0; y < height; y++) {
        column[y] /= most;
      }
    }
    totalRoom = all.length / most;
    chargePerSite = (float) Math.min(1, all.length / demand) / most;
    float spare = Math.max(0, totalRoom - (float) demand * chargePerSite);
    fillers = new NesterovPoints((int) Math.ceil(spare));
    fillerCharge = spare / Math.max(1, fillers.count());
    for (int filler = 0; filler < fillers.count(); filler++) {
      int site = all[random.nextInt(all.length)];
      fillers.put(
          filler,
          sites.x(site) + (float) random.nextDouble(-0.5, 0.5),
          sites.y(site) + (float) random.nextDouble(-0.5, 0.5));
      fillers.confine(filler, 0, 0, width - 1, height - 1);
    }
    poisson = new PoissonSolver(width, height);
  }

  /** Returns the share of the cells' area that had no room at the last {@link #update}. */
  double overflow() {
    return overflow;
  }

  /** Finds the field of some cells, and moves the fillers one step in it. */
  void update(int[] members, float[] area, NesterovPoints bodies) {
    for (float[] column : load) {
      Arrays.fill(column, 0);
    }
    double total = 0;
    for (int cell : members) {
      int parts = partsOf(area[cell]);
      for (int part = 0; part < parts; part++) {
        deposit(
            bodies.x(cell), yOf(bodies.y(cell), part, parts), chargePerSite * area[cell] / parts);
      }
      total += chargePerSite * area[cell];
    }
    overflow = excess() / total;
    for (int filler = 0; filler < fillers.count(); filler++) {
      deposit(fillers.x(filler), fillers.y(filler), fillerCharge);
    }
    solve();
    for (int filler = 0; filler < fillers.count(); filler++) {
      push(fillers.x(filler), fillers.y(filler), 1, force);
      fillers.step(
          filler,
          FILLER_STEP * force[0] / force[2],
          FILLER_STEP * force[1] / force[2],
          FILLER_MOMENTUM);
      fillers.confine(filler, 0, 0, width - 1, height - 1);
    }
  }

  /** Puts the fillers where some cells leave room, as if they had been there all along. */
  void settle(int[] members, float[] area, NesterovPoints bodies, int rounds) {
    for (int round = 0; round < rounds && fillers.count() > 0; round++) {
      update(members, area, bodies);
    }
  }

  private static int partsOf(float area) {
    return Math.max(1, Math.round(area));
  }

  private float yOf(float middle, int part, int parts) {
    return parts == 1
        ? middle
        : Math.max(0, Math.min(height - 1, middle + part - 0.5f * (parts - 1)));
  }

  private void deposit(float x, float y, float charge) {
    int left = Math.min(width - 2, (int) x);
    int low = Math.min(height - 2, (int) y);
    float right = charge * (x - left);
    float up = y - low;
    load[left][low] += (charge - right) * (1 - up);
    load[left][low + 1] += (charge - right) * up;
    load[left + 1][low] += right * (1 - up);
    load[left + 1][low + 1] += right * up;
  }

  /**
   * Tiles count in squares of four, since smearing puts some charge on any tile beside a full one.
   */
  private double excess() {
    double excess = 0;
    for (int left = 0; left < width; left += 2) {
      for (int low = 0; low < height; low += 2) {
        float sum = 0;
        for (int x = left; x < Math.min(width, left + 2); x++) {
          for (int y = low; y < Math.min(height, low + 2); y++) {
            sum += load[x][y] - room[x][y];
          }
        }
        excess += sum > 0 ? sum : 0;
      }
    }
    return excess;
  }

  private void solve() {
    for (int x = 0; x < width; x++) {
      for (int y = 0; y < height; y++) {
        potential[x][y] = load[x][y] - room[x][y];
      }
    }
    poisson.solve(potential);
    for (int x = 0; x < width; x++) {
      float[] left = potential[Math.max(0, x - 1)];
      float[] right = potential[Math.min(width - 1, x + 1)];
      for (int y = 0; y < height; y++) {
        int at = 3 * (x * height + y);
        field[at] = 0.5f * (left[y] - right[y]);
        field[at + 1] =
            0.5f * (potential[x][Math.max(0, y - 1)] - potential[x][Math.min(height - 1, y + 1)]);
        field[at + 2] = load[x][y] > 1 ? load[x][y] : 1;
      }
    }
  }

  /**
   * Writes the force on a cell in x and in y, and a bound on how fast that changes with its
   * position.
   */
  void push(float x, float middleY, float area, float[] result) {
    int left = Math.min(width - 2, (int) x);
    int parts = partsOf(area);
    float right = area / parts * (x - left);
    float near = area / parts - right;
    Arrays.fill(result, 0);
    for (int part = 0; part < parts; part++) {
      float y = yOf(middleY, part, parts);
      int low = Math.min(height - 2, (int) y);
      float up = y - low;
      for (int i = 0, at = 3 * (left * height + low); i < 3; i++, at++) {
        int beside = at + 3 * height;
        result[i] +=
            (near * field[at] + right * field[beside]) * (1 - up)
                + (near * field[at + 3] + right * field[beside + 3]) * up;
      }
    }
  }
}
