package org.kilneda.core.lowering.variation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.variation.Correlation;
import org.kilneda.core.variation.ElementKind;
import org.kilneda.core.variation.SpeedMap;
import org.kilneda.core.variation.VariationModel;
import org.kilneda.core.variation.VariationSource;
import org.kilneda.model.variation.Sensitivity;
import org.kilneda.model.variation.Source;
import org.kilneda.model.variation.SystematicMap;
import org.kilneda.model.variation.Variation;

/** Lowers a {@link Variation}. */
public final class VariationLowering {
  private VariationLowering() {}

  /**
   * Returns the engine's form of a model.
   *
   * @param tables reads the table that a map names
   */
  public static VariationModel lower(Variation model, Function<SystematicMap, SpeedMap> tables) {
    List<VariationSource> sources = new ArrayList<>();
    for (Source source : model.getSources()) {
      sources.add(lower(source, new Location(model.getFileName(), source.getLine())));
    }
    return new VariationModel(
        model.getFileName(),
        model.getCellTiles(),
        List.copyOf(sources),
        lower(model.getSpeedMap(), tables));
  }

  private static VariationSource lower(Source source, Location location) {
    Map<ElementKind, Double> sensitivities = new EnumMap<>(ElementKind.class);
    for (Sensitivity sensitivity : source.getSensitivities()) {
      sensitivities.put(ElementKind.valueOf(sensitivity.getKind().name()), sensitivity.getValue());
    }
    Correlation.Shape shape = Correlation.Shape.valueOf(source.getFalloff().name());
    return new VariationSource(
        source.getName(),
        source.getGlobal(),
        source.getSpatial(),
        source.getLocal(),
        new Correlation(shape, source.getLengthTiles(), source.getFloor()),
        Collections.unmodifiableMap(sensitivities),
        location);
  }

  private static SpeedMap lower(SystematicMap map, Function<SystematicMap, SpeedMap> tables) {
    if (map == null) {
      return SpeedMap.FLAT;
    }
    return map.getFile() != null
        ? tables.apply(map)
        : new SpeedMap.Profile(
            map.getSlowdown(), map.getWeightOfX(), map.getPowerOfX(), map.getPowerOfY());
  }
}
