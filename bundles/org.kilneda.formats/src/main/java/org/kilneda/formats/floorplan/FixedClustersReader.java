package org.kilneda.formats.floorplan;

import java.nio.file.Path;
import java.util.List;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.formats.internal.InputFile;
import org.kilneda.formats.internal.LineTokenizer;
import org.kilneda.model.floorplan.Area;
import org.kilneda.model.floorplan.Floorplan;
import org.kilneda.model.floorplan.FloorplanFactory;
import org.kilneda.model.floorplan.Matching;
import org.kilneda.model.floorplan.Partition;
import org.kilneda.model.floorplan.Section;
import org.kilneda.model.floorplan.Selector;

/**
 * Reads VPR's fixed-clusters file: lines of a {@code .place} file, with or without its header. A
 * block is named after one of its atoms, so each line becomes an exact location for that atom.
 */
public final class FixedClustersReader {
  private static final String SYNTAX = "fixed-clusters.syntax";
  private static final FloorplanFactory FACTORY = FloorplanFactory.eINSTANCE;

  private FixedClustersReader() {}

  /**
   * Reads a file.
   *
   * @throws InputException if it cannot be read or is malformed
   */
  public static Floorplan read(Path path, DiagnosticSink sink) {
    InputFile file = InputFile.open(path);
    LineTokenizer line = new LineTokenizer(file, LineTokenizer.Syntax.COMMENTS);
    Section section = FACTORY.createSection();
    while (line.nextLine()) {
      if (!line.is(0, "Netlist_File:") && !(line.is(0, "Array") && line.is(1, "size:"))) {
        section.getDirectives().add(location(line));
      }
    }
    if (section.getDirectives().isEmpty()) {
      sink.report(
          Diagnostic.warning(
              "fixed-clusters.empty",
              file.at(0),
              "the file places no block",
              "Check that it is the right file."));
    }
    Floorplan floorplan = FACTORY.createFloorplan();
    floorplan.setFileName(file.name());
    floorplan.getSections().add(section);
    return floorplan;
  }

  private static Partition location(LineTokenizer line) {
    if (line.count() < 4 || line.count() > 5) {
      throw line.error(
          SYNTAX,
          "this line does not place a block",
          "Write NAME X Y SUB_TILE, and optionally LAYER.");
    }
    Area area = FACTORY.createArea();
    area.setLowX(line.integer(1, SYNTAX, "the x coordinate"));
    area.setLowY(line.integer(2, SYNTAX, "the y coordinate"));
    area.setHighX(area.getLowX());
    area.setHighY(area.getLowY());
    area.setSubTile(line.integer(3, SYNTAX, "the sub-tile"));
    if (area.getSubTile() < 0) {
      throw line.error(SYNTAX, "the sub-tile is negative", "Count it from 0.");
    }
    if (line.count() == 5 && line.integer(4, SYNTAX, "the layer") != 0) {
      throw line.error(
          "floorplan.unsupported", "devices with several layers are not supported", "Use layer 0.");
    }
    Selector selector = FACTORY.createSelector();
    selector.setPattern(line.token(0));
    selector.setMatching(Matching.EXACT);
    Partition partition = FACTORY.createPartition();
    partition.setName(line.token(0));
    partition.getEntries().addAll(List.of(selector, area));
    List.of(partition, selector, area).forEach(item -> item.setLine(line.line()));
    return partition;
  }
}
