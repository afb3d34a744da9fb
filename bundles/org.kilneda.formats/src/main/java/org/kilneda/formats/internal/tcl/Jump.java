package org.kilneda.formats.internal.tcl;

import java.util.Locale;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;

/** A {@code return}, {@code break} or {@code continue} on its way to the command that it ends. */
final class Jump extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** The ways to leave a script, in the order of the codes that {@code catch} gives, from 2. */
  enum Kind {
    RETURN,
    BREAK,
    CONTINUE
  }

  private final Kind kind;
  private final transient TclValue value;
  private final transient Location location;

  Jump(Kind kind, TclValue value, Location location) {
    super(null, null, false, false);
    this.kind = kind;
    this.value = value;
    this.location = location;
  }

  Kind kind() {
    return kind;
  }

  TclValue value() {
    return value;
  }

  /** Returns the result of the procedure or file that this has left, which only a return may. */
  TclValue result() {
    if (kind != Kind.RETURN) {
      String name = kind.name().toLowerCase(Locale.ROOT);
      throw new InputException(
          "sdc.syntax", location, name + " is not inside a loop", "Use return, or remove it.");
    }
    return value;
  }
}
