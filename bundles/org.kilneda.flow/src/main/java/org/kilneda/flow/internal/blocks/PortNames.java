package org.kilneda.flow.internal.blocks;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.kilneda.core.circuit.CellModel;
import org.kilneda.core.circuit.PortKind;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.flow.internal.blocks.BlockRoles.Kind;
import org.kilneda.flow.internal.blocks.FlipFlopModel.Control;

/**
 * Recognises black boxes by the names that cell libraries give to ports. Every port but a clock
 * must have a known name, since an unknown one might do anything.
 */
final class PortNames {
  private static final String RESET = "(rst|reset|clr|clear)";
  private static final String LOW = "(?<low>_?n)?";

  private static final List<Rule> FLIP_FLOP =
      List.of(
          new Rule(FlipFlopModel.DATA, "d"),
          new Rule(FlipFlopModel.OUT, "q"),
          new Rule(Control.ENABLE.role(), "(e|ce|en|ena|enable)(?<low>_n)?"),
          new Rule(Control.SYNC_RESET.role(), "s(ync_?)?" + RESET + LOW),
          new Rule(Control.SYNC_SET.role(), "s(ync_?)?set" + LOW),
          new Rule(Control.ASYNC_RESET.role(), "(a(sync_?)?" + RESET + "|clr)" + LOW),
          new Rule(Control.ASYNC_SET.role(), "(a(sync_?)?set|pre|preset)" + LOW));

  /** These names do not say whether the pin waits for the clock. */
  private static final List<Rule> VAGUE_CONTROLS =
      List.of(
          new Rule(Control.ASYNC_RESET.role(), "(r|rst|reset|clear)" + LOW),
          new Rule(Control.ASYNC_SET.role(), "(s|set)" + LOW));

  private static final List<Rule> MULTIPLIER =
      List.of(new Rule("a", "a"), new Rule("b", "b"), new Rule("out", "out"));

  private static final List<Rule> PAD_BUFFER =
      PadBuffer.ROLES.stream().map(role -> new Rule(role, role.replace('-', '_'))).toList();

  private static final String ADDRESS = "(a|adr|addr|address)";
  private static final String WRITE = "(w|wr|write)_?";
  private static final String READ = "(r|rd|read)_?";

  /** The mark that tells the ports of a RAM apart, as in {@code addr1} and {@code addr_a}. */
  private static final Pattern RAM_PORT = Pattern.compile("(.+?)(_?\\d|_[a-d])?");

  /** A pattern for the name of a port, and the role of that port. */
  private record Rule(String role, Pattern names) {
    Rule(String role, String names) {
      this(role, Pattern.compile(names, Pattern.CASE_INSENSITIVE));
    }
  }

  private PortNames() {}

  static Optional<BlockRoles> recognise(CellModel model) {
    List<Rule> vague = Stream.concat(FLIP_FLOP.stream(), VAGUE_CONTROLS.stream()).toList();
    return Stream.of(
            byRules(model, Kind.FLIP_FLOP, FLIP_FLOP, false),
            byRules(model, Kind.FLIP_FLOP, vague, true),
            byRules(model, Kind.MULTIPLIER, MULTIPLIER, false),
            byRules(model, Kind.PAD_BUFFER, PAD_BUFFER, false),
            ram(model))
        .flatMap(Optional::stream)
        .filter(roles -> RoleCheck.faultOf(roles).isEmpty())
        .findFirst();
  }

  private static List<String> namesOf(CellModel model) {
    return model.ports().stream()
        .filter(port -> port.kind() != PortKind.CLOCK)
        .map(CellModel.Port::name)
        .toList();
  }

  private static Optional<BlockRoles> byRules(
      CellModel model, Kind kind, List<Rule> rules, boolean isGuessed) {
    Map<String, String> roles = new TreeMap<>();
    return namesOf(model).stream().allMatch(name -> assign(name, name, rules, roles))
        ? Optional.of(new BlockRoles(model, kind, roles, Location.NONE, isGuessed))
        : Optional.empty();
  }

  /** Gives a port the first role that its stem matches, unless there is none or another has it. */
  private static boolean assign(
      String port, String stem, List<Rule> rules, Map<String, String> roles) {
    for (Rule rule : rules) {
      Matcher match = rule.names().matcher(stem);
      if (match.matches()) {
        boolean isLow = rule.names().pattern().contains("<low>") && match.group("low") != null;
        return roles.putIfAbsent(rule.role(), (isLow ? BlockRoles.ACTIVE_LOW : "") + port) == null;
      }
    }
    return false;
  }

  /** Pins with one mark are one port, or two if they have a write address and a read address. */
  private static Optional<BlockRoles> ram(CellModel model) {
    Map<String, Map<String, String>> stemsByMark = new TreeMap<>();
    for (String name : namesOf(model)) {
      Matcher parts = RAM_PORT.matcher(name);
      if (!parts.matches()) {
        return Optional.empty();
      }
      stemsByMark
          .computeIfAbsent(Objects.toString(parts.group(2), ""), any -> new TreeMap<>())
          .put(name, parts.group(1));
    }
    Map<String, String> roles = new TreeMap<>();
    int ports = 0;
    for (Map<String, String> stems : stemsByMark.values()) {
      boolean hasTwoAddresses =
          stems.values().stream()
                  .filter(stem -> stem.matches("(?i)(" + WRITE + "|" + READ + ")" + ADDRESS))
                  .count()
              == 2;
      List<Rule> rules = ramRules(ports + 1, ports + (hasTwoAddresses ? 2 : 1));
      ports += hasTwoAddresses ? 2 : 1;
      if (!stems.keySet().stream().allMatch(name -> assign(name, stems.get(name), rules, roles))) {
        return Optional.empty();
      }
    }
    if (VtrRam.withPortsOf(model).isPresent()) {
      roles.put(RamModel.READS, "new");
    }
    return Optional.of(new BlockRoles(model, Kind.RAM, roles, Location.NONE, false));
  }

  private static List<Rule> ramRules(int writer, int reader) {
    return List.of(
        new Rule(RamModel.ADDRESS + writer, "(" + WRITE + ")?" + ADDRESS),
        new Rule(RamModel.ADDRESS + reader, READ + ADDRESS),
        new Rule(RamModel.WRITE_DATA + writer, "(" + WRITE + ")?(d|data)|di|din|data_?in"),
        new Rule(RamModel.WRITE_ENABLE + writer, WRITE + "(e|en|enable)"),
        new Rule(RamModel.READ_DATA + reader, READ + "(d|data)|q|out|do|dout|data_?out"),
        new Rule(RamModel.READ_ENABLE + reader, READ + "(e|en|enable)"));
  }
}
