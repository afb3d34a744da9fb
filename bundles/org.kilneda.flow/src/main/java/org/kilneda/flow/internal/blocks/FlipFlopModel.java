package org.kilneda.flow.internal.blocks;

import java.util.Locale;
import java.util.Optional;
import java.util.function.IntToLongFunction;
import java.util.function.ToLongFunction;
import org.kilneda.core.circuit.CellModel;

/**
 * A black box that is a flip-flop on the rising edge. Its sets and resets act whatever the enable
 * is, an asynchronous one before a synchronous one, and a reset before a set.
 */
public record FlipFlopModel(BlockRoles roles) {
  static final String DATA = "data";
  static final String OUT = "out";

  /** The inputs that a flip-flop may have besides its clock and its data. */
  public enum Control {
    ENABLE,
    SYNC_RESET,
    SYNC_SET,
    ASYNC_RESET,
    ASYNC_SET;

    /** Returns its name in a mapping file. */
    String role() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  public CellModel model() {
    return roles.model();
  }

  public int clock() {
    return model().port(data()).clockPort();
  }

  public int data() {
    return roles.port(DATA);
  }

  public int out() {
    return roles.port(OUT);
  }

  public Optional<BlockRoles.Pin> pin(Control control) {
    return roles.pin(control.role());
  }

  public boolean has(Control control) {
    return pin(control).isPresent();
  }

  /** Returns the states of 64 flip-flops after a clock edge, given the levels on each port. */
  public long next(IntToLongFunction levels, long states) {
    ToLongFunction<Control> active =
        control ->
            pin(control)
                .map(pin -> levels.applyAsLong(pin.port()) ^ (pin.isActiveLow() ? -1L : 0))
                .orElse(control == Control.ENABLE ? -1L : 0);
    long enabled = active.applyAsLong(Control.ENABLE);
    long loaded = enabled & levels.applyAsLong(data()) | ~enabled & states;
    long clocked =
        (loaded | active.applyAsLong(Control.SYNC_SET)) & ~active.applyAsLong(Control.SYNC_RESET);
    return (clocked | active.applyAsLong(Control.ASYNC_SET))
        & ~active.applyAsLong(Control.ASYNC_RESET);
  }
}
