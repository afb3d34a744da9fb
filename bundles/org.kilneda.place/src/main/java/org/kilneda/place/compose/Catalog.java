package org.kilneda.place.compose;

import java.util.List;
import org.kilneda.place.Placer;

/**
 * A service that contributes named placers, and named steps for a {@link Chain}. Catalogues are
 * found through {@link java.util.ServiceLoader}.
 */
public interface Catalog {
  List<Placer> placers();

  List<Link> links();
}
