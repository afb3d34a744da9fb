package org.kilneda.formats.internal.tcl;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.kilneda.core.diagnostic.Location;

/**
 * An immutable value: a string, a list or an object. Each can be read as a string and as a list. A
 * list keeps its elements as they are, so that an object in it stays one.
 */
public final class TclValue {
  public static final TclValue EMPTY = of("");

  /** What an element of a list adds to its size, beyond its own. */
  static final int ELEMENT_SIZE = 8;

  /**
   * Where a word in braces stands, so that an error in a body is reported on its own line.
   *
   * @param written the text with its continuations still in it
   */
  record Origin(String written, Location location) {}

  private final TclObject object;
  private final Origin origin;

  /** A list is the first {@link #count} of these. Longer lists that grew from it share them. */
  private final List<TclValue> store;

  private final int count;
  private final Measure measure;
  private String text;
  private List<TclValue> parsedElements;
  private List<Word.Command> parsedScript;

  /** What is known of a value without going through it. */
  private record Measure(long size, int depth, boolean holdsObjects) {
    Measure with(TclValue element) {
      Measure other = element.measure;
      Budget.requireRoom(size + other.size + ELEMENT_SIZE);
      return new Measure(
          size + other.size + ELEMENT_SIZE,
          Math.max(depth, other.depth + 1),
          holdsObjects || other.holdsObjects);
    }
  }

  private TclValue(String text, TclObject object, Origin origin) {
    this.text = text;
    this.object = object;
    this.origin = origin;
    store = null;
    count = 0;
    measure = new Measure(object == null ? text.length() : 0, 0, object != null);
  }

  private TclValue(List<TclValue> store, Measure measure) {
    this.store = store;
    this.measure = measure;
    count = store.size();
    object = null;
    origin = null;
  }

  public static TclValue of(String text) {
    return new TclValue(text, null, null);
  }

  public static TclValue of(long number) {
    return of(Long.toString(number));
  }

  public static TclValue of(double number) {
    return of(Numbers.format(number));
  }

  public static TclValue of(boolean truth) {
    return of(truth ? "1" : "0");
  }

  public static TclValue of(TclObject object) {
    return new TclValue(null, object, null);
  }

  static TclValue braced(String text, Origin origin) {
    return new TclValue(text, null, origin);
  }

  public static TclValue list(List<TclValue> elements) {
    return grown(new ArrayList<>(), new Measure(0, 0, false), elements);
  }

  static TclValue ofTexts(Collection<String> texts) {
    return list(texts.stream().map(TclValue::of).toList());
  }

  /** Returns this list with more elements. */
  TclValue append(List<TclValue> more) {
    return growsInPlace() ? grown(store, measure, more) : list(elements()).append(more);
  }

  /** Returns whether this is a list from which no longer one has been made yet. */
  boolean growsInPlace() {
    return isList() && store.size() == count;
  }

  private static TclValue grown(List<TclValue> store, Measure measure, List<TclValue> more) {
    Measure sum = measure;
    for (TclValue element : more) {
      // What nests too deep to be walked by recursion is kept as its string.
      TclValue kept = element.measure.depth < TclParser.MAX_NESTING ? element : of(element.text());
      sum = sum.with(kept);
      store.add(kept);
    }
    return new TclValue(store, sum);
  }

  /** Joins lists into one, as {@code concat} does. Objects stay objects. */
  static TclValue concat(List<TclValue> values) {
    if (values.stream().anyMatch(TclValue::holdsObjects)) {
      return list(values.stream().flatMap(value -> value.elements().stream()).toList());
    }
    return of(
        values.stream()
            .map(value -> value.text().strip())
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining(" ")));
  }

  /**
   * Returns this value as a string. A list of one object reads as the object's name, without the
   * braces that {@code a[0]} would get, so that a query for one object equals that object.
   */
  public String text() {
    if (text == null) {
      text = soleObject().map(TclObject::name).orElseGet(() -> ListSyntax.format(elements()));
    }
    return text;
  }

  /** Returns the object that this value is, or that is all there is in this list. */
  Optional<TclObject> soleObject() {
    return count == 1 ? store.get(0).soleObject() : object();
  }

  /** Returns the elements of this value as a list. An object is a list of itself. */
  public List<TclValue> elements() {
    if (isList()) {
      return new AbstractList<>() {
        @Override
        public TclValue get(int index) {
          return store.get(Objects.checkIndex(index, count));
        }

        @Override
        public int size() {
          return count;
        }
      };
    }
    if (parsedElements == null) {
      parsedElements = object != null ? List.of(this) : ListSyntax.parse(scanner(Location.NONE));
    }
    return parsedElements;
  }

  /** Returns the strings and objects that this value was put together from, at any depth. */
  public List<TclValue> leaves() {
    return switch (measure.depth) {
      case 0 -> isList() ? List.of() : List.of(this);
      case 1 -> elements();
      default -> elements().stream().flatMap(element -> element.leaves().stream()).toList();
    };
  }

  public Optional<TclObject> object() {
    return Optional.ofNullable(object);
  }

  public boolean holdsObjects() {
    return measure.holdsObjects;
  }

  /** Returns whether it was made as a list, and so has no other reading as a command. */
  boolean isList() {
    return store != null;
  }

  /** Returns about how many characters' worth of memory it takes. */
  long size() {
    return measure.size;
  }

  /** Returns a scanner of the text. If the script put that together, all of it is at one place. */
  Scanner scanner(Location usedAt) {
    return origin == null
        ? new Scanner(text(), usedAt, false)
        : new Scanner(origin.written, origin.location, true);
  }

  /** Returns the commands of this value as a script. */
  List<Word.Command> script(Location usedAt) {
    if (parsedScript == null || origin == null) {
      parsedScript = new TclParser(scanner(usedAt)).script();
    }
    return parsedScript;
  }
}
