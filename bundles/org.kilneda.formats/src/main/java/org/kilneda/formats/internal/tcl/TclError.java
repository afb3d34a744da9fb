package org.kilneda.formats.internal.tcl;

import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;

/** A fault in a script, which the interpreter reports at the command that is running. */
final class TclError extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String code;
  private final String remedy;

  TclError(String code, String cause, String remedy) {
    super(cause, null, false, false);
    this.code = code;
    this.remedy = remedy;
  }

  static TclError badValue(String text, String expected) {
    return new TclError("sdc.bad-value", quote(text) + " is not " + expected, "Check the value.");
  }

  /** Returns a text in quotes, cut short if it would swamp a message. */
  static String quote(String text) {
    return "\"" + (text.length() > 200 ? text.substring(0, 200) + "..." : text) + "\"";
  }

  InputException at(Location location) {
    return at(location, "");
  }

  /** Returns the error at a location, with the name of the variable that it is about. */
  InputException at(Location location, String variable) {
    return new InputException(
        Diagnostic.error(code, location, getMessage(), remedy).about(variable));
  }
}
