package org.kilneda.readers;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.kilneda.formats.figures.SignalFile;

/** Each kind of file that Kiln has a parser of its own for, with its sample. */
public enum Format {
  BLIF("sample.blif", "#", Desk::blif),
  BENCH("sample.bench", "#", Desk::bench),
  ARCHITECTURE("fabric.xml", Format.XML, Desk::architecture),
  DESIGN("sample.kiln", "#", Desk::design),
  SDC("sample.sdc", "#", Desk::sdc),
  CONSTRAINTS("sample.constraints.xml", Format.XML, Desk::constraints),
  FIXED_CLUSTERS("sample.fixed", "#", Desk::fixedClusters),
  VARIATION("sample.variation", "#", Desk::variation),
  SPEED_MAP("chip.csv", "#", Desk::speedMap),
  HYPERGRAPH("sample.hgr", "%", Desk::hypergraph),
  PARTS("sample.fix", "%", Desk::parts),
  PACKING("sample.net", Format.XML, Desk::packing),
  PLACEMENT("sample.place", "#", Desk::placement),
  ROUTING("sample.route", "#", Desk::routing),
  ROUTING_GRAPH("graph.xml", Format.XML, Desk::graph),
  SKEW("sample.skew", "#", Desk::skew),
  MACROS("sample.macros", "#", Desk::macros),
  MAPPING("sample.mapping", "#", Desk::mapping),
  EDITS("sample.edits", "#", Desk::edits),
  ACTIVITY("sample.act", "#", (desk, file) -> Desk.signals(SignalFile.readActivity(file))),
  PROBABILITIES(
      "sample.rates", "#", (desk, file) -> Desk.signals(SignalFile.readProbabilities(file))),
  FILE_LIST("sample.f", "//", Desk::fileList),
  JSON_NETLIST("sample.json", "//", Desk::jsonNetlist),
  FLP("sample.flp", "#", Desk::die),
  PTRACE("sample.ptrace", "#", Desk::powerTrace),
  AUX("sample.aux", "#", Desk::bookshelf),
  NODES("sample.nodes", "#", (desk, file) -> desk.bookshelfWith(".nodes", file)),
  NETS("sample.nets", "#", (desk, file) -> desk.bookshelfWith(".nets", file)),
  PL("sample.pl", "#", (desk, file) -> desk.bookshelfWith(".pl", file)),
  SCL("sample.scl", "#", (desk, file) -> desk.bookshelfWith(".scl", file)),
  LIB("sample.lib", "#", (desk, file) -> desk.bookshelfWith(".lib", file)),
  BINARY_GRAPH("graph.bin", "", Desk::graph),
  STATE("sample.state", "", Desk::state);

  private static final String XML = "<!--";

  @FunctionalInterface
  private interface Reading {
    String of(Desk desk, Path file) throws IOException;
  }

  private final String sample;
  private final String commentStart;
  private final Reading reading;

  Format(String sample, String commentStart, Reading reading) {
    this.sample = sample;
    this.commentStart = commentStart;
    this.reading = reading;
  }

  /** Returns the name of its sample, in {@link Desk#SAMPLES}. */
  public String sample() {
    return sample;
  }

  /** Returns what it is called on a command line and in {@code findings/}. */
  public String word() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Returns the formats with some {@link #word}s, or all if there are none. */
  static List<Format> named(List<String> words) {
    return words.isEmpty()
        ? List.of(values())
        : words.stream()
            .map(word -> valueOf(word.toUpperCase(Locale.ROOT).replace('-', '_')))
            .toList();
  }

  public boolean isText() {
    return !commentStart.isEmpty();
  }

  /** Returns a line that is a comment. */
  public String comment(String text) {
    return commentStart + " " + text + (commentStart.equals(XML) ? " -->" : "") + "\n";
  }

  /** Reads a file and says what it means, in a text that two files share if they mean the same. */
  public String read(Desk desk, Path file) throws IOException {
    return reading.of(desk, file);
  }
}
