package org.kilneda.core.variation;

import java.util.Map;
import org.kilneda.core.diagnostic.Location;

/**
 * A process parameter, independent of all others. Its relative deviation at an element is the sum
 * of three normal variables, and changes the element's delay in proportion.
 *
 * @param global the sigma of the variable that a whole chip shares
 * @param spatial the sigma of the variable that a cell of the grid shares
 * @param local the sigma of the element's own variable
 * @param sensitivities relative delay for relative deviation; 1 for a kind that is left out
 */
public record VariationSource(
    String name,
    double global,
    double spatial,
    double local,
    Correlation correlation,
    Map<ElementKind, Double> sensitivities,
    Location location) {

  public double sensitivity(ElementKind kind) {
    return sensitivities.getOrDefault(kind, 1.0);
  }
}
