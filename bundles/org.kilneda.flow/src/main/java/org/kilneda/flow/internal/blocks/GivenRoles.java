package org.kilneda.flow.internal.blocks;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.kilneda.core.circuit.CellModel;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Spelling;
import org.kilneda.core.fabric.Fabric;
import org.kilneda.flow.internal.blocks.BlockRoles.Kind;
import org.kilneda.formats.architecture.BuiltInArchitectures;
import org.kilneda.formats.architecture.MappingFile;
import org.kilneda.formats.architecture.MappingFile.Section;

/**
 * The roles that a mapping file gives to black boxes, laid over those that a built-in architecture
 * comes with.
 */
final class GivenRoles {
  private static final String KIND = "kind";

  /** What a section without a kind may say of a block that is recognised by its ports. */
  private static final Set<String> BEHAVIOURS = Set.of(BlockRoles.INITIAL, RamModel.READS);

  private static final List<String> KINDS = Stream.of(Kind.values()).map(Kind::word).toList();

  private final Map<String, CellModel> models = new TreeMap<>();
  private final Map<String, BlockRoles> rolesByModel = new TreeMap<>();

  private GivenRoles(Fabric fabric) {
    fabric.library().models().stream()
        .filter(model -> model.kind() == CellModel.Kind.BLACK_BOX)
        .forEach(model -> models.put(model.name(), model));
  }

  /**
   * Reads a mapping file, if there is one.
   *
   * @throws InputException if it is malformed, or does not suit the fabric
   */
  static List<BlockRoles> of(Fabric fabric, Optional<Path> file, DiagnosticSink diagnostics) {
    GivenRoles given = new GivenRoles(fabric);
    BuiltInArchitectures.mappingOf(fabric.source()).forEach(given::add);
    file.ifPresent(path -> MappingFile.read(path, diagnostics).forEach(given::add));
    return List.copyOf(given.rolesByModel.values());
  }

  private void add(Section section) {
    CellModel model = models.get(section.model());
    if (model == null) {
      throw new InputException(
          "mapping.unknown-model",
          section.location(),
          "the architecture has no model \"" + section.model() + "\"",
          Spelling.hint(section.model(), models.keySet())
              + "Name one of its <models>, or check that this file is for this architecture.");
    }
    BlockRoles roles =
        section.settings().containsKey(KIND) ? described(model, section) : amended(model, section);
    Optional<String> fault = RoleCheck.faultOf(roles);
    if (fault.isPresent()) {
      throw new InputException(
          "mapping.bad-roles",
          section.location(),
          "model \""
              + model.name()
              + "\" cannot be of kind "
              + roles.kind().word()
              + " like this: "
              + fault.get(),
          "Correct this section. The ports are "
              + String.join(", ", model.ports().stream().map(CellModel.Port::name).toList())
              + ".");
    }
    rolesByModel.put(model.name(), roles);
  }

  private static BlockRoles described(CellModel model, Section section) {
    Map<String, String> settings = new TreeMap<>(section.settings());
    String kind = settings.remove(KIND);
    if (!KINDS.contains(kind)) {
      throw new InputException(
          "mapping.unknown-kind",
          section.location(),
          "\"" + kind + "\" is not a kind of block",
          Spelling.hint(kind, KINDS) + "The kinds are " + String.join(", ", KINDS) + ".");
    }
    return new BlockRoles(
        model, Kind.values()[KINDS.indexOf(kind)], settings, section.location(), false);
  }

  private BlockRoles amended(CellModel model, Section section) {
    BlockRoles known =
        Optional.ofNullable(rolesByModel.get(model.name()))
            .or(() -> PortNames.recognise(model))
            .filter(any -> BEHAVIOURS.containsAll(section.settings().keySet()))
            .orElseThrow(
                () ->
                    new InputException(
                        "mapping.no-kind",
                        section.location(),
                        "this section does not say what model \"" + model.name() + "\" is",
                        "Add \"kind =\" with one of "
                            + String.join(", ", KINDS)
                            + ", and give each port its role."));
    Map<String, String> settings = new TreeMap<>(known.settings());
    settings.putAll(section.settings());
    return new BlockRoles(model, known.kind(), settings, section.location(), known.isGuessed());
  }
}
