package org.kilneda.explore.model;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * An upper estimate of the share of connections that route. They are routed one by one, each
 * through any path within a nearly square box, over tracks that the earlier ones have taken at
 * random.
 *
 * @param fcIn in tracks, as is {@code fcOut}
 * @param tiles of the device
 * @param meanLength of a connection
 * @param faultyTracks how many of a channel's tracks cannot be used
 */
public record Routability(
    int width,
    int fcIn,
    int fcOut,
    int fs,
    double tiles,
    int connections,
    double meanLength,
    int longest,
    int faultyTracks) {
  /** Longer connections are rare, and are taken to fare as one of this length does. */
  private static final int LONGEST_TRACED = 14;

  private static final double NEGLIGIBLE = 1e-12;

  /** The paths that a connection may take. */
  public enum Paths {
    ANY,
    /** One fixed path, as in the model of Brown, Rose and Vranesic (1993). */
    ONE
  }

  /** Returns the share, taking the connections in batches that meet the same congestion. */
  public double share(Paths paths, int batch) {
    double[] logFactorial = new double[width + 1];
    for (int i = 1; i <= width; i++) {
      logFactorial[i] = logFactorial[i - 1] + StrictMath.log(i);
    }
    double routed = 0;
    for (int done = 0; done < connections; done += batch) {
      double meanTaken = meanLength / 2 * Math.max(1, routed) / tiles;
      routed +=
          Math.min(batch, connections - done)
              * chanceOfOne(new Channel(this, logFactorial, meanTaken), paths);
    }
    return routed / connections;
  }

  private double chanceOfOne(Channel channel, Paths paths) {
    int traced = Math.max(1, Math.min(longest, LONGEST_TRACED));
    double[] source = channel.freeAmong(fcOut);
    int rows = paths == Paths.ONE ? 1 : traced / 2 + 1;
    double[][][] leaving = new double[rows][traced][];
    double[][] works = new double[rows][traced];
    for (int row = 0; row < rows; row++) {
      for (int column = 0; row + column < traced; column++) {
        double[] above = row == 0 ? null : leaving[row - 1][column];
        double[] left = column == 0 ? null : leaving[row][column - 1];
        double[] arriving =
            above == null
                ? (left == null ? normalised(source) : left)
                : left == null ? above : summed(above, left);
        double[] out = channel.through(arriving);
        works[row][column] = Arrays.stream(out).skip(1).sum();
        leaving[row][column] = normalised(out);
      }
    }
    double start = Arrays.stream(source).skip(1).sum();
    double chance = 0;
    for (int length = 1; length <= traced; length++) {
      int down = paths == Paths.ONE ? 1 : length / 2;
      double rest =
          length == 1
              ? channel.reachesPin(normalised(source))
              : CutsetBound.of(works, down, length - down)
                  * channel.reachesPin(leaving[down - 1][length - down - 1]);
      double further = 1 - 1 / meanLength;
      chance +=
          start
              * rest
              * (StrictMath.pow(further, length - 1)
                  - StrictMath.pow(further, length == traced ? Math.max(longest, traced) : length));
    }
    return chance;
  }

  /** Returns the distribution of a number of tracks, given that there is one at least. */
  private static double[] normalised(double[] chances) {
    double some = Math.max(Double.MIN_NORMAL, Arrays.stream(chances).skip(1).sum());
    return IntStream.range(0, chances.length)
        .mapToDouble(count -> count == 0 ? 0 : chances[count] / some)
        .toArray();
  }

  private double[] summed(double[] one, double[] other) {
    double[] sum = new double[width + 1];
    for (int a = 1; a <= width; a++) {
      for (int b = 1; one[a] > NEGLIGIBLE && b <= width; b++) {
        sum[Math.min(width, a + b)] += one[a] * other[b];
      }
    }
    return sum;
  }

  /** A channel of which a Poisson number of tracks is taken. */
  private static final class Channel {
    private final Routability model;
    private final double[] logFactorial;
    private final double[] taken;
    private final double[][] free;

    Channel(Routability model, double[] logFactorial, double meanTaken) {
      this.model = model;
      this.logFactorial = logFactorial;
      taken =
          IntStream.rangeClosed(0, model.width)
              .mapToDouble(
                  count ->
                      StrictMath.exp(
                          count * StrictMath.log(meanTaken) - meanTaken - logFactorial[count]))
              .toArray();
      free = new double[model.width + 1][];
    }

    private double logChoose(int of, int chosen) {
      return chosen < 0 || chosen > of
          ? Double.NEGATIVE_INFINITY
          : logFactorial[of] - logFactorial[chosen] - logFactorial[of - chosen];
    }

    /**
     * Returns the chance that so many of the tracks in reach are free, when some of all are busy.
     */
    private double hypergeometric(int count, int reached, int busy) {
      return StrictMath.exp(
          logChoose(model.width - busy, count)
              + logChoose(busy, reached - count)
              - logChoose(model.width, reached));
    }

    double[] freeAmong(int reached) {
      if (free[reached] == null) {
        free[reached] = new double[model.width + 1];
        for (int busy = 0; busy <= model.width; busy++) {
          for (int count = 0; taken[busy] > NEGLIGIBLE && count <= reached; count++) {
            free[reached][count] +=
                taken[busy]
                    * hypergeometric(
                        count, reached, Math.min(model.width, busy + model.faultyTracks));
          }
        }
      }
      return free[reached];
    }

    /** Returns how many free tracks leave a switch box on one side, given how many arrive. */
    double[] through(double[] arriving) {
      double[] out = new double[arriving.length];
      for (int count = 1; count < arriving.length; count++) {
        double[] next =
            arriving[count] > NEGLIGIBLE
                ? freeAmong(Math.min(model.width, count * model.fs / 3))
                : new double[0];
        for (int i = 0; i < next.length; i++) {
          out[i] += arriving[count] * next[i];
        }
      }
      return out;
    }

    double reachesPin(double[] arriving) {
      return IntStream.range(1, arriving.length)
          .mapToDouble(
              count -> arriving[count] * (1 - hypergeometric(0, count, model.width - model.fcIn)))
          .sum();
    }
  }
}
