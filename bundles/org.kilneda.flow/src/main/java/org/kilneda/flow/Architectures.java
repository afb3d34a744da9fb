package org.kilneda.flow;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.diagnostic.Spelling;
import org.kilneda.formats.architecture.BuiltInArchitectures;

/**
 * The architectures that come with Kiln, which {@link RunRequest#withArchitecture} takes by name.
 */
public final class Architectures {
  private Architectures() {}

  /** Returns their names. The first is used unless a request names another. */
  public static List<String> names() {
    return BuiltInArchitectures.names();
  }

  /**
   * Returns one as VTR's XML: the very bytes whose digest a {@code .net} file records.
   *
   * @throws InputException if there is none of that name
   */
  public static byte[] xml(String name) {
    Optional<String> xml = BuiltInArchitectures.xml(name);
    if (xml.isEmpty()) {
      throw new InputException(
          "architecture.unknown",
          Location.NONE,
          "there is no built-in architecture named \"" + name + "\"",
          Spelling.hint(name, names()) + "Choose one of: " + String.join(", ", names()) + ".");
    }
    return xml.get().getBytes(StandardCharsets.UTF_8);
  }
}
