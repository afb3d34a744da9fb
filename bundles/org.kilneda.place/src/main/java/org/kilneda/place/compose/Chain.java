package org.kilneda.place.compose;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.diagnostic.Spelling;
import org.kilneda.place.Placer;

/**
 * The parser of placer names that are joined by {@code +}: a wrapper, then a placer or a start,
 * then any refiners. Each of the three may be left out.
 */
public final class Chain {
  private final Map<String, Placer> placers = new TreeMap<>();
  private final Map<String, Link> links = new TreeMap<>();

  public Chain(List<Placer> placers, List<Link> links) {
    placers.forEach(placer -> this.placers.putIfAbsent(placer.name(), placer));
    links.forEach(link -> this.links.putIfAbsent(link.name(), link));
  }

  public static List<String> namesIn(String text) {
    return Arrays.stream(text.split("\\+", -1)).map(String::strip).toList();
  }

  /**
   * Returns the placer that a text stands for.
   *
   * @throws InputException if a name is unknown or out of order
   */
  public Placer parse(String text) {
    if (placers.containsKey(text)) {
      return placers.get(text);
    }
    Deque<String> names = new ArrayDeque<>(namesIn(text));
    names.forEach(this::requireKnown);
    Link.Wrapper wrapper = links.get(names.peek()) instanceof Link.Wrapper first ? first : null;
    if (wrapper != null) {
      names.pop();
    }
    Step start = Step.NONE;
    List<Step> refiners = new ArrayList<>();
    String head = names.isEmpty() ? "" : names.peek();
    if (placers.get(head) instanceof Pipeline pipeline) {
      start = pipeline.start();
      refiners.add(pipeline.refinement());
      names.pop();
    } else if (placers.containsKey(head) && wrapper == null) {
      Placer whole = placers.get(names.pop());
      start = board -> board.adopt(whole.place(board.problem().orElseThrow()));
    } else if (placers.containsKey(head)) {
      throw error(
          "\"" + head + "\" is not made of steps, so \"" + wrapper.name() + "\" cannot wrap it",
          "Name steps from \"kiln placers --steps\" instead.");
    } else if (links.get(head) instanceof Link.Start first) {
      start = first.step();
      names.pop();
    }
    names.forEach(name -> refiners.add(refiner(name)));
    Step refinement = Step.inTurn(refiners.toArray(Step[]::new));
    return wrapper == null
        ? new Pipeline(text, "a chain of steps", start, refinement)
        : new Pipeline(
            text, "a chain of steps", wrapper.around().apply(start, refinement), Step.NONE);
  }

  private Step refiner(String name) {
    if (links.get(name) instanceof Link.Refiner refiner) {
      return refiner.step();
    }
    throw error(
        "\"" + name + "\" is not a refiner, so it cannot follow another placer or step",
        "Write at most one wrapper, then a placer or a start, then refiners. See \"kiln placers"
            + " --steps\".");
  }

  private void requireKnown(String name) {
    if (!placers.containsKey(name) && !links.containsKey(name)) {
      List<String> known =
          Stream.concat(placers.keySet().stream(), links.keySet().stream()).toList();
      throw error(
          "there is no placer named \"" + name + "\"",
          Spelling.hint(name, known)
              + "Choose one of: "
              + String.join(", ", placers.keySet())
              + ". For steps, see \"kiln placers --steps\".");
    }
  }

  private static InputException error(String cause, String remedy) {
    return new InputException("option.unknown-placer", Location.NONE, cause, remedy);
  }
}
