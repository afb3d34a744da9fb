package org.kilneda.launch;

/** Follows a {@link DesignSession}. Calls come from jobs, and must return at once. */
public interface DesignListener {
  /** Says that the session has another state, activity or list of runs. */
  void changed(DesignSession session);

  /** Says that a running placer has moved on; see {@link DesignSession#formingPlacement}. */
  default void placementFormed(DesignSession session) {}
}
