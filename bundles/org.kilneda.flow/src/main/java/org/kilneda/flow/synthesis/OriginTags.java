package org.kilneda.flow.synthesis;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.formats.yosys.YosysModule;

/**
 * Carries the instance of each cell through the passes that break words into gates. Yosys has it
 * only in the names of flattened cells, which those passes drop, but they keep the attribute {@code
 * src}. So a tag is added to that.
 */
final class OriginTags {
  private static final Pattern FLATTENED = Pattern.compile("\\$flatten\\\\(.+?)\\.\\$");
  private static final Pattern TAG = Pattern.compile("(?:^|\\|)origin(\\d+)(?:\\||$)");

  /** The name of a memory in that of the logic that it is built from. */
  private static final Pattern SOFT_MEMORY = Pattern.compile("\\$memory\\\\([^$]+)\\$");

  /** The name of a RAM cell: its memory, its copy of that, and its number. */
  private static final Pattern SLICE = Pattern.compile("([^$].*)\\.\\d+\\.(\\d+)");

  private final Set<String> instances = new HashSet<>();
  private final Map<String, YosysModule.Cell> memories = new HashMap<>();
  private final List<RtlOrigin> origins = new ArrayList<>();
  private final Map<RtlOrigin, Integer> tags = new HashMap<>();

  /** Takes the flat design before it is mapped. */
  OriginTags(YosysModule words) {
    words.memories().forEach(memory -> memories.put(memory.name(), memory));
    words.wires().forEach(wire -> instances.add(wire.instance()));
  }

  /** Tags the cells of a saved design whose memories are mapped by a plan. */
  void mark(Path design, MemoryPlan plan) throws IOException {
    RtlilEditor.rewrite(
        design,
        name -> false,
        (cell, attributes) -> {
          String source = attributes.getOrDefault("src", "\"\"");
          int library =
              Integer.parseInt(Objects.toString(attributes.remove(MemoryPlan.PART_OF), "0")) - 1;
          Matcher soft = SOFT_MEMORY.matcher(cell);
          String memory =
              library >= 0
                  ? plan.libraries().get(library).memory()
                  : soft.lookingAt() ? soft.group(1) : "";
          RtlOrigin origin =
              memories.containsKey(memory) && !memory.startsWith("$")
                  ? named(memory).or(RtlOrigin.at(memories.get(memory).location()))
                  : originByName(cell, !source.equals("\"\""));
          if (!origin.equals(RtlOrigin.UNKNOWN)) {
            int tag =
                tags.computeIfAbsent(
                    origin,
                    any -> {
                      origins.add(origin);
                      return origins.size() - 1;
                    });
            attributes.put("src", "\"origin" + tag + "|" + source.substring(1));
          }
        });
  }

  /**
   * A cell that a pass has made is called {@code $auto}, and one of the top module's has a
   * position.
   */
  private RtlOrigin originByName(String cell, boolean hasPosition) {
    Matcher flattened = FLATTENED.matcher(cell);
    if (flattened.find()) {
      return in(flattened.group(1).replace(".\\", "."));
    }
    if (!cell.startsWith("$")) {
      return named(cell);
    }
    return hasPosition && !cell.startsWith("$auto") ? in("") : RtlOrigin.UNKNOWN;
  }

  private static RtlOrigin in(String instance) {
    return new RtlOrigin(Optional.of(instance), Optional.empty(), Location.NONE);
  }

  /**
   * Splits a name from the top module. A generate block is a part of the name within its instance.
   */
  RtlOrigin named(String path) {
    int dot = path.lastIndexOf('.');
    while (dot > 0 && !instances.contains(path.substring(0, dot))) {
      dot = path.lastIndexOf('.', dot - 1);
    }
    return new RtlOrigin(
        Optional.of(path.substring(0, Math.max(0, dot))),
        Optional.of(path.substring(dot + 1)),
        Location.NONE);
  }

  /** Returns what a cell's tag and its position say. */
  RtlOrigin of(YosysModule.Cell cell) {
    Matcher tag = TAG.matcher(cell.attributes().getOrDefault("src", ""));
    RtlOrigin tagged = tag.find() ? origins.get(Integer.parseInt(tag.group(1))) : RtlOrigin.UNKNOWN;
    return tagged.or(RtlOrigin.at(cell.location()));
  }

  /**
   * Returns the name that the Verilog has for a hard block: that of its instance, or that of its
   * memory with the first bit of the word that it holds. Yosys numbers those by bit, bank after
   * bank.
   */
  Optional<String> nameOf(YosysModule.Cell cell) {
    Matcher part = SLICE.matcher(cell.name());
    if (!RamTypes.includes(cell.type())
        || !part.matches()
        || !memories.containsKey(part.group(1))) {
      return Optional.of(cell.name()).filter(name -> !name.startsWith("$"));
    }
    long width = memories.get(part.group(1)).number("WIDTH");
    int own =
        cell.connections().get(cell.outputs().stream().sorted().findFirst().orElseThrow()).size();
    return Optional.of(
        part.group(1)
            + "["
            + Long.parseLong(part.group(2)) % ((width + own - 1) / own) * own
            + "]");
  }
}
