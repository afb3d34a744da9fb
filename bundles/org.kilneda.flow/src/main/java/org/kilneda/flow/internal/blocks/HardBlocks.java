package org.kilneda.flow.internal.blocks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.kilneda.core.circuit.CellLibrary;
import org.kilneda.core.circuit.CellModel;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.fabric.Fabric;
import org.kilneda.pack.AdderPorts;

/**
 * The black boxes of an architecture that synthesis can infer: those that a mapping file names, and
 * those that are recognised by their ports, whatever they are called. The mapping rules instantiate
 * adders and multipliers under names that start with {@code kiln.}, which leaves names such as
 * {@code adder} free for the user's modules.
 */
public final class HardBlocks {
  public static final String ADDER = "kiln.adder";
  public static final String MULTIPLIER = "kiln.multiply";

  /**
   * A black box as Yosys knows it.
   *
   * @param ports the names that Yosys has for the model's ports
   */
  public record Box(CellModel model, List<String> ports) {}

  private final CellLibrary library;
  private final List<PrimitiveSite> sites;
  private final Map<String, Box> boxes = new LinkedHashMap<>();
  private final List<FlipFlopModel> flipFlops = new ArrayList<>();
  private final List<RamModel> rams = new ArrayList<>();
  private final List<PadBuffer> padBuffers = new ArrayList<>();
  private int widerFactor;
  private int narrowerFactor;

  private HardBlocks(Fabric fabric) {
    library = fabric.library();
    sites = PrimitiveSite.allOf(fabric);
  }

  /**
   * Takes a mapping file, whose roles replace those that would be recognised.
   *
   * @throws InputException if the file is malformed, or does not suit the fabric
   */
  public static HardBlocks of(Fabric fabric, Optional<Path> mapping, DiagnosticSink diagnostics) {
    List<BlockRoles> given = GivenRoles.of(fabric, mapping, diagnostics);
    HardBlocks blocks = new HardBlocks(fabric);
    for (CellModel model : fabric.library().models()) {
      if (model.kind() == CellModel.Kind.BLACK_BOX) {
        blocks.boxes.put(
            model.name(),
            new Box(model, model.ports().stream().map(CellModel.Port::name).toList()));
        given.stream()
            .filter(roles -> roles.model().index() == model.index())
            .findFirst()
            .or(() -> AdderPorts.recognise(model, fabric).map(HardBlocks::rolesOf))
            .or(() -> PortNames.recognise(model))
            .filter(roles -> !blocks.sitesOf(model).isEmpty())
            .ifPresent(blocks::add);
      }
    }
    return blocks;
  }

  private static BlockRoles rolesOf(AdderPorts adder) {
    IntFunction<String> name = port -> adder.model().port(port).name();
    return new BlockRoles(
        adder.model(),
        BlockRoles.Kind.ADDER,
        Map.of(
            "a",
            name.apply(adder.firstAddend()),
            "b",
            name.apply(adder.secondAddend()),
            "carry-in",
            name.apply(adder.carryIn()),
            "sum",
            name.apply(adder.sum()),
            "carry-out",
            name.apply(adder.carryOut())),
        Location.NONE,
        false);
  }

  private List<PrimitiveSite> sitesOf(CellModel model) {
    return sites.stream().filter(site -> site.model().index() == model.index()).toList();
  }

  /** A guess at a flip-flop is made only where there is no other way to store a bit. */
  private void add(BlockRoles roles) {
    switch (roles.kind()) {
      case FLIP_FLOP -> {
        if (!roles.isGuessed() || !hasPlainFlipFlop()) {
          flipFlops.add(new FlipFlopModel(roles));
        }
      }
      case RAM -> rams.add(RamModel.of(roles, sitesOf(roles.model())));
      case ADDER ->
          boxes.putIfAbsent(
              ADDER,
              boxOf(
                  roles,
                  Map.of(
                      "a",
                      "a",
                      "b",
                      "b",
                      "carry-in",
                      "cin",
                      "sum",
                      "sumout",
                      "carry-out",
                      "cout")));
      case MULTIPLIER -> sitesOf(roles.model()).forEach(site -> considerMultiplier(roles, site));
      case PAD_BUFFER -> padBuffers.add(new PadBuffer(roles));
      case NONE -> {}
    }
  }

  /** Keeps the largest primitive whose product is as wide as both factors together. */
  private void considerMultiplier(BlockRoles roles, PrimitiveSite site) {
    int a = site.width(roles.port("a"));
    int b = site.width(roles.port("b"));
    if (site.width(roles.port("out")) == a + b && a * b > widerFactor * narrowerFactor) {
      widerFactor = Math.max(a, b);
      narrowerFactor = Math.min(a, b);
      // The rules put the wider factor on the port that they call a.
      boxes.put(
          MULTIPLIER,
          boxOf(roles, Map.of(a < b ? "b" : "a", "a", a < b ? "a" : "b", "b", "out", "out")));
    }
  }

  /** Names the ports that have a role, and gives the others a name that no rule uses. */
  private static Box boxOf(BlockRoles roles, Map<String, String> nameByRole) {
    String[] ports = new String[roles.model().ports().size()];
    Arrays.setAll(ports, port -> "unused" + port);
    nameByRole.forEach((role, name) -> ports[roles.port(role)] = name);
    return new Box(roles.model(), List.of(ports));
  }

  public CellLibrary library() {
    return library;
  }

  /** Returns every black box by the cell type that it has in Yosys. */
  public Map<String, Box> boxes() {
    return Collections.unmodifiableMap(boxes);
  }

  public boolean has(String type) {
    return boxes.containsKey(type);
  }

  /** Returns whether some primitive holds BLIF's {@code .latch}. */
  public boolean hasPlainFlipFlop() {
    return !sitesOf(library.latch()).isEmpty();
  }

  public List<FlipFlopModel> flipFlops() {
    return Collections.unmodifiableList(flipFlops);
  }

  public List<RamModel> rams() {
    return Collections.unmodifiableList(rams);
  }

  public Optional<PadBuffer> padBuffer() {
    return padBuffers.stream().findFirst();
  }

  public int widerFactor() {
    return widerFactor;
  }

  public int narrowerFactor() {
    return narrowerFactor;
  }
}
