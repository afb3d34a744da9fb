package org.kilneda.formats.internal.tcl;

import java.util.function.Supplier;
import org.kilneda.core.diagnostic.InputException;

/** The limits on a script's steps, nesting and memory, which make every script end. */
public final class Budget {
  /** The code of the error that ends a script, since the next command might cost as much again. */
  private static final String TOO_LARGE = "sdc.too-large";

  /** The most for one value, and for all that is kept, in units of {@link TclValue#size}. */
  static final int MAX_SIZE = 1 << 24;

  private static final int MAX_STEPS = 5_000_000;
  private static final int MAX_DEPTH = 200;

  /** So many characters or names are gone through in about the time of a simple command. */
  private static final int ITEMS_PER_STEP = 64;

  private long items;
  private long held;
  private int depth;

  Budget() {}

  /** Counts the time of some simple commands. */
  public void step(int count) {
    scan((long) count * ITEMS_PER_STEP);
  }

  /** Counts the time to go through some characters or names. */
  public void scan(long count) {
    items += count;
    if (items > (long) MAX_STEPS * ITEMS_PER_STEP) {
      throw new TclError(
          TOO_LARGE,
          "the script takes more than " + MAX_STEPS + " steps",
          "Check for a loop that never ends.");
    }
  }

  /** Counts memory that is kept from now on, or with a negative size is given back. */
  public void hold(long size) {
    held += size;
    requireRoom(held);
  }

  /** Returns whether an error is that of a limit, after which nothing more may run. */
  static boolean isSpent(InputException e) {
    return e.diagnostics().stream().anyMatch(error -> error.code().equals(TOO_LARGE));
  }

  static void requireRoom(long size) {
    if (size > MAX_SIZE) {
      throw new TclError(
          TOO_LARGE,
          "the script would hold more than " + MAX_SIZE + " characters, or their worth in objects",
          "Check for a variable that is built from itself, or a loop that never ends.");
    }
  }

  /** Does something one level deeper. All recursion passes here, so the stack cannot overflow. */
  <T> T nested(Supplier<T> work) {
    if (depth == MAX_DEPTH) {
      throw new TclError(
          TOO_LARGE,
          "procedures, files, bodies and brackets nest more than " + MAX_DEPTH + " deep",
          "Check for a procedure or a file that calls itself without end.");
    }
    depth++;
    try {
      return work.get();
    } finally {
      depth--;
    }
  }
}
