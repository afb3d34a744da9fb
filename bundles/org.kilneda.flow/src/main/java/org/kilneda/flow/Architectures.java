package org.kilneda.flow;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.diagnostic.Spelling;
import org.kilneda.core.option.Option;
import org.kilneda.core.option.Options;
import org.kilneda.explore.fabric.Island;
import org.kilneda.explore.fabric.IslandXml;
import org.kilneda.formats.architecture.BuiltInArchitectures;

/**
 * The architectures that come with Kiln, which {@link RunRequest#withArchitecture} takes by name.
 */
public final class Architectures {
  private Architectures() {}

  /** Returns their names. The first is used unless a request names another. */
  public static List<String> names() {
    return Stream.concat(BuiltInArchitectures.names().stream(), Stream.of(Island.NAME)).toList();
  }

  /**
   * Returns one as VTR's XML: the very bytes whose digest a {@code .net} file records.
   *
   * @throws InputException if there is none of that name
   */
  public static byte[] xml(String name) {
    return xml(name, Options.DEFAULTS);
  }

  /** Returns the name of the one that is generated from options. */
  public static String generated() {
    return Island.NAME;
  }

  /** Returns the options that it is generated from. */
  public static List<Option<?>> parameters() {
    return Island.PARAMETERS;
  }

  /** Returns an architecture's XML, which for the generated one follows some options. */
  public static byte[] xml(String name, Options options) {
    Optional<String> xml =
        name.equals(Island.NAME)
            ? Optional.of(IslandXml.of(Island.of(options)))
            : BuiltInArchitectures.xml(name);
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
