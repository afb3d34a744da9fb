package org.kilneda.place;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.TreeMap;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.option.Options;
import org.kilneda.place.compose.Catalog;
import org.kilneda.place.compose.Chain;
import org.kilneda.place.compose.Link;

/** The placers on the class path. */
public final class Placers {
  private Placers() {}

  /** Returns all placers, by name. */
  public static List<Placer> all() {
    Map<String, Placer> byName = new TreeMap<>();
    for (Placer placer : load(Placer.class)) {
      byName.putIfAbsent(placer.name(), placer);
    }
    for (Catalog catalog : load(Catalog.class)) {
      catalog.placers().forEach(placer -> byName.putIfAbsent(placer.name(), placer));
    }
    return List.copyOf(byName.values());
  }

  /** Returns all that can be chained besides whole placers. */
  public static List<Link> links() {
    List<Link> links = new ArrayList<>(Link.builtIn());
    load(Catalog.class).forEach(catalog -> links.addAll(catalog.links()));
    return links;
  }

  private static <T> ServiceLoader<T> load(Class<T> service) {
    return ServiceLoader.load(service, Placer.class.getClassLoader());
  }

  /**
   * Returns the placer that some options name, or else that of their flow.
   *
   * @throws InputException if there is none
   */
  public static Placer chosenBy(Options options) {
    return named(PlaceOptions.placerOf(options));
  }

  /**
   * Returns the placer with a name, or the one that a {@link Chain} of names makes.
   *
   * @throws InputException if there is none
   */
  public static Placer named(String name) {
    // The usual run loads no catalogue.
    for (Placer placer : load(Placer.class)) {
      if (placer.name().equals(name)) {
        return placer;
      }
    }
    return new Chain(all(), links()).parse(name);
  }
}
