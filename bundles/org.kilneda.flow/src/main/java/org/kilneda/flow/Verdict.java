package org.kilneda.flow;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;

/** Acts on what a legality check found. */
final class Verdict {
  private static final String REMEDY =
      "Correct the file, or leave it out to have its stage run again.";

  private Verdict() {}

  /** An illegal result in a file is the user's to mend. */
  static void onFile(Path file, List<Diagnostic> faults) {
    if (faults.isEmpty()) {
      return;
    }
    List<Diagnostic> located = new ArrayList<>();
    for (Diagnostic fault : faults) {
      Location place = fault.location().file().isEmpty() ? Location.of(file) : fault.location();
      String remedy = fault.remedy().isEmpty() ? REMEDY : fault.remedy();
      located.add(
          new Diagnostic(
              fault.severity(), fault.code(), place, fault.object(), fault.cause(), remedy));
    }
    throw new InputException(located);
  }

  /** An illegal result of a stage is a defect in that stage. */
  static void onStage(Stage stage, List<Diagnostic> faults) {
    if (!faults.isEmpty()) {
      throw new IllegalStateException(
          "stage " + stage.key() + " made an illegal result: " + faults.get(0).cause());
    }
  }
}
