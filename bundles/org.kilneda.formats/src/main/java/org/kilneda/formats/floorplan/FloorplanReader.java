package org.kilneda.formats.floorplan;

import java.nio.file.Path;
import java.util.Arrays;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.formats.internal.InputFile;
import org.kilneda.formats.internal.xml.XmlCursor;
import org.kilneda.model.floorplan.Area;
import org.kilneda.model.floorplan.BlockSelector;
import org.kilneda.model.floorplan.Directive;
import org.kilneda.model.floorplan.Extent;
import org.kilneda.model.floorplan.FloatingBox;
import org.kilneda.model.floorplan.Floorplan;
import org.kilneda.model.floorplan.FloorplanFactory;
import org.kilneda.model.floorplan.GlobalSignal;
import org.kilneda.model.floorplan.Item;
import org.kilneda.model.floorplan.Matching;
import org.kilneda.model.floorplan.Partition;
import org.kilneda.model.floorplan.RelativeGroup;
import org.kilneda.model.floorplan.RelativePlacement;
import org.kilneda.model.floorplan.Section;
import org.kilneda.model.floorplan.SectionKind;
import org.kilneda.model.floorplan.Selector;

/** Reads a constraints file, keeping its order and its comments. */
public final class FloorplanReader {
  /** The comment that states the format; VPR would refuse an attribute. */
  static final String VERSION_PREFIX = "Kiln directives, format ";

  static final String VERSION = "1";

  private static final FloorplanFactory FACTORY = FloorplanFactory.eINSTANCE;

  private final XmlCursor xml;

  private FloorplanReader(XmlCursor xml) {
    this.xml = xml;
  }

  /**
   * Reads a file.
   *
   * @throws InputException if it cannot be read or is malformed
   */
  public static Floorplan read(Path path, DiagnosticSink sink) {
    return read(InputFile.open(path), sink);
  }

  /** Reads the text of an editor as if it were the named file. */
  public static Floorplan read(String fileName, String text, DiagnosticSink sink) {
    return read(InputFile.ofText(fileName, text), sink);
  }

  /** Reads the bytes of a file that has no path. */
  public static Floorplan read(String fileName, byte[] bytes, DiagnosticSink sink) {
    return read(InputFile.of(fileName, bytes), sink);
  }

  private static Floorplan read(InputFile file, DiagnosticSink sink) {
    try (XmlCursor xml = XmlCursor.of(file, sink)) {
      xml.keepComments();
      xml.root("vpr_constraints");
      return new FloorplanReader(xml).floorplan();
    }
  }

  private Floorplan floorplan() {
    Floorplan floorplan = open(FACTORY.createFloorplan());
    floorplan.setFileName(xml.file());
    floorplan.setToolName(xml.string("tool_name", null));
    floorplan.getComments().removeIf(this::isVersion);
    return children(floorplan, () -> floorplan.getSections().add(section()));
  }

  private boolean isVersion(String comment) {
    if (comment.startsWith(VERSION_PREFIX) && !comment.equals(VERSION_PREFIX + VERSION)) {
      throw xml.error(
          "floorplan.version",
          "the file is in format "
              + comment.substring(VERSION_PREFIX.length())
              + ", and this Kiln reads format "
              + VERSION,
          "Use a newer Kiln.");
    }
    return comment.startsWith(VERSION_PREFIX);
  }

  private Section section() {
    SectionKind kind = SectionKind.get(xml.name());
    if (kind == null) {
      throw xml.unexpected(
          SectionKind.VALUES.stream().map(SectionKind::getLiteral).toArray(String[]::new));
    }
    Section section = open(FACTORY.createSection());
    section.setKind(kind);
    return children(section, () -> section.getDirectives().add(directive(kind)));
  }

  private Directive directive(SectionKind kind) {
    return switch (kind) {
      case FIXED -> partition(named("partition", FACTORY.createPartition()));
      case RESERVED -> partition(named("reserved_region", FACTORY.createReservation()));
      case FLOATING -> floating(named("floating_region", FACTORY.createFloatingBox()));
      case RELATIVE -> relative(named("relative_macro", FACTORY.createRelativePlacement()));
      case ROUTING -> signal(named("set_global_signal", FACTORY.createGlobalSignal()));
    };
  }

  private <T extends Directive> T named(String element, T directive) {
    expect(element);
    open(directive).setName(xml.string("name"));
    return directive;
  }

  private Partition partition(Partition partition) {
    return children(
        partition,
        () -> {
          expect("add_atom", "add_chain", "add_region", "add_logical_block");
          partition
              .getEntries()
              .add(
                  switch (xml.name()) {
                    case "add_region" -> area();
                    case "add_logical_block" -> blockSelector();
                    default -> selector();
                  });
        });
  }

  private FloatingBox floating(FloatingBox box) {
    box.setWidth(xml.integer("width"));
    box.setHeight(xml.integer("height"));
    return children(box, () -> box.getSelectors().add(selector()));
  }

  private RelativePlacement relative(RelativePlacement macro) {
    return children(macro, () -> macro.getGroups().add(group(macro.getGroups().isEmpty())));
  }

  private RelativeGroup group(boolean isReference) {
    expect(isReference ? "reference_group" : "relative_group");
    RelativeGroup group = open(FACTORY.createRelativeGroup());
    if (!isReference) {
      group.setOffsetX(xml.integer("x_offset"));
      group.setOffsetY(xml.integer("y_offset"));
      group.setOffsetSubTile(xml.integer("sub_tile_offset", 0));
      requireOneLayer("layer_offset");
    }
    return children(group, () -> group.getSelectors().add(selector()));
  }

  private GlobalSignal signal(GlobalSignal signal) {
    signal.setRouteModel(xml.string("route_model"));
    signal.setNetworkName(xml.string("network_name", null));
    return leaf(signal);
  }

  private Selector selector() {
    expect("add_atom", "add_chain");
    Selector selector = open(FACTORY.createSelector());
    selector.setPattern(xml.string("name_pattern"));
    if (selector.getPattern().isEmpty()) {
      throw xml.invalid("name_pattern", "a name, or .* for every atom");
    }
    if (xml.has("is_regex")) {
      selector.setMatching(xml.flag("is_regex", false) ? Matching.REGEX : Matching.EXACT);
    }
    if (xml.name().equals("add_chain")) {
      selector.setExtent(xml.flag("head_only", false) ? Extent.HEAD : Extent.CHAIN);
    }
    selector.setLocation(xml.string("logical_block_location", null));
    return leaf(selector);
  }

  private BlockSelector blockSelector() {
    BlockSelector selector = open(FACTORY.createBlockSelector());
    selector.setPattern(xml.string("name_pattern"));
    selector.setRegex(xml.flag("is_regex", false));
    return leaf(selector);
  }

  private Area area() {
    Area area = open(FACTORY.createArea());
    area.setLowX(xml.integer("x_low"));
    area.setLowY(xml.integer("y_low"));
    area.setHighX(xml.integer("x_high"));
    area.setHighY(xml.integer("y_high"));
    area.setSubTile(xml.integer("subtile", area.getSubTile()));
    requireOneLayer("layer_low");
    requireOneLayer("layer_high");
    return leaf(area);
  }

  private void requireOneLayer(String attribute) {
    if (xml.integer(attribute, 0) != 0) {
      throw xml.error(
          "floorplan.unsupported", "devices with several layers are not supported", "Use layer 0.");
    }
  }

  private void expect(String... elements) {
    if (!Arrays.asList(elements).contains(xml.name())) {
      throw xml.unexpected(elements);
    }
  }

  private <T extends Item> T open(T item) {
    item.setLine(xml.line());
    item.getComments().addAll(xml.takeComments());
    return item;
  }

  private <T extends Item> T children(T item, Runnable readChild) {
    while (xml.nextChild()) {
      readChild.run();
    }
    item.getClosingComments().addAll(xml.takeComments());
    return item;
  }

  private <T extends Item> T leaf(T item) {
    return children(item, this::expect);
  }
}
