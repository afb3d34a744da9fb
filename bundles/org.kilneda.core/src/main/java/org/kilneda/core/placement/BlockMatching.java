package org.kilneda.core.placement;

import java.util.Arrays;
import java.util.BitSet;
import org.kilneda.core.collect.IntList;

/**
 * A matching of blocks to sites that is kept complete, by augmenting paths, while the sites that
 * each block may take are narrowed.
 */
final class BlockMatching {
  static final int NONE = -1;

  /** The sites that some blocks may take. A search walks them once, however many those are. */
  static final class Domain {
    final BitSet set;
    final int[] sites;
    private int visitedIn;
    private int cursor;

    /** Takes the sites in the order in which they are to be tried. */
    Domain(int... sites) {
      this.sites = sites;
      set = sites.length > 1 ? new BitSet() : null;
      for (int i = 0; set != null && i < sites.length; i++) {
        set.set(sites[i]);
      }
    }

    boolean has(int site) {
      return set == null ? sites.length == 1 && sites[0] == site : site >= 0 && set.get(site);
    }
  }

  private final Domain[] domains;
  private final int[] blockSite;
  private final int[] siteBlock;

  // The last search: the blocks that it reached, and for each the block that wants its site.
  private final IntList reached = new IntList();
  private final int[] reachedIn;
  private final int[] wantedBy;
  private int search;
  private long work;

  BlockMatching(Domain[] domains, int siteCount) {
    this.domains = domains.clone();
    blockSite = new int[domains.length];
    siteBlock = new int[siteCount];
    Arrays.fill(blockSite, NONE);
    Arrays.fill(siteBlock, NONE);
    reachedIn = new int[domains.length];
    wantedBy = new int[domains.length];
  }

  Domain domainOf(int block) {
    return domains[block];
  }

  int[] sites() {
    return blockSite.clone();
  }

  /** Returns how many sites have been looked at so far. */
  long work() {
    return work;
  }

  /**
   * Gives blocks other domains, and matches them to sites there. If that is impossible it gives the
   * old domains back.
   *
   * @return {@code null}, or else what was short
   */
  Seating.Failure restrict(int[] blocks, Domain[] narrower) {
    Domain[] old = assign(blocks, narrower);
    Seating.Failure failure = matchAll(blocks);
    if (failure != null) {
      assign(blocks, old);
      matchAll(blocks);
    }
    return failure;
  }

  private Domain[] assign(int[] blocks, Domain[] others) {
    Domain[] old = new Domain[blocks.length];
    for (int i = 0; i < blocks.length; i++) {
      int block = blocks[i];
      old[i] = domains[block];
      domains[block] = others[i];
      if (blockSite[block] != NONE && !others[i].has(blockSite[block])) {
        siteBlock[blockSite[block]] = NONE;
        blockSite[block] = NONE;
      }
    }
    work += blocks.length;
    return old;
  }

  /**
   * Finds a site for each of the given blocks that has none.
   *
   * @return {@code null}, or else blocks that together have fewer sites than they are
   */
  Seating.Failure matchAll(int[] blocks) {
    for (int block : blocks) {
      if (blockSite[block] == NONE && !takeFreeSite(block) && !augment(block)) {
        // Each block that was reached, but the first, holds one of the sites that they can use.
        int available = reached.size() - 1;
        for (int other : blocks) {
          if (other != block && blockSite[other] == NONE && domains[other].visitedIn == search) {
            reached.add(other);
          }
        }
        return new Seating.Failure(Seating.Obstacle.SITES, reached.toArray(), available);
      }
    }
    return null;
  }

  private boolean takeFreeSite(int block) {
    Domain domain = domains[block];
    for (int i = 0; i < domain.sites.length; i++, work++) {
      domain.cursor = (domain.cursor + 1) % domain.sites.length;
      if (siteBlock[domain.sites[domain.cursor]] == NONE) {
        put(block, domain.sites[domain.cursor]);
        return true;
      }
    }
    return false;
  }

  private boolean augment(int start) {
    search++;
    reached.clear();
    reach(start, NONE);
    for (int i = 0; i < reached.size(); i++) {
      int block = reached.get(i);
      if (domains[block].visitedIn == search) {
        continue;
      }
      domains[block].visitedIn = search;
      for (int site : domains[block].sites) {
        work++;
        if (siteBlock[site] == NONE) {
          shiftAlong(block, site);
          return true;
        }
        reach(siteBlock[site], block);
      }
    }
    return false;
  }

  private void reach(int block, int by) {
    if (reachedIn[block] != search) {
      reachedIn[block] = search;
      wantedBy[block] = by;
      reached.add(block);
    }
  }

  private void shiftAlong(int last, int freeSite) {
    int site = freeSite;
    for (int block = last; block != NONE; block = wantedBy[block]) {
      int vacated = blockSite[block];
      put(block, site);
      site = vacated;
    }
  }

  private void put(int block, int site) {
    blockSite[block] = site;
    siteBlock[site] = block;
  }
}
