package org.kilneda.core.floorplan;

import java.util.List;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.Location;

/**
 * The source of a placement directive, for error messages: which directive it is, and in which
 * file.
 *
 * @param kind a noun such as {@code floating region}
 */
public record Origin(String kind, String name, Location location) {
  private static final int MAX_LISTED = 6;

  /** Returns a phrase that names directives, in a message that is located at the first. */
  public static String list(List<Origin> origins) {
    StringBuilder text = new StringBuilder();
    int listed = Math.min(origins.size(), MAX_LISTED);
    for (int i = 0; i < listed; i++) {
      Location at = origins.get(i).location;
      boolean sameFile = at.file().equals(origins.get(0).location.file());
      text.append(i == 0 ? "" : i == origins.size() - 1 ? " and " : ", ").append(origins.get(i));
      if (origins.size() > 1 && at.line() > 0) {
        text.append(" (").append(sameFile ? "line " + at.line() : at).append(')');
      }
    }
    return text + (listed < origins.size() ? " and " + (origins.size() - listed) + " more" : "");
  }

  /** Returns an error at the first of some directives, if there are any. */
  public static Diagnostic error(String code, List<Origin> origins, String cause, String remedy) {
    return origins.isEmpty()
        ? Diagnostic.error(code, Location.NONE, cause, remedy)
        : Diagnostic.error(code, origins.get(0).location, cause, remedy).about(origins.get(0).name);
  }

  /** Returns the error for directives that contradict each other, for the reason given. */
  public static Diagnostic conflict(List<Origin> origins, String reason) {
    return error(
        "directive.conflict",
        origins,
        list(origins) + (origins.size() == 1 ? " cannot be obeyed: " : " conflict: ") + reason,
        "Change or remove " + (origins.size() == 1 ? "it." : "one of them."));
  }

  @Override
  public String toString() {
    return kind + " \"" + name + "\"";
  }
}
