package org.kilneda.flow;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.kilneda.core.bookshelf.CellDesign;
import org.kilneda.core.bookshelf.CellPlacement;
import org.kilneda.core.bookshelf.Slot;
import org.kilneda.core.constraint.Check;
import org.kilneda.core.placement.BoundingBoxCost;
import org.kilneda.flow.report.ClockFigures;
import org.kilneda.flow.report.Summary;
import org.kilneda.flow.report.TimingFigures;
import org.kilneda.timing.CheckResult;

/**
 * A Bookshelf design, legally placed.
 *
 * @param figures the placer's own
 */
public record BookshelfResult(
    CellPlacement placement,
    long moves,
    Map<String, Double> figures,
    double placeSeconds,
    double totalSeconds) {
  /** Returns the figures under the keys of any run's summary, as far as they apply. */
  public Summary summary() {
    CellDesign design = placement.design();
    Map<String, Integer> blocks = new LinkedHashMap<>(Map.of("SLICE", placement.sliceCount()));
    IntStream.range(0, design.cells().size())
        .forEach(
            cell ->
                blocks.merge(
                    design.map().resources().get(design.resourceOf(cell)), 1, Integer::sum));
    Map<String, Double> own =
        new LinkedHashMap<>(Map.of("half_perimeter", (double) placement.halfPerimeter()));
    own.putAll(figures);
    return new Summary(
        design.map().width(),
        design.map().height(),
        blocks,
        OptionalInt.empty(),
        OptionalInt.empty(),
        OptionalDouble.of(boundingBoxCost()),
        OptionalInt.empty(),
        OptionalDouble.empty(),
        new TimingFigures(CheckResult.empty(Check.SETUP), CheckResult.empty(Check.HOLD)),
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        OptionalLong.of(moves),
        Map.of(Stage.PLACE, placeSeconds),
        totalSeconds,
        new ClockFigures(Optional.empty(), Optional.empty(), 0),
        own,
        Map.of());
  }

  /** The blocks of this cost are the sites that are in use. */
  private double boundingBoxCost() {
    Map<Slot, Integer> numbers = new LinkedHashMap<>();
    int[] siteOf =
        placement.slots().stream()
            .map(Optional::orElseThrow)
            .mapToInt(
                slot ->
                    numbers.computeIfAbsent(new Slot(slot.x(), slot.y(), 0), any -> numbers.size()))
            .toArray();
    List<Slot> sites = List.copyOf(numbers.keySet());
    return BoundingBoxCost.of(
        placement.design().signals().merged(siteOf, sites.size()),
        site -> sites.get(site).x(),
        site -> sites.get(site).y());
  }
}
