package org.kilneda.ui.wizards;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.kilneda.flow.InputRole;
import org.kilneda.flow.RunRequest;
import org.kilneda.launch.DesignFiles;

/**
 * What a folder of VPR's files holds. A circuit's other files are found as VPR finds them, by its
 * name; an XML file is known by its first element.
 */
record VprFolder(List<Path> files, List<Path> circuits, List<Path> architectures) {
  static final VprFolder EMPTY = new VprFolder(List.of(), List.of(), List.of());

  /** What Kiln and VPR write of the implemented design is no circuit of the user's. */
  private static final Pattern NETLIST =
      Pattern.compile("(?i).*(?<!\\.implemented|_post_synthesis)\\.e?blif(\\.gz)?");

  /** Reads a folder; one that cannot be read holds nothing. */
  static VprFolder of(String folder) {
    File[] entries = new File(folder).listFiles(File::isFile);
    if (entries == null) {
      return EMPTY;
    }
    List<Path> files = Arrays.stream(entries).map(File::toPath).sorted().toList();
    return new VprFolder(
        files,
        files.stream().filter(file -> NETLIST.matcher(file.toString()).matches()).toList(),
        withRoot(files, "architecture").toList());
  }

  /** Returns this folder as if a netlist from elsewhere were its only one. */
  VprFolder withCircuit(Path circuit) {
    return new VprFolder(files, List.of(circuit), architectures);
  }

  private static Stream<Path> withRoot(List<Path> files, String element) {
    return files.stream()
        .filter(file -> file.toString().matches("(?i).*\\.xml(\\.gz)?"))
        .filter(file -> DesignFiles.rootElementOf(file).equals(element));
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
                withRoot(files, element)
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
