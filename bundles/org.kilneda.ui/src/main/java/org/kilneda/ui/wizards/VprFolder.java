package org.kilneda.ui.wizards;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kilneda.flow.InputRole;
import org.kilneda.flow.RunRequest;
import org.kilneda.formats.sdc.SdcReader;
import org.kilneda.launch.DesignFiles;

/**
 * What a folder of VPR's files holds. A circuit's other files are found as VPR finds them, by its
 * name; an XML file is known by its first element.
 *
 * @param files its files and folders, but for the hidden ones
 * @param roots the first element of each XML file
 */
record VprFolder(List<Path> files, List<Path> circuits, Map<Path, String> roots) {
  static final VprFolder EMPTY = new VprFolder(List.of(), List.of(), Map.of());

  private static final Pattern SDC =
      Pattern.compile("(?i).*(?<!\\.post_route|_post_synthesis)\\.sdc");
  private static final Pattern INPUT =
      Pattern.compile(
          "(?i).*\\.(sdc|tcl|act|mapping|variation|edits|s?vh?|f|net|place|route)(\\.gz)?");

  /** What Kiln and VPR write of the implemented design is no circuit of the user's. */
  private static final Pattern NETLIST =
      Pattern.compile("(?i).*(?<!\\.implemented|_post_synthesis)\\.e?blif(\\.gz)?");

  /** Reads a folder; one that cannot be read holds nothing. */
  static VprFolder of(String folder) {
    File[] entries = new File(folder).listFiles(entry -> !entry.isHidden());
    if (entries == null) {
      return EMPTY;
    }
    List<Path> files =
        Arrays.stream(entries)
            .map(entry -> entry.toPath().toAbsolutePath().normalize())
            .sorted()
            .toList();
    return new VprFolder(
        files,
        files.stream().filter(file -> is(NETLIST, file)).toList(),
        files.stream()
            .filter(file -> file.toString().matches("(?i).*\\.xml(\\.gz)?"))
            .collect(Collectors.toMap(file -> file, DesignFiles::rootElementOf)));
  }

  /** Returns this folder as if a netlist from elsewhere were its only one. */
  VprFolder withCircuit(Path circuit) {
    return new VprFolder(files, List.of(circuit), roots);
  }

  private static boolean is(Pattern kind, Path file) {
    return kind.matcher(file.toString()).matches() && Files.isRegularFile(file);
  }

  Stream<Path> withRoot(String element) {
    return files.stream().filter(file -> element.equals(roots.get(file)));
  }

  /** Returns the SDC files that are named after no circuit, and that no other sources. */
  List<Path> spareConstraints() {
    List<Path> spare = new ArrayList<>(files.stream().filter(file -> is(SDC, file)).toList());
    List.copyOf(spare)
        .forEach(
            file ->
                SdcReader.sourcedBy(file).forEach(sourced -> spare.remove(sourced.normalize())));
    Stream.concat(circuits.stream(), files.stream().filter(file -> is(NETLIST, file)))
        .forEach(circuit -> spare.remove(inputsOf(circuit).get(InputRole.SDC)));
    return spare;
  }

  /**
   * Returns whether a file that no design names is one of the user's inputs, and so worth a copy.
   */
  boolean isInput(Path file) {
    return is(INPUT, file)
        || List.of("architecture", "vpr_constraints").contains(roots.getOrDefault(file, ""));
  }

  /** Says why no design names a file. */
  String whyUnused(Path file) {
    String name = file.getFileName().toString().replaceFirst("\\.gz$", "");
    if (Files.isDirectory(file)) {
      return "a folder, of which only the files that others name are copied";
    }
    return switch (roots.getOrDefault(file, name.substring(name.lastIndexOf('.') + 1))) {
      case "sdc" -> "timing constraints that no design uses";
      case "architecture" -> "another architecture";
      case "vpr_constraints" -> "placement directives that no design uses";
      case "net" -> "a packing that is named after no imported circuit";
      case "place" -> "a placement with no circuit or no .net of its name";
      case "route" -> "a routing with no placement or no routing graph";
      case "rr_graph" -> "a routing graph, which is read only with a routing";
      case "blif", "eblif" -> "a netlist that gets no design";
      default -> "not used";
    };
  }

  /** Returns the files that go with a circuit, by their roles. */
  Map<InputRole, Path> inputsOf(Path circuit) {
    Map<InputRole, Path> inputs = new EnumMap<>(InputRole.class);
    String name = RunRequest.nameOf(circuit);
    for (InputRole role :
        List.of(InputRole.PACKING, InputRole.PLACEMENT, InputRole.ROUTING, InputRole.SDC)) {
      Set<String> names = Set.of(name + "." + role.key(), name + "." + role.key() + ".gz");
      files.stream()
          .filter(file -> names.contains(file.getFileName().toString()))
          .findFirst()
          .ifPresent(found -> inputs.put(role, found));
    }
    Map.of(InputRole.CONSTRAINTS, "vpr_constraints", InputRole.ROUTING_GRAPH, "rr_graph")
        .forEach(
            (role, element) ->
                withRoot(element)
                    .filter(
                        file ->
                            circuits.size() == 1
                                || file.getFileName()
                                    .toString()
                                    .split("[._](?=constraints|rr|xml)")[0]
                                    .equals(name))
                    .findFirst()
                    .ifPresent(file -> inputs.put(role, file)));
    if (!inputs.containsKey(InputRole.PACKING)) {
      inputs.remove(InputRole.PLACEMENT);
    }
    if (!inputs.containsKey(InputRole.PLACEMENT) || !inputs.containsKey(InputRole.ROUTING_GRAPH)) {
      inputs.remove(InputRole.ROUTING);
    }
    if (!inputs.containsKey(InputRole.ROUTING)) {
      inputs.remove(InputRole.ROUTING_GRAPH);
    }
    return inputs;
  }
}
