package org.kilneda.flow.internal.blocks;

import java.util.List;

/**
 * A black box that makes a pad bidirectional. It drives {@code to-pad} with {@code data} while
 * {@code enable} is active, and passes {@code from-pad} on to {@code out}.
 */
public record PadBuffer(BlockRoles roles) {
  public static final String DATA = "data";
  public static final String ENABLE = "enable";
  public static final String TO_PAD = "to-pad";
  public static final String FROM_PAD = "from-pad";
  public static final String OUT = "out";
  static final List<String> ROLES = List.of(DATA, ENABLE, TO_PAD, FROM_PAD, OUT);
}
