package org.kilneda.place.compose;

import java.util.List;
import org.kilneda.place.Placer;

/**
 * Placers and steps that belong together. Catalogues are found through {@link
 * java.util.ServiceLoader}.
 */
public interface Catalog {
  List<Placer> placers();

  List<Link> links();
}
