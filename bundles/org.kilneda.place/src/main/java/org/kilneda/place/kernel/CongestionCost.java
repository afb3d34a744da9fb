package org.kilneda.place.kernel;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.kilneda.core.collect.IntList;
import org.kilneda.core.collect.Rows;
import org.kilneda.core.device.Sites;

/**
 * Wirelength times a power of how unevenly the nets' boxes cover the device, after Zhuo, Li and
 * Mohanty (FPL 2006). With U boxes over each of n tiles, the unevenness is {@code n * sum(U^2) /
 * sum(U)^2}, which is 1 at best.
 */
public final class CongestionCost implements CostTerm {
  private final WirelengthCost wire;
  private final Sites sites;
  private final Incidence incidence;
  private final int height;
  private final int[] siteOf;

  /** By tile: how many boxes cover it. */
  private final int[] cover;

  /** By net: low x, low y, and one past high x and high y. */
  private final int[] boxes;

  /** The nets whose boxes the last move changes, each followed by its other box. */
  private final IntList changes = new IntList();

  private final int[] metIn;
  private int visit;
  private long sum;
  private long squares;
  private double exponent = 1;
  private long total;
  private long lastTotal;

  /** Starts from a device on which every block is placed. */
  public CongestionCost(Occupancy occupancy) {
    wire = new WirelengthCost(occupancy);
    sites = occupancy.sites();
    incidence = Incidence.of(occupancy.nets());
    height = sites.device().height();
    siteOf = new int[occupancy.blockCount()];
    cover = new int[sites.device().width() * height];
    boxes = new int[4 * occupancy.nets().netCount()];
    metIn = new int[occupancy.nets().netCount()];
    resync(occupancy);
  }

  private CongestionCost(CongestionCost other) {
    wire = other.wire.fork();
    sites = other.sites;
    incidence = other.incidence;
    height = other.height;
    siteOf = other.siteOf.clone();
    cover = other.cover.clone();
    boxes = other.boxes.clone();
    metIn = new int[other.metIn.length];
    sum = other.sum;
    squares = other.squares;
    exponent = other.exponent;
    total = other.total;
  }

  @Override
  public CongestionCost fork() {
    return new CongestionCost(this);
  }

  public void setExponent(double value) {
    exponent = value;
    total = totalAt(wire.total());
  }

  private long totalAt(long wirelength) {
    double unevenness = sum == 0 ? 1 : (double) cover.length * squares / sum / sum;
    return Math.round(wirelength * StrictMath.pow(unevenness, exponent));
  }

  @Override
  public void resync(Occupancy occupancy) {
    wire.resync(occupancy);
    Arrays.setAll(siteOf, occupancy::siteOf);
    changes.clear();
    IntStream.range(0, metIn.length)
        .filter(net -> incidence.netBlocks().size(net) > 0)
        .forEach(this::measure);
    exchangeBoxes();
    total = totalAt(wire.total());
  }

  @Override
  public long total() {
    return total;
  }

  @Override
  public long delta(Move move) {
    if (++visit == 0) {
      Arrays.fill(metIn, 0);
      visit++;
    }
    changes.clear();
    for (int i = 0; i < move.size(); i++) {
      siteOf[move.block(i)] = move.to(i);
    }
    Rows nets = incidence.blockNets();
    for (int i = 0; i < move.size(); i++) {
      for (int at = nets.start(move.block(i)); at < nets.end(move.block(i)); at++) {
        int net = nets.item(at);
        if (metIn[net] != visit
            && !(isInside(move.from(i), net, 1) && isInside(move.to(i), net, 0))) {
          metIn[net] = visit;
          measure(net);
        }
      }
    }
    for (int i = 0; i < move.size(); i++) {
      siteOf[move.block(i)] = move.from(i);
    }
    exchangeBoxes();
    lastTotal = totalAt(wire.total() + wire.delta(move));
    exchangeBoxes();
    return lastTotal - total;
  }

  private boolean isInside(int site, int net, int margin) {
    int x = sites.x(site);
    int y = sites.y(site);
    return x >= boxes[4 * net] + margin
        && y >= boxes[4 * net + 1] + margin
        && x < boxes[4 * net + 2] - margin
        && y < boxes[4 * net + 3] - margin;
  }

  private void measure(int net) {
    int lowX = Integer.MAX_VALUE;
    int lowY = Integer.MAX_VALUE;
    int endX = 0;
    int endY = 0;
    Rows blocks = incidence.netBlocks();
    for (int i = blocks.start(net); i < blocks.end(net); i++) {
      int site = siteOf[blocks.item(i)];
      lowX = Math.min(lowX, sites.x(site));
      lowY = Math.min(lowY, sites.y(site));
      endX = Math.max(endX, sites.x(site) + 1);
      endY = Math.max(endY, sites.y(site) + 1);
    }
    changes.add(net);
    changes.add(lowX);
    changes.add(lowY);
    changes.add(endX);
    changes.add(endY);
  }

  /** Trades each changed net's box for its other one, so that a second call undoes the first. */
  private void exchangeBoxes() {
    for (int i = 0; i < changes.size(); i += 5) {
      int at = 4 * changes.get(i);
      // A box is a signed sum over its edges, so they can move one by one, even past each other.
      for (int edge = 0; edge < 4; edge++) {
        int from = boxes[at + edge];
        int to = changes.get(i + 1 + edge);
        int sign = edge < 2 ? -1 : 1;
        if (from != to && edge % 2 == 0) {
          add(from, boxes[at + 1], to, boxes[at + 3], sign);
        } else if (from != to) {
          add(boxes[at], from, boxes[at + 2], to, sign);
        }
        boxes[at + edge] = to;
        changes.set(i + 1 + edge, from);
      }
    }
  }

  /**
   * Adds 1 or -1 to a rectangle's tiles. Each pair of ends that is the wrong way round turns the
   * sign.
   */
  private void add(int fromX, int fromY, int toX, int toY, int sign) {
    int step = sign * Integer.signum(toX - fromX) * Integer.signum(toY - fromY);
    int rows = Math.abs(toY - fromY);
    long before = 0;
    for (int x = Math.min(fromX, toX); x < Math.max(fromX, toX); x++) {
      for (int tile = x * height + Math.min(fromY, toY), end = tile + rows; tile < end; tile++) {
        before += cover[tile];
        cover[tile] += step;
      }
    }
    long area = (long) rows * Math.abs(toX - fromX);
    sum += step * area;
    squares += 2 * step * before + area;
  }

  @Override
  public void commit(Move move) {
    wire.commit(move);
    for (int i = 0; i < move.size(); i++) {
      siteOf[move.block(i)] = move.to(i);
    }
    exchangeBoxes();
    total = lastTotal;
  }
}
