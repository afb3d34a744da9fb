package org.kilneda.flow;

import java.util.List;
import java.util.Optional;
import org.kilneda.core.constraint.Check;

/**
 * A question for the worst paths of a routed design. Each end or point is a name or a pattern as in
 * SDC, or a query in brackets such as {@code [get_cells total*]}.
 *
 * @param through a path must pass each of these, in this order
 * @param perEndpoint how many paths may end at one pin
 * @param limit how many there may be in all
 */
public record PathQuery(
    Check check,
    Optional<String> from,
    List<String> through,
    Optional<String> to,
    int perEndpoint,
    int limit) {
  public PathQuery {
    through = List.copyOf(through);
    if (perEndpoint < 1 || limit < 1) {
      throw new IllegalArgumentException("a query asks for at least one path");
    }
  }

  /** Returns whether it asks for only some of the paths. */
  public boolean isSelective() {
    return from.isPresent() || to.isPresent() || !through.isEmpty();
  }
}
