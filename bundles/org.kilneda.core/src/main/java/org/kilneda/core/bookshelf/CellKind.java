package org.kilneda.core.bookshelf;

import java.util.List;

/**
 * A cell type of a Bookshelf library.
 *
 * @param resource the kind of slot that it takes, by its position in {@link SiteMap#resources}
 */
public record CellKind(String name, int resource, List<Pin> pins) {
  /** What a pin is for. */
  public enum Role {
    INPUT,
    OUTPUT,
    CLOCK,
    ENABLE,
    RESET
  }

  /** A pin of a cell. */
  public record Pin(String name, Role role) {}

  public CellKind {
    pins = List.copyOf(pins);
  }

  /** Returns how many data inputs it has, connected or not. */
  public int inputCount() {
    return (int) pins.stream().filter(pin -> pin.role == Role.INPUT).count();
  }

  /**
   * Returns whether this is a register that is set or reset without its clock, as Xilinx's pin
   * names tell.
   */
  public boolean isAsynchronous() {
    return pins.stream().anyMatch(pin -> pin.name.equals("CLR") || pin.name.equals("PRE"));
  }

  /** Returns whether this is a register with a gate instead of a clock. */
  public boolean isLatch() {
    return pins.stream().anyMatch(pin -> pin.name.equals("G"));
  }
}
