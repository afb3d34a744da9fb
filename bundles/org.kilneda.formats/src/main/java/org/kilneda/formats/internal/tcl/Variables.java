package org.kilneda.formats.internal.tcl;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;

/**
 * The variables and arrays of a script: the global ones, and those of each running procedure. The
 * global array {@code env} starts as a copy of the environment, so a write stays in the script.
 */
final class Variables {

  /** A scalar, an array, or neither while it is unset. Several names may share one. */
  private static final class Slot {
    private TclValue value;
    private Map<String, Slot> array;

    /** The environment variable, set or not, that this mirrors until the script changes it. */
    private String mirrored;

    boolean exists() {
      return value != null || array != null;
    }
  }

  /** The names of one level, and those of them that are no links and so end with it. */
  private record Frame(Map<String, Slot> slots, Set<String> owned, Frame caller, int level) {
    Frame(Frame caller) {
      this(new HashMap<>(), new HashSet<>(), caller, caller == null ? 0 : caller.level + 1);
    }
  }

  private final Budget budget;
  private final Frame globals = new Frame(null);
  private final Map<String, Slot> env;
  private final Set<String> environmentRead = new TreeSet<>();
  private Frame current = globals;

  Variables(Budget budget, Map<String, String> environment) {
    this.budget = budget;
    makeArray("env");
    env = slot("env", false).array;
    new TreeMap<>(environment)
        .forEach((name, value) -> set("env(" + name + ")", TclValue.of(value)));
    env.forEach((name, slot) -> slot.mirrored = name);
  }

  /** Returns the environment variables that were read or tested, with * if all were listed. */
  List<String> environmentRead() {
    return List.copyOf(environmentRead);
  }

  Optional<TclValue> find(String name) {
    return read(name).map(slot -> slot.value);
  }

  boolean exists(String name) {
    return read(name).filter(Slot::exists).isPresent();
  }

  private Optional<Slot> read(String name) {
    Optional<Slot> found = Optional.ofNullable(slot(name, false));
    found.map(slot -> slot.mirrored).ifPresent(environmentRead::add);
    return found;
  }

  TclValue get(String name) {
    return find(name).orElseThrow(() -> missing(name));
  }

  TclError missing(String name) {
    Optional<String> variable = read(name).map(slot -> slot.mirrored);
    if (variable.isPresent()) {
      return new TclError(
          "sdc.unknown-variable",
          "the environment variable " + TclError.quote(variable.get()) + " is not set",
          "Export it before the run, or set ::env("
              + variable.get()
              + ") in a file that then sources this one.");
    }
    return new TclError(
        "sdc.unknown-variable",
        exists(name)
            ? TclError.quote(name) + " is an array"
            : "there is no variable " + TclError.quote(name),
        exists(name)
            ? "Give an index in parentheses."
            : "Set it first. If the $ is part of a name, put braces around that name.");
  }

  TclValue set(String name, TclValue value) {
    Slot slot = slot(name, true);
    if (slot.array != null) {
      throw missing(name);
    }
    budget.hold(value.size() - (slot.value == null ? 0 : slot.value.size()));
    slot.value = value;
    slot.mirrored = null;
    return value;
  }

  /** Sets variables to the values from a position on, and to nothing once those run out. */
  void setEach(List<TclValue> names, List<TclValue> values, int first) {
    budget.step(names.size());
    for (int i = 0; i < names.size(); i++) {
      set(names.get(i).text(), first + i < values.size() ? values.get(first + i) : TclValue.EMPTY);
    }
  }

  void unset(String name) {
    Optional.ofNullable(slot(name, false)).ifPresent(this::clear);
  }

  private void clear(Slot slot) {
    if (slot.array != null) {
      slot.array.forEach(this::release);
    }
    budget.hold(slot.value == null ? 0 : -slot.value.size());
    slot.value = null;
    slot.array = null;
    slot.mirrored = null;
  }

  private void release(String name, Slot slot) {
    clear(slot);
    budget.hold(-sizeOfSlot(name));
  }

  boolean isArray(String name) {
    return read(name).map(slot -> slot.array).isPresent();
  }

  /** Returns the indices of an array in the order in which they were first set; else none. */
  List<String> indices(String name) {
    Map<String, Slot> array = read(name).map(slot -> slot.array).orElse(Map.of());
    if (array == env) {
      environmentRead.add("*");
    }
    return array.keySet().stream().filter(key -> array.get(key).exists()).toList();
  }

  void makeArray(String name) {
    arrayIn(slot(name, true), name);
  }

  private static Map<String, Slot> arrayIn(Slot slot, String name) {
    if (slot.value != null || isElement(name)) {
      throw TclError.badValue(name, "an array");
    }
    if (slot.array == null) {
      slot.array = new LinkedHashMap<>();
    }
    return slot.array;
  }

  private static boolean isElement(String name) {
    return name.endsWith(")") && name.contains("(");
  }

  /** Returns the slot of a name such as {@code a}, {@code ::a} or {@code a(b)}, or null. */
  private Slot slot(String name, boolean creates) {
    Map<String, Slot> slots;
    String key;
    if (isElement(name)) {
      String stem = name.substring(0, name.indexOf('('));
      Slot array = slot(stem, creates);
      slots = creates ? arrayIn(array, stem) : array == null ? null : array.array;
      key = name.substring(stem.length() + 1, name.length() - 1);
    } else {
      slots = (name.contains("::") ? globals : current).slots;
      key = TclInterpreter.unqualified(name);
    }
    // An environment variable that is not set gets a slot too, so that a test for it is recorded.
    boolean isEnvironment = slots != null && slots == env;
    if ((creates || isEnvironment) && !slots.containsKey(key)) {
      budget.hold(sizeOfSlot(key));
      Slot made = new Slot();
      made.mirrored = isEnvironment ? key : null;
      slots.put(key, made);
      if (slots == current.slots) {
        current.owned.add(key);
      }
    }
    return slots == null ? null : slots.get(key);
  }

  private static long sizeOfSlot(String name) {
    return name.length() + 2L * TclValue.ELEMENT_SIZE;
  }

  int level() {
    return current.level;
  }

  /** Makes a name of this level another name for a variable of an outer one. */
  void link(String name, int level, String outerName) {
    Slot outer = atLevel(level, () -> slot(outerName, true));
    if (current.owned.contains(name) && current.slots.get(name) != outer) {
      throw new TclError(
          "sdc.syntax", "the variable " + TclError.quote(name) + " exists", "Take another name.");
    }
    budget.hold(current.slots.put(name, outer) == null ? sizeOfSlot(name) : 0);
  }

  /** Does something with the variables of this or an outer level, of which 0 is the global one. */
  <T> T atLevel(int level, Supplier<T> work) {
    Frame inner = current;
    while (current.level > level) {
      current = current.caller;
    }
    try {
      return work.get();
    } finally {
      current = inner;
    }
  }

  /** Does something with variables of its own, which end with it. */
  TclValue inNewLevel(Supplier<TclValue> work) {
    Frame frame = new Frame(current);
    current = frame;
    try {
      return work.get();
    } finally {
      current = frame.caller;
      frame.owned.forEach(name -> clear(frame.slots.get(name)));
      frame.slots.keySet().forEach(name -> budget.hold(-sizeOfSlot(name)));
    }
  }
}
