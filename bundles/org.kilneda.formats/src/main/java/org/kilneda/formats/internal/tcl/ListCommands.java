package org.kilneda.formats.internal.tcl;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The commands that make, take apart, search and sort lists. */
final class ListCommands {
  private static final Pattern NUMBER = Pattern.compile("0*(\\d++)");

  private final TclInterpreter tcl;

  ListCommands(TclInterpreter tcl) {
    this.tcl = tcl;
  }

  void define() {
    tcl.define("list", call -> TclValue.list(call.words()));
    tcl.define("concat", call -> TclValue.concat(call.words()));
    tcl.define("llength", call -> TclValue.of(call.expect("list").word(0).elements().size()));
    tcl.define("lindex", call -> pick(call.expect("list ?index ...?").word(0), call.from(1)));
    tcl.define("lrange", call -> range(call.expect("list first last")));
    tcl.define("linsert", call -> insert(call.expect("list index ?element ...?")));
    tcl.define("lreplace", call -> replace(call.expect("list first last ?element ...?")));
    tcl.define("lreverse", call -> reverse(call.expect("list")));
    tcl.define("lsearch", this::search);
    tcl.define("lsort", this::sort);
    tcl.define("join", call -> join(call.expect("list ?separator?")));
    tcl.define("split", call -> split(call.expect("text ?separators?")));
  }

  private static TclValue pick(TclValue list, List<TclValue> indices) {
    TclValue picked = list;
    for (TclValue index : indices.size() == 1 ? indices.get(0).elements() : indices) {
      List<TclValue> elements = picked.elements();
      int at = Numbers.index(index, elements.size());
      picked = at >= 0 && at < elements.size() ? elements.get(at) : TclValue.EMPTY;
    }
    return picked;
  }

  private static TclValue range(TclCall call) {
    List<TclValue> all = call.word(0).elements();
    Span span = Span.of(call.word(1), call.word(2), all.size());
    return TclValue.list(all.subList(span.start(), span.end()));
  }

  private static TclValue insert(TclCall call) {
    List<TclValue> all = new ArrayList<>(call.word(0).elements());
    int at = Numbers.index(call.word(1), all.size() + 1);
    all.addAll(Math.max(0, Math.min(at, all.size())), call.from(2));
    return TclValue.list(all);
  }

  private static TclValue replace(TclCall call) {
    List<TclValue> all = new ArrayList<>(call.word(0).elements());
    Span span = Span.of(call.word(1), call.word(2), all.size());
    all.subList(span.start(), span.end()).clear();
    all.addAll(span.start(), call.from(3));
    return TclValue.list(all);
  }

  private static TclValue reverse(TclCall call) {
    List<TclValue> all = new ArrayList<>(call.word(0).elements());
    Collections.reverse(all);
    return TclValue.list(all);
  }

  private TclValue search(TclCall given) {
    Map<String, TclValue> options = new HashMap<>();
    TclCall call =
        given
            .takeOptions("-all -exact -glob -inline -nocase -not -regexp", 2, options)
            .expect("list pattern");
    List<TclValue> all = call.word(0).elements();
    // An object is compared by its name, since as a pattern a[0] would match only a0.
    Predicate<String> matches =
        call.word(1).soleObject().isPresent()
            ? call.text(1)::equals
            : PatternCommands.matcher(call.text(1), options, "-glob", tcl.budget());
    boolean isInline = options.containsKey("-inline");
    Stream<TclValue> found =
        IntStream.range(0, all.size())
            .filter(i -> matches.test(all.get(i).text()) != options.containsKey("-not"))
            .mapToObj(i -> isInline ? all.get(i) : TclValue.of(i));
    return options.containsKey("-all")
        ? TclValue.list(found.toList())
        : found.findFirst().orElse(isInline ? TclValue.EMPTY : TclValue.of(-1));
  }

  private TclValue sort(TclCall given) {
    Map<String, TclValue> options = new HashMap<>();
    String known =
        "-ascii -decreasing -dictionary -increasing -index: -integer -nocase -real -unique";
    List<TclValue> all = given.takeOptions(known, 1, options).expect("list").word(0).elements();
    tcl.budget().step(all.size());
    List<TclValue> indices = Optional.ofNullable(options.get("-index")).stream().toList();
    Comparator<TclValue> rising = Comparator.comparing(one -> pick(one, indices), orderOf(options));
    Comparator<TclValue> order = options.containsKey("-decreasing") ? rising.reversed() : rising;
    List<TclValue> sorted = all.stream().sorted(order).toList();
    IntPredicate isKept =
        i ->
            !options.containsKey("-unique")
                || i + 1 == sorted.size()
                || order.compare(sorted.get(i), sorted.get(i + 1)) != 0;
    return TclValue.list(
        IntStream.range(0, sorted.size()).filter(isKept).mapToObj(sorted::get).toList());
  }

  private static Comparator<TclValue> orderOf(Map<String, TclValue> options) {
    if (options.containsKey("-integer") || options.containsKey("-real")) {
      return Comparator.comparingDouble(value -> Numbers.number(value).doubleValue());
    }
    if (options.containsKey("-dictionary")) {
      return Comparator.comparing(ListCommands::dictionaryKey).thenComparing(TclValue::text);
    }
    return Comparator.comparing(
        TclValue::text,
        options.containsKey("-nocase") ? String.CASE_INSENSITIVE_ORDER : Comparator.naturalOrder());
  }

  /**
   * Returns the key of {@code lsort -dictionary}, in which each number has its length before it, so
   * that {@code a9} comes before {@code a10}.
   */
  private static String dictionaryKey(TclValue value) {
    return NUMBER
        .matcher(value.text().toLowerCase(Locale.ROOT))
        .replaceAll(number -> (1_000_000_000 + number.group(1).length()) + number.group(1));
  }

  private static TclValue join(TclCall call) {
    StringJoiner text = new StringJoiner(call.count() == 2 ? call.text(1) : " ");
    for (TclValue element : call.word(0).elements()) {
      Budget.requireRoom(text.add(element.text()).length());
    }
    return TclValue.of(text.toString());
  }

  private TclValue split(TclCall call) {
    String text = call.text(0);
    String separators = call.count() == 2 ? call.text(1) : " \t\n\r";
    tcl.budget().scan((long) text.length() * separators.length());
    List<String> parts = new ArrayList<>();
    int start = 0;
    for (int at = 1; at <= text.length(); at++) {
      if (separators.isEmpty() || separators.indexOf(text.charAt(at - 1)) >= 0) {
        parts.add(text.substring(start, separators.isEmpty() ? at : at - 1));
        start = at;
        Budget.requireRoom((long) parts.size() * TclValue.ELEMENT_SIZE);
      }
    }
    if (!separators.isEmpty() && !text.isEmpty()) {
      parts.add(text.substring(start));
    }
    return TclValue.ofTexts(parts);
  }
}
