package org.kilneda.formats.internal.tcl;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** The common forms of {@code dict}, on lists of keys and values. */
final class DictCommands {
  private final TclInterpreter tcl;

  DictCommands(TclInterpreter tcl) {
    this.tcl = tcl;
  }

  void define() {
    tcl.define("dict", call -> run(call.subcommand()));
  }

  static void forEachPair(TclValue list, BiConsumer<String, TclValue> visit) {
    List<TclValue> elements = list.elements();
    if (elements.size() % 2 != 0) {
      throw TclError.badValue(list.text(), "a list of keys and values");
    }
    for (int i = 0; i < elements.size(); i += 2) {
      visit.accept(elements.get(i).text(), elements.get(i + 1));
    }
  }

  private static Map<String, TclValue> pairsOf(TclValue dict) {
    Map<String, TclValue> pairs = new LinkedHashMap<>();
    forEachPair(dict, pairs::put);
    return pairs;
  }

  private static TclValue dictOf(Map<String, TclValue> pairs) {
    return TclValue.list(
        pairs.entrySet().stream()
            .flatMap(pair -> Stream.of(TclValue.of(pair.getKey()), pair.getValue()))
            .toList());
  }

  private TclValue run(TclCall call) {
    return switch (call.name()) {
      case "dict create" -> dictOf(pairsOf(TclValue.list(call.words())));
      case "dict size" -> TclValue.of(pairsOf(call.expect("dict").word(0)).size());
      case "dict keys" -> TclValue.ofTexts(pairsOf(call.expect("dict").word(0)).keySet());
      case "dict values" ->
          TclValue.list(List.copyOf(pairsOf(call.expect("dict").word(0)).values()));
      case "dict exists" -> TclValue.of(find(call.expect("dict key ?key ...?")).isPresent());
      case "dict get" ->
          find(call.expect("dict ?key ...?"))
              .orElseThrow(
                  () -> TclError.badValue(TclValue.list(call.from(1)).text(), "a key of the dict"));
      case "dict set" -> {
        String name = call.expect("name key ?key ...? value").text(0);
        yield tcl.update(name, before -> with(before, call.from(1)));
      }
      case "dict for" -> {
        call.expect("names dict body");
        List<TclValue> loop = List.of(call.word(0), dictOf(pairsOf(call.word(1))), call.word(2));
        yield tcl.forEach(new TclCall(call.name(), loop, call.location()));
      }
      default ->
          throw call.unknownSubcommand("create, exists, for, get, keys, set, size and values");
    };
  }

  /** Follows the keys of a call into nested dicts. A value that is no dict has no keys. */
  private static Optional<TclValue> find(TclCall call) {
    Optional<TclValue> found = Optional.of(call.word(0));
    for (TclValue key : call.from(1)) {
      found =
          found
              .filter(dict -> dict.elements().size() % 2 == 0)
              .map(dict -> pairsOf(dict).get(key.text()));
    }
    return found;
  }

  /** Returns a dict with a value under a path of keys, given those keys and then the value. */
  private TclValue with(TclValue dict, List<TclValue> path) {
    if (path.size() == 1) {
      return path.get(0);
    }
    Map<String, TclValue> pairs = pairsOf(dict);
    String key = path.get(0).text();
    TclValue inner = pairs.getOrDefault(key, TclValue.EMPTY);
    pairs.put(key, tcl.budget().nested(() -> with(inner, path.subList(1, path.size()))));
    return dictOf(pairs);
  }
}
