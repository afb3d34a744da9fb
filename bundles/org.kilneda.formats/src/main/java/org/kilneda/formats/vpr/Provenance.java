package org.kilneda.formats.vpr;

import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.diagnostic.SourceFile;

/**
 * Writes and verifies the names and digests by which a result file identifies the files that it was
 * made from.
 */
final class Provenance {
  private Provenance() {}

  static String id(SourceFile file) {
    return "SHA256:" + file.sha256();
  }

  /** Returns a file's name without its folders, as one word: VPR splits headers at blanks. */
  static String baseName(String file) {
    int start = Math.max(file.lastIndexOf('/'), file.lastIndexOf('\\')) + 1;
    StringBuilder name = new StringBuilder();
    for (int i = start; i < file.length(); i++) {
      char c = file.charAt(i);
      name.append(c <= ' ' || Character.isSpaceChar(c) ? '_' : c);
    }
    return name.isEmpty() ? "_" : name.toString();
  }

  /** Returns a first line such as {@code Netlist_File: alu.net Netlist_ID: SHA256:...}. */
  static String header(String label, SourceFile file) {
    return label + "_File: " + baseName(file.name()) + " " + label + "_ID: " + id(file) + "\n";
  }

  /**
   * Warns if a recorded id is not that of the file in use.
   *
   * @param recorded the id in the result file, or {@code null} if it has none
   * @param actual the file in use, or {@code null} if its contents came from no file
   * @param role what that file is, such as "architecture"
   */
  static void verify(
      String recorded, SourceFile actual, String role, Location where, DiagnosticSink sink) {
    if (recorded != null && actual != null && !recorded.equalsIgnoreCase(id(actual))) {
      sink.report(
          Diagnostic.warning(
              "result.digest-mismatch",
              where,
              "this file was made from another "
                  + role
                  + " than "
                  + actual.name()
                  + ", or from another version of it",
              "Nothing needs doing if that is intended; the result is checked all the same."));
    }
  }
}
