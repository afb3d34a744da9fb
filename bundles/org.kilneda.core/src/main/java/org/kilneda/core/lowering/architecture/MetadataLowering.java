package org.kilneda.core.lowering.architecture;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.kilneda.core.fabric.PbMetadata;
import org.kilneda.core.fabric.PbType;
import org.kilneda.model.architecture.Architecture;
import org.kilneda.model.architecture.InterconnectSpec;
import org.kilneda.model.architecture.KeptAttribute;
import org.kilneda.model.architecture.KeptElement;
import org.kilneda.model.architecture.LayoutSpec;
import org.kilneda.model.architecture.ModeSpec;
import org.kilneda.model.architecture.PbSpec;
import org.kilneda.model.architecture.Spec;

/** Collects the {@code <meta>} entries of the parts of an architecture. */
final class MetadataLowering {
  private MetadataLowering() {}

  /** Warns of each entry that is meant for FASM, but that means nothing on its kind of part. */
  static void review(Architecture architecture, ArchitectureDiagnostics problems) {
    architecture
        .eAllContents()
        .forEachRemaining(
            part -> {
              if (part instanceof Spec spec && !spec.getKeptElements().isEmpty()) {
                List<String> known = fasmKeysOf(spec);
                of(spec).keySet().stream()
                    .filter(key -> key.startsWith("fasm_") && !known.contains(key))
                    .sorted()
                    .forEach(
                        key ->
                            problems.warn(
                                spec,
                                "idle-metadata",
                                key + " has no effect here",
                                known.isEmpty()
                                    ? "Remove it."
                                    : "Use one of: " + String.join(", ", known) + "."));
              }
            });
  }

  private static List<String> fasmKeysOf(Spec spec) {
    if (spec instanceof PbSpec pb && pb.getModes().isEmpty()) {
      return List.of("fasm_features", "fasm_prefix", "fasm_type", "fasm_lut", "fasm_params");
    }
    if (spec instanceof PbSpec || spec instanceof ModeSpec) {
      return List.of("fasm_features", "fasm_prefix", "fasm_type", "fasm_lut");
    }
    if (spec instanceof InterconnectSpec) {
      return List.of("fasm_mux");
    }
    return spec.eContainer() instanceof LayoutSpec
        ? List.of("fasm_prefix", "fasm_placeholders")
        : List.of();
  }

  /** Returns a part's entries by name. Those of one name are joined as lines. */
  static Map<String, String> of(Spec spec) {
    Map<String, String> entries = new HashMap<>();
    spec.getKeptElements().stream()
        .filter(element -> element.getName().equals("metadata"))
        .flatMap(element -> element.getKeptElements().stream())
        .forEach(
            meta -> entries.merge(nameOf(meta), meta.getText(), (one, two) -> one + "\n" + two));
    return Map.copyOf(entries);
  }

  private static String nameOf(KeptElement meta) {
    return meta.getKeptAttributes().stream()
        .filter(attribute -> attribute.getName().equals("name"))
        .map(KeptAttribute::getValue)
        .findFirst()
        .orElse("");
  }

  /** Returns a template with the metadata of the {@code pb_type} that it was made from. */
  static PbTemplate annotated(PbTemplate template, PbSpec pb) {
    PbType type = template.type();
    PbMetadata metadata =
        new PbMetadata(
            pb.getLine(),
            template.count(),
            of(pb),
            pb.getModes().stream().map(MetadataLowering::ofMode).toList());
    return new PbTemplate(
        new PbType(
            type.name(),
            type.role(),
            type.ports(),
            type.modes(),
            type.model(),
            type.timing(),
            metadata),
        template.count(),
        template.modes(),
        template.pinsBelow());
  }

  private static PbMetadata.Mode ofMode(ModeSpec mode) {
    Map<String, Map<String, String>> interconnects = new HashMap<>();
    mode.getInterconnects().stream()
        .filter(spec -> !spec.getKeptElements().isEmpty())
        .forEach(spec -> interconnects.put(spec.getName(), of(spec)));
    return new PbMetadata.Mode(of(mode), interconnects);
  }
}
