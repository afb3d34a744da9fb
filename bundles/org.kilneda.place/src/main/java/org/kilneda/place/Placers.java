package org.kilneda.place;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.TreeMap;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.diagnostic.Spelling;
import org.kilneda.core.option.CommonOptions;
import org.kilneda.core.option.Options;

/** The placers on the class path. */
public final class Placers {
  private Placers() {}

  /** Returns all placers, by name. */
  public static List<Placer> all() {
    Map<String, Placer> byName = new TreeMap<>();
    for (Placer placer : ServiceLoader.load(Placer.class, Placer.class.getClassLoader())) {
      byName.putIfAbsent(placer.name(), placer);
    }
    return List.copyOf(byName.values());
  }

  /**
   * Returns the placer that some options name, or else that of their flow.
   *
   * @throws InputException if there is none
   */
  public static Placer chosenBy(Options options) {
    boolean isTextbook = options.get(CommonOptions.FLOW) == CommonOptions.Flow.TEXTBOOK;
    return named(options.find(PlaceOptions.PLACER).orElse(isTextbook ? "anneal" : "analytic"));
  }

  /**
   * Returns the placer with a name.
   *
   * @throws InputException if there is none
   */
  public static Placer named(String name) {
    List<String> names = new ArrayList<>();
    for (Placer placer : all()) {
      if (placer.name().equals(name)) {
        return placer;
      }
      names.add(placer.name());
    }
    throw new InputException(
        "option.unknown-placer",
        Location.NONE,
        "there is no placer named \"" + name + "\"",
        Spelling.hint(name, names) + "Choose one of: " + String.join(", ", names) + ".");
  }
}
