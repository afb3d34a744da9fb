package org.kilneda.readers;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;

/**
 * An input that is beyond one of the stated limits.
 *
 * @param code that of the error with which it is refused
 */
public record Excess(String name, Format format, String code, Maker maker) {
  /** Writes the input. */
  @FunctionalInterface
  public interface Maker {
    void write(Path file) throws IOException;
  }

  public static List<Excess> all() {
    List<Excess> all = new ArrayList<>();
    for (Format format : Format.values()) {
      all.add(new Excess("3 GiB", format, "file.too-large", Excess::sparse));
    }
    all.add(
        new Excess(
            "a gibibyte of blanks, compressed", Format.BLIF, "file.too-large", Excess::bomb));
    Stream.of(xml(), netlists(), jsonNetlists(), architectures(), constraints(), others())
        .forEach(all::addAll);
    return all;
  }

  private static List<Excess> xml() {
    String entities =
        "<!DOCTYPE a [<!ENTITY e0 \"ha\">"
            + lines(30, i -> "<!ENTITY e%d \"&e%d;&e%2$d;\">".formatted(i + 1, i))
            + "]><architecture>&e30;</architecture>";
    return List.of(
        of("entities that double", Format.ARCHITECTURE, "xml.doctype", () -> entities),
        of(
            "an external entity",
            Format.CONSTRAINTS,
            "xml.doctype",
            () ->
                "<!DOCTYPE a [<!ENTITY e SYSTEM"
                    + " \"sample.blif\">]><vpr_constraints>&e;</vpr_constraints>"),
        edited(
            "100,000 nested elements",
            Format.PACKING,
            "xml.too-deep",
            "<inputs>a ",
            "<inputs>" + "<a>".repeat(100_000)),
        of(
            "100,000 attributes",
            Format.ROUTING_GRAPH,
            "xml.malformed",
            () -> "<rr_graph " + lines(100_000, "a%d=\"\""::formatted) + "/>"),
        of(
            "an attribute of 20 MB",
            Format.ROUTING_GRAPH,
            "xml.malformed",
            () -> "<rr_graph tool_name=\"" + "a".repeat(20_000_000) + "\"/>"));
  }

  private static List<Excess> netlists() {
    String model = ".model m%d\n.inputs a\n.outputs y\n";
    String leaf = model + ".names a y\n0 1\n.end\n";
    String one = model + ".subckt m%d a=a y=y\n.end";
    String two = model + ".subckt m%d a=a y=t\n.subckt m%2$d a=t y=y\n.end";
    return List.of(
        of(
            "10,000 nested models",
            Format.BLIF,
            "netlist.too-deep",
            () -> lines(10_000, i -> one.formatted(i, i + 1)) + leaf.formatted(10_000)),
        of(
            "100 models that double",
            Format.BLIF,
            "netlist.too-large",
            () -> lines(100, i -> two.formatted(i, i + 1)) + leaf.formatted(100)),
        of(
            "a model that contains itself",
            Format.BLIF,
            "netlist.recursive-model",
            () -> lines(3, i -> one.formatted(i, i % 2 + 1))),
        edited(
            "bit two billion of a bus",
            Format.BLIF,
            "netlist.unknown-bit",
            "addr[1]",
            "addr[2000000000]"),
        edited(
            "a LUT of 100,000 inputs",
            Format.BLIF,
            "netlist.lut-too-wide",
            ".names $true\n1",
            ".names " + "a ".repeat(100_000) + "$true\n" + "1".repeat(100_000) + " 1"),
        edited(
            "the parity of 64 inputs",
            Format.BENCH,
            "bench.syntax",
            "XOR(p, q)",
            "XOR(" + "p, ".repeat(63) + "q)"));
  }

  private static List<Excess> jsonNetlists() {
    Format format = Format.JSON_NETLIST;
    String start = "{\"modules\": {";
    String two =
        "\"m%d\": {\"cells\": {\"a\": {\"type\": \"m%d\"}, \"b\": {\"type\": \"m%2$d\"}}},";
    IntFunction<String> doubling =
        levels -> start + lines(levels, i -> two.formatted(i, i + 1)) + "\"m" + levels + "\": {}}}";
    return List.of(
        of("100,000 nested arrays", format, "json.malformed", () -> "[".repeat(100_000)),
        of("10,000 nested modules", format, "json.too-deep", () -> doubling.apply(10_000)),
        of("100 modules that double", format, "json.too-large", () -> doubling.apply(100)),
        edited("a module that contains itself", format, "json.too-deep", "$_DFF_P_", "store"));
  }

  private static List<Excess> architectures() {
    Format format = Format.ARCHITECTURE;
    String large = "architecture.out-of-range";
    return List.of(
        edited(
            "a port of two billion pins",
            format,
            large,
            "name=\"wdata\" num_pins=\"2\"",
            "name=\"wdata\" num_pins=\"2000000000\""),
        edited("two billion sub-tiles", format, large, "capacity=\"2\"", "capacity=\"2000000000\""),
        edited(
            "two billion LUTs in a block",
            format,
            large,
            "class=\"lut\" num_pb=\"1\"",
            "class=\"lut\" num_pb=\"2000000000\""),
        edited(
            "a crossbar of 9,000 x 9,000",
            format,
            "architecture.too-large",
            "<complete name=\"cross\" input=\"logic.in\" output=\"table.in\"/>",
            "<complete name=\"cross\" input=\""
                + "logic.in ".repeat(3000)
                + "\" output=\""
                + "table.in ".repeat(3000)
                + "\"/>"),
        edited("a tile 100,000 wide", format, large, "width=\"2\"", "width=\"100000\""),
        edited("a device 100,000 wide", format, large, "width=\"12\"", "width=\"100000\""),
        edited("a wire 100,000 long", format, large, "length=\"1\"", "length=\"100000\""),
        edited(
            "100,000 parentheses",
            format,
            "architecture.bad-expression",
            "W/2",
            "(".repeat(100_000) + "W" + ")".repeat(100_000)));
  }

  private static List<Excess> constraints() {
    String pattern = "^c\\[[01]\\]$";
    return List.of(
        edited(
            "a pattern of 100,000 groups",
            Format.CONSTRAINTS,
            "directive.bad-pattern",
            pattern,
            "(".repeat(100_000) + ")".repeat(100_000)),
        edited(
            "a pattern of a billion repeats",
            Format.CONSTRAINTS,
            "directive.bad-pattern",
            pattern,
            "((a{1000}){1000}){1000}"),
        of("100,000 brackets", Format.SDC, "sdc.syntax", () -> "set a " + "[list ".repeat(100_000)),
        of(
            "100,000 parentheses",
            Format.SDC,
            "sdc.expression",
            () -> "expr " + "(".repeat(100_000) + "1" + ")".repeat(100_000)),
        of("an endless loop", Format.SDC, "sdc.too-large", () -> "while 1 {}"),
        of("endless recursion", Format.SDC, "sdc.too-large", () -> "proc p {} {p}\np"),
        of(
            "a word that doubles",
            Format.SDC,
            "sdc.too-large",
            () -> "set a ha\n" + "set a $a$a\n".repeat(60)),
        of(
            "a list that doubles",
            Format.SDC,
            "sdc.too-large",
            () -> "set a [all_inputs]\n" + "set a [list $a $a]\n".repeat(60)));
  }

  private static List<Excess> others() {
    return List.of(
        edited("a device 100,000 wide", Format.DESIGN, "option.bad-value", "7x6", "100000x100000"),
        edited(
            "a device 100,000 wide",
            Format.PLACEMENT,
            "result.bad-size",
            "7 x 6",
            "100000 x 100000"),
        of(
            "101 settings of a model",
            Format.MAPPING,
            "mapping.too-many-settings",
            () -> "[ram]\n" + lines(101, "address%d = addr"::formatted)),
        edited("a million tracks", Format.ROUTING, "route.syntax", "width: 8", "width: 1000000"),
        edited(
            "node two billion",
            Format.ROUTING_GRAPH,
            "graph.invalid",
            "<node id=\"0\"",
            "<node id=\"2000000000\""),
        edited(
            "a tile at 100,000",
            Format.ROUTING_GRAPH,
            "xml.bad-value",
            "<grid_loc x=\"0\"",
            "<grid_loc x=\"100000\""),
        edited(
            "a tile at 100,000", Format.SPEED_MAP, "variation.map-row", "6,5,", "100000,100000,"),
        of(
            "100,000 sources",
            Format.VARIATION,
            "variation.too-many-sources",
            () -> lines(100_000, "[source s%d]\nspatial = 0.01"::formatted)),
        edited("a map 100,000 wide", Format.SCL, "bookshelf.range", "SITEMAP 4", "SITEMAP 100000"),
        edited("two billion slots", Format.SCL, "bookshelf.range", "IO 8", "IO 2000000000"),
        edited(
            "a net of two billion pins",
            Format.NETS,
            "bookshelf.syntax",
            "net clk 5",
            "net clk 2000000000"),
        of(
            "a cell of 100,000 pins",
            Format.LIB,
            "bookshelf.range",
            () -> "CELL a\n" + lines(100_000, "PIN p%d INPUT"::formatted)),
        of(
            "100,000 edits",
            Format.EDITS,
            "edits.too-many",
            () -> "[block]\nturn = 1\n".repeat(100_000)),
        of(
            "100,000 blocks",
            Format.FLP,
            "flp.too-large",
            () -> lines(100_000, "b%d 1e-6 1e-6 %1$de-6 0"::formatted)),
        edited("an offset of 100,000", Format.MACROS, "macros.offset", "1,0", "100000,0"),
        of("two billion vertices", Format.HYPERGRAPH, "hgr.syntax", () -> "1 2000000000\n1 2\n"));
  }

  /** Writes the input on a desk. */
  public Path writeOn(Desk desk) throws IOException {
    Path file = desk.folder().resolve("excess-" + format.sample());
    maker.write(file);
    return file;
  }

  @Override
  public String toString() {
    return format.word() + ": " + name;
  }

  private static Excess of(String name, Format format, String code, Supplier<String> text) {
    return new Excess(name, format, code, file -> Files.writeString(file, text.get()));
  }

  private static Excess edited(
      String name, Format format, String code, String old, String replacement) {
    return new Excess(
        name,
        format,
        code,
        file ->
            Files.writeString(
                file,
                Files.readString(Desk.SAMPLES.resolve(format.sample())).replace(old, replacement)));
  }

  static String lines(int count, IntFunction<String> line) {
    return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n", "", "\n"));
  }

  private static void sparse(Path file) throws IOException {
    try (RandomAccessFile empty = new RandomAccessFile(file.toFile(), "rw")) {
      empty.setLength(3L << 30);
    }
  }

  /** Members of a gzip file simply follow each other, so one is compressed and then repeated. */
  private static void bomb(Path file) throws IOException {
    ByteArrayOutputStream member = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(member)) {
      out.write(" ".repeat(1 << 20).getBytes(StandardCharsets.US_ASCII));
    }
    try (OutputStream out = Files.newOutputStream(file)) {
      for (int mebibyte = 0; mebibyte < 1024; mebibyte++) {
        member.writeTo(out);
      }
    }
  }
}
