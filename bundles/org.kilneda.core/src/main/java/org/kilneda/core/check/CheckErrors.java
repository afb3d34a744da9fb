package org.kilneda.core.check;

import java.util.ArrayList;
import java.util.List;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.Location;

/** The errors of one check: the first few in full, and a count of the rest. */
final class CheckErrors {
  static final int MAX_LISTED = 20;

  private final String subject;
  private final List<Diagnostic> listed = new ArrayList<>();
  private int unlisted;

  /** Starts with no errors; the subject, such as {@code packing}, prefixes their codes. */
  CheckErrors(String subject) {
    this.subject = subject;
  }

  void add(String kind, String object, String cause) {
    add(kind, object, cause, "");
  }

  void add(String kind, String object, String cause, String remedy) {
    add(kind, Location.NONE, object, cause, remedy);
  }

  void add(String kind, Location location, String object, String cause, String remedy) {
    if (listed.size() < MAX_LISTED) {
      listed.add(Diagnostic.error(subject + "." + kind, location, cause, remedy).about(object));
    } else {
      unlisted++;
    }
  }

  List<Diagnostic> toList() {
    List<Diagnostic> all = new ArrayList<>(listed);
    if (unlisted > 0) {
      String rest = unlisted == 1 ? "1 more error" : unlisted + " more errors";
      all.add(
          Diagnostic.error(
              subject + ".more", Location.NONE, "the " + subject + " has " + rest, ""));
    }
    return List.copyOf(all);
  }

  static String quote(String name) {
    return '"' + name + '"';
  }
}
