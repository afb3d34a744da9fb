package org.kilneda.timing;

import java.util.List;

/**
 * A report of the pins whose paths the timing constraints leave unchecked. Paths that the
 * constraints cut on purpose are not in it, and neither are pins that only constants reach.
 *
 * @param gaps by extent, and then in the order of the pins
 */
public record Unconstrained(List<Gap> gaps) {
  /** Which checks are missing at a pin. */
  public enum Extent {
    /** An endpoint with no setup check. */
    ENDPOINT,
    /** An endpoint at which setup is checked for only some of the paths. */
    SOME_PATHS,
    /** An endpoint that lacks only a hold check. */
    HOLD,
    /** An input port whose paths are among the unchecked ones. */
    INPUT,
    /** The enable or select of a gate on a clock's way, for which there is no check. */
    CLOCK_GATE
  }

  /** Why a check is missing. Where there are several causes, the first of these is given. */
  public enum Cause {
    /** No clock reaches the register. */
    NO_CLOCK,
    NO_OUTPUT_DELAY,
    /** The architecture gives no timing for the pin of a hard block. */
    NO_ARC,
    FROM_NO_CLOCK,
    FROM_NO_ARC,
    NO_INPUT_DELAY,
    /** A clock has no period, although other paths have a requirement. */
    NO_PERIOD,
    /** The paths join two default clocks. */
    CLOCK_CROSSING,
    NO_GATING_CHECK
  }

  /** A pin of the circuit at which a check is missing. */
  public record Gap(int pin, Extent extent, Cause cause) {}

  public Unconstrained {
    gaps = List.copyOf(gaps);
  }

  /** Takes the plans of both checks, for one graph and the same constraints. */
  public static Unconstrained of(CheckPlan setup, CheckPlan hold) {
    return new Unconstrained(UncheckedPathFinder.gapsOf(setup, hold));
  }

  public List<Gap> gaps(Extent extent) {
    return gaps.stream().filter(gap -> gap.extent() == extent).toList();
  }
}
