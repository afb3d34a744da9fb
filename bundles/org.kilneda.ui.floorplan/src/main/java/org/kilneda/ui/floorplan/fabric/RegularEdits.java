package org.kilneda.ui.floorplan.fabric;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kilneda.core.fabric.FabricEdit;
import org.kilneda.core.option.Option;
import org.kilneda.core.option.Options;
import org.kilneda.model.architecture.Architecture;
import org.kilneda.model.architecture.EquivalenceSpec;
import org.kilneda.model.architecture.PinLocationsSpec;
import org.kilneda.model.architecture.PinPattern;
import org.kilneda.model.architecture.PortSpec;
import org.kilneda.model.architecture.PortTag;
import org.kilneda.model.architecture.SiteSpec;
import org.kilneda.model.architecture.SubTileSpec;
import org.kilneda.model.architecture.SwitchBlockSpec;

/**
 * Applies to the architecture itself the edits that VTR's XML can express, all of which hold for
 * the whole fabric.
 */
final class RegularEdits {
  private RegularEdits() {}

  /**
   * Changes an architecture as far as an edit allows, and returns the keys that it has dealt with.
   */
  static Set<Option<?>> apply(FabricEdit edit, Architecture architecture) {
    Options settings = edit.settings();
    if (!settings.get(FabricEdit.WHERE).equals(FabricEdit.Where.ALL)) {
      return Set.of();
    }
    Optional<SwitchBlockSpec> pattern =
        settings
            .find(FabricEdit.PATTERN)
            .flatMap(
                wanted ->
                    SwitchBlockSpec.VALUES.stream()
                        .filter(known -> known.name().equals(wanted.name()))
                        .findFirst());
    if (pattern.isPresent()) {
      architecture.getDevice().setSwitchBlock(pattern.get());
      return Set.of(FabricEdit.PATTERN);
    }
    if (settings.isSet(FabricEdit.MIX)
        && settings.get(FabricEdit.AXIS) == FabricEdit.Axis.BOTH
        && architecture.getSegments().stream()
            .allMatch(
                segment ->
                    segment.getName() != null
                        && settings.get(FabricEdit.MIX).of(segment.getName()) > 0)) {
      architecture
          .getSegments()
          .forEach(
              segment -> segment.setFrequency(settings.get(FabricEdit.MIX).of(segment.getName())));
      return Set.of(FabricEdit.MIX);
    }
    return settings.isSet(FabricEdit.INPUTS)
            && resizeInputs(
                architecture, settings.get(FabricEdit.TILE), settings.get(FabricEdit.INPUTS))
        ? Set.of(FabricEdit.INPUTS)
        : Set.of();
  }

  /**
   * Sets the number of a tile's inputs, and returns whether it could. That needs a tile with one
   * port of interchangeable inputs, which are spread by rule.
   */
  private static boolean resizeInputs(Architecture architecture, String tile, int count) {
    List<SubTileSpec> parts =
        architecture.getTiles().stream()
            .filter(spec -> spec.getName().equals(tile))
            .flatMap(spec -> spec.getSubTiles().stream())
            .toList();
    List<PortSpec> inputs =
        parts.stream()
            .flatMap(part -> part.getPorts().stream())
            .filter(port -> port.getTag() == PortTag.INPUT)
            .toList();
    PinLocationsSpec places = parts.get(0).getPinLocations();
    if (inputs.size() != 1
        || inputs.get(0).getEquivalence() != EquivalenceSpec.FULL
        || places != null && places.getPattern() == PinPattern.CUSTOM) {
      return false;
    }
    Set<String> blocks =
        parts.stream()
            .flatMap(part -> part.getSites().stream())
            .map(SiteSpec::getPbType)
            .collect(Collectors.toSet());
    Stream.concat(
            inputs.stream(),
            architecture.getBlocks().stream()
                .filter(block -> blocks.contains(block.getName()))
                .flatMap(block -> block.getPorts().stream()))
        .filter(port -> port.getName().equals(inputs.get(0).getName()))
        .forEach(port -> port.setPinCount(count));
    return true;
  }
}
