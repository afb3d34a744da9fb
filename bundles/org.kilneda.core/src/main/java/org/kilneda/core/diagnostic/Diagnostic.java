package org.kilneda.core.diagnostic;

import java.util.Locale;

/**
 * One problem: where it is, why it is one, and the way out.
 *
 * @param code a stable identifier such as {@code netlist.multiple-drivers}
 * @param object the name of the net, atom, block or element concerned, or empty
 * @param cause a clause in lower case, without a full stop
 * @param remedy one or more whole sentences, or empty
 */
public record Diagnostic(
    Severity severity, String code, Location location, String object, String cause, String remedy) {

  public static Diagnostic error(String code, Location location, String cause, String remedy) {
    return new Diagnostic(Severity.ERROR, code, location, "", cause, remedy);
  }

  public static Diagnostic warning(String code, Location location, String cause, String remedy) {
    return new Diagnostic(Severity.WARNING, code, location, "", cause, remedy);
  }

  /** Returns a copy of this problem that is attached to a named object. */
  public Diagnostic about(String name) {
    return new Diagnostic(severity, code, location, name, cause, remedy);
  }

  /** Returns the problem as a compiler would print it. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    if (!location.file().isEmpty()) {
      text.append(location).append(": ");
    }
    text.append(severity.name().toLowerCase(Locale.ROOT)).append(": ").append(cause).append('.');
    if (!remedy.isEmpty()) {
      text.append("\n  ").append(remedy);
    }
    return text.toString();
  }

  public Diagnostic at(Location place) {
    return new Diagnostic(severity, code, place, object, cause, remedy);
  }

  /**
   * Returns the cause and the remedy as one line of sentences, for where the place is shown apart.
   */
  public String sentences() {
    String first =
        cause.isEmpty() ? "" : Character.toUpperCase(cause.charAt(0)) + cause.substring(1) + ". ";
    return (first + remedy.replace('\n', ' ')).strip();
  }
}
