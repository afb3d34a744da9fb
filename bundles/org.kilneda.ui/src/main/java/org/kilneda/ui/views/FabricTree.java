package org.kilneda.ui.views;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.Viewer;
import org.kilneda.core.fabric.BlockType;
import org.kilneda.core.fabric.ClockTree;
import org.kilneda.core.fabric.CustomSwitchBox;
import org.kilneda.core.fabric.DirectLink;
import org.kilneda.core.fabric.Fabric;
import org.kilneda.core.fabric.PbNode;
import org.kilneda.core.fabric.PbPort;
import org.kilneda.core.fabric.PbType;
import org.kilneda.core.fabric.SegmentType;
import org.kilneda.core.fabric.SwitchType;
import org.kilneda.core.fabric.TileType;
import org.kilneda.core.fabric.Topology;
import org.kilneda.flow.report.Decimals;
import org.kilneda.launch.DesignState;
import org.kilneda.ui.Icons;
import org.kilneda.ui.selection.AtomElement;
import org.kilneda.ui.selection.Counts;
import org.kilneda.ui.selection.FabricElement;

/** An architecture as a tree: its tiles, the insides of its blocks, and its routing. */
final class FabricTree implements ITreeContentProvider {
  private final Map<String, Supplier<Stream<FabricElement>>> children = new HashMap<>();
  private final Map<String, FabricElement> parents = new HashMap<>();
  private DesignState state;
  private FabricElement blocks;

  @Override
  public Object[] getElements(Object input) {
    state = (DesignState) input;
    Fabric fabric = state.fabric();
    List<TileType> tiles = fabric.tileTypes().stream().filter(tile -> !tile.isEmpty()).toList();
    blocks = group("Blocks", Icons.BLOCK, fabric.blockTypes(), this::block);
    return Stream.of(
            group("Tiles", Icons.TILE, tiles, this::tile),
            blocks,
            group(
                "Wires",
                Icons.WIRE,
                fabric.segments().stream()
                    .filter(wire -> wire.use() != SegmentType.Use.CLOCK || wire.frequency() > 0)
                    .toList(),
                this::wire),
            group("Switch blocks", Icons.SWITCH, fabric.topology().customBoxes(), this::customBox),
            group(
                "Clock network",
                Icons.WIRE,
                fabric.topology().clockTree().map(ClockTree::wires).orElse(List.of()),
                this::clockWire),
            group("Switches", Icons.SWITCH, fabric.switches(), this::routingSwitch),
            group("Direct links", Icons.NET, fabric.directs(), this::direct))
        .filter(this::hasChildren)
        .toArray();
  }

  /** Returns the element of a block type. */
  FabricElement elementOf(BlockType type) {
    FabricElement element = block(blocks.identity(), type);
    parents.put(element.identity(), blocks);
    return element;
  }

  private <T> FabricElement group(
      String name, Icons icon, List<T> items, BiFunction<String, T, FabricElement> element) {
    children.compute(
        name,
        (key, old) ->
            items.isEmpty() ? null : () -> items.stream().map(item -> element.apply(name, item)));
    return new FabricElement(
        state, name, name, Integer.toString(items.size()), icon, Map.of(), List.of());
  }

  /** The facts are labels and values in turn. */
  private FabricElement leaf(
      String parent, String name, String note, Icons icon, List<BlockType> types, Object... facts) {
    Map<String, String> labelled = new LinkedHashMap<>(Map.of("Name", name));
    for (int i = 0; i < facts.length; i += 2) {
      labelled.put(
          (String) facts[i], facts[i + 1].toString().toLowerCase(Locale.ROOT).replace('_', ' '));
    }
    return new FabricElement(state, parent + "/" + icon + name, name, note, icon, labelled, types);
  }

  private FabricElement tile(String parent, TileType tile) {
    List<BlockType> types =
        tile.slots().stream()
            .flatMap(slot -> slot.sites().stream())
            .map(TileType.Site::blockType)
            .distinct()
            .toList();
    String size = tile.width() + " \u00d7 " + tile.height();
    FabricElement element =
        leaf(
            parent,
            tile.name(),
            size + ", " + Counts.of(tile.capacity(), "sub-tile"),
            Icons.TILE,
            types,
            "Size",
            size,
            "Sub-tiles",
            tile.capacity(),
            "Pins",
            tile.pins().size());
    children.put(
        element.identity(), () -> types.stream().map(type -> block(element.identity(), type)));
    return element;
  }

  private FabricElement block(String parent, BlockType type) {
    return node(parent, type, type.root(), 1);
  }

  private FabricElement node(String parent, BlockType block, PbNode node, int count) {
    PbType type = node.type();
    String holds = type.isPrimitive() ? AtomElement.kindOf(type.model()) : "";
    FabricElement element =
        leaf(
            parent,
            type.name(),
            ((count > 1 ? "\u00d7 " + count : "") + " " + holds).strip(),
            type.isPrimitive() ? Icons.CELL : Icons.BLOCK,
            node.parent() < 0 ? List.of(block) : List.of(),
            "Instances",
            count,
            "Pins",
            type.pinCount(),
            "Modes",
            type.modes().size());
    String key = element.identity();
    children.put(
        key,
        () ->
            Stream.concat(
                type.ports().stream().map(port -> port(key, port)), inside(key, block, node)));
    return element;
  }

  private Stream<FabricElement> inside(String parent, BlockType block, PbNode node) {
    List<String> modes = node.type().modes();
    if (modes.size() == 1) {
      return members(parent, block, node.children()[0]);
    }
    return IntStream.range(0, modes.size())
        .mapToObj(
            mode -> {
              FabricElement element = leaf(parent, modes.get(mode), "mode", Icons.MODE, List.of());
              if (node.children()[mode].length > 0) {
                children.put(
                    element.identity(),
                    () -> members(element.identity(), block, node.children()[mode]));
              }
              return element;
            });
  }

  /** Shows one instance of each type, with their number. */
  private Stream<FabricElement> members(String parent, BlockType block, int[] nodes) {
    return Arrays.stream(nodes)
        .mapToObj(block::node)
        .collect(
            Collectors.groupingBy(
                node -> node.type().name(), LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream()
        .map(instances -> node(parent, block, instances.get(0), instances.size()));
  }

  private FabricElement port(String parent, PbPort port) {
    String kind = port.kind().name().toLowerCase(Locale.ROOT);
    return leaf(
        parent,
        port.name(),
        Counts.of(port.width(), kind),
        Icons.PORT,
        List.of(),
        "Kind",
        kind,
        "Pins",
        port.width(),
        "Equivalence",
        port.equivalence());
  }

  private FabricElement wire(String parent, SegmentType wire) {
    String length =
        wire.length() == SegmentType.LONG_LINE ? "long line" : Counts.of(wire.length(), "tile");
    boolean isRow = wire.use() != SegmentType.Use.VERTICAL;
    double all =
        state.fabric().segments().stream().mapToDouble(other -> other.frequencyAlong(isRow)).sum();
    String share =
        Math.round(100 * wire.frequency() / all)
            + " %"
            + switch (wire.use()) {
              case HORIZONTAL -> " of rows";
              case VERTICAL -> " of columns";
              default -> "";
            };
    Topology topology = state.fabric().topology();
    return leaf(
        parent,
        wire.name(),
        length + ", " + share,
        Icons.WIRE,
        List.of(),
        "Length",
        length,
        "Share of tracks",
        share,
        "Direction",
        wire.unidirectional() ? "one way" : "both ways",
        "Switch boxes",
        !topology.customBoxes().isEmpty()
            ? "custom"
            : state.fabric().switchBox() + (topology.tiling().isPresent() ? ", tileable" : ""),
        "Ohms per tile",
        Decimals.of(wire.resistance(), 1),
        "fF per tile",
        Decimals.of(wire.capacitance() * 1e15, 2));
  }

  private FabricElement customBox(String parent, CustomSwitchBox box) {
    return leaf(
        parent,
        box.name(),
        Counts.of(box.connections().size(), "wire connection"),
        Icons.SWITCH,
        List.of(),
        "Wire connections",
        box.connections().size(),
        "Pairs of sides",
        box.permutations().size());
  }

  private FabricElement clockWire(String parent, ClockTree.Wire wire) {
    String kind = wire.vertical() ? "spine" : "rib";
    return leaf(
        parent,
        wire.name(),
        Counts.of(wire.instances(), kind),
        Icons.WIRE,
        List.of(),
        "Kind",
        kind,
        "Side by side",
        wire.instances(),
        "Driver",
        state.fabric().switches().get(wire.driveSwitch()).name());
  }

  private FabricElement routingSwitch(String parent, SwitchType type) {
    String delay = Decimals.of(type.delayNs() * 1000, 1) + " ps";
    return leaf(
        parent,
        type.name(),
        delay,
        Icons.SWITCH,
        List.of(),
        "Kind",
        type.kind(),
        "Delay",
        delay,
        "Ohms",
        Decimals.of(type.resistance(), 1),
        "Input fF",
        Decimals.of(type.inputCapacitance() * 1e15, 2),
        "Output fF",
        Decimals.of(type.outputCapacitance() * 1e15, 2));
  }

  private FabricElement direct(String parent, DirectLink link) {
    List<TileType> tiles = state.fabric().tileTypes();
    String ends = tiles.get(link.fromTile()).name() + " \u2192 " + tiles.get(link.toTile()).name();
    return leaf(
        parent,
        link.name(),
        ends,
        Icons.NET,
        List.of(),
        "Pins",
        link.fromPins().length,
        "Offset",
        "(" + link.dx() + "," + link.dy() + ")");
  }

  @Override
  public boolean hasChildren(Object item) {
    return children.containsKey(((FabricElement) item).identity());
  }

  @Override
  public Object[] getChildren(Object item) {
    FabricElement parent = (FabricElement) item;
    List<FabricElement> found =
        children.getOrDefault(parent.identity(), Stream::empty).get().toList();
    found.forEach(child -> parents.put(child.identity(), parent));
    return found.toArray();
  }

  @Override
  public Object getParent(Object item) {
    return item instanceof FabricElement element ? parents.get(element.identity()) : null;
  }

  @Override
  public void inputChanged(Viewer viewer, Object before, Object after) {
    children.clear();
    parents.clear();
  }
}
