package org.kilneda.flow;

import java.util.Locale;

/** The stages of a run, in order. */
public enum Stage {
  PACK,
  PLACE,
  ROUTE;

  /** Returns what it makes, such as "packing". */
  public String product() {
    return switch (this) {
      case PACK -> "packing";
      case PLACE -> "placement";
      case ROUTE -> "routing";
    };
  }

  /** Returns the name in summaries and progress reports. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
