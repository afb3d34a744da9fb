package org.kilneda.flow.internal.store;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.formats.vpr.Stored;

/** Turns what is illegal in a stored result into an error that the user can mend. */
final class StoredFaults {
  private static final String REMEDY =
      "Correct the file, or leave it out to have its stage run again.";

  private StoredFaults() {}

  /** Returns a result, unless a check finds faults in it. Each gets a place and a remedy. */
  static <T> Stored<T> requireNone(
      Path file, Stored<T> stored, Function<T, List<Diagnostic>> check) {
    List<Diagnostic> located = new ArrayList<>();
    for (Diagnostic fault : stored.located(check.apply(stored.value()))) {
      Location place = fault.location().file().isEmpty() ? Location.of(file) : fault.location();
      String remedy = fault.remedy().isEmpty() ? REMEDY : fault.remedy();
      located.add(
          new Diagnostic(
              fault.severity(), fault.code(), place, fault.object(), fault.cause(), remedy));
    }
    if (!located.isEmpty()) {
      throw new InputException(located);
    }
    return stored;
  }
}
