package org.kilneda.formats.sdc;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.kilneda.formats.internal.tcl.TclValue;
import org.kilneda.formats.sdc.DesignObject.Kind;

/** The commands that combine the results of queries, and read the properties of objects. */
final class CollectionCommands {

  private final Design design;
  private final ObjectProperties properties;

  CollectionCommands(Design design, ObjectProperties properties) {
    this.design = design;
    this.properties = properties;
  }

  TclValue add(SdcCommand command) {
    command.parse("-unique", "");
    requireOperands(command, 2);
    return union(command, command.operands().get(0), command.operands().subList(1, 2));
  }

  TclValue union(SdcCommand command, TclValue first, List<TclValue> more) {
    List<DesignObject> base = design.resolve(command, List.of(first), Kind.values());
    Set<DesignObject> all = new LinkedHashSet<>(base);
    all.addAll(likeThose(command, base, more));
    return design.valueOf(all);
  }

  TclValue remove(SdcCommand command) {
    command.parse("-intersect", "");
    List<DesignObject> base = objects(command, 2, 0);
    Set<DesignObject> named =
        new HashSet<>(likeThose(command, base, command.operands().subList(1, 2)));
    boolean keepsNamed = command.has("-intersect");
    return design.valueOf(base.stream().filter(one -> named.contains(one) == keepsNamed).toList());
  }

  /** Returns the objects in some words, whose bare names are of the kinds of some others. */
  private List<DesignObject> likeThose(
      SdcCommand command, List<DesignObject> base, List<TclValue> words) {
    Kind[] kinds = base.stream().map(DesignObject::kind).distinct().toArray(Kind[]::new);
    List<DesignObject> found = new ArrayList<>(Design.objectsIn(words));
    for (String name : Design.namesIn(words)) {
      found.addAll(design.lookUp(command, name, base.isEmpty() ? Kind.values() : kinds));
    }
    return found;
  }

  TclValue filter(SdcCommand command) {
    command.parse("-regexp -nocase", "");
    List<DesignObject> all = objects(command, 2, 0);
    Filter filter = new Filter(command, command.operands().get(1).text(), properties);
    return design.valueOf(all.stream().filter(filter.parse()).toList());
  }

  TclValue size(SdcCommand command) {
    command.parse("", "");
    return TclValue.of(objects(command, 1, 0).size());
  }

  TclValue index(SdcCommand command) {
    command.parse("", "");
    List<DesignObject> all = objects(command, 2, 0);
    int index = command.count(command.operands().get(1).text(), "index", 0);
    return design.valueOf(all.stream().skip(index).limit(1).toList());
  }

  TclValue copy(SdcCommand command) {
    command.parse("", "");
    return design.valueOf(objects(command, 1, 0));
  }

  TclValue names(SdcCommand command) {
    command.parse("", "");
    return each(objects(command, 1, 0), object -> TclValue.of(design.names().of(object)));
  }

  /**
   * Reads a property of objects. Either may come first: Vivado has one order, OpenSTA the other.
   */
  TclValue property(SdcCommand command) {
    command.parse("-min -max", "");
    List<TclValue> words = command.operands();
    boolean isFirst =
        words.size() == 2
            && !words.get(0).holdsObjects()
            && (words.get(1).holdsObjects() || properties.isKnown(words.get(0).text()));
    List<DesignObject> objects = objects(command, 2, isFirst ? 1 : 0);
    String name = words.get(isFirst ? 0 : 1).text();
    TclValue values = each(objects, object -> properties.valueOf(command, name, object));
    Optional<String> extreme = command.oneOf("-min", "-max");
    if (extreme.isEmpty() || objects.size() < 2) {
      return values;
    }
    Comparator<TclValue> order = Comparator.comparing(value -> command.number(value.text(), name));
    return Collections.min(
        values.elements(), extreme.get().equals("-min") ? order : order.reversed());
  }

  /** Returns a value of one object as it is, and those of any other number as a list. */
  private static TclValue each(List<DesignObject> objects, Function<DesignObject, TclValue> value) {
    return objects.size() == 1
        ? value.apply(objects.get(0))
        : TclValue.list(objects.stream().map(value).toList());
  }

  /** Returns the objects in one operand of a command that takes so many. */
  private List<DesignObject> objects(SdcCommand command, int count, int index) {
    requireOperands(command, count);
    return design.resolve(command, List.of(command.operands().get(index)), Kind.values());
  }

  private static void requireOperands(SdcCommand command, int count) {
    if (command.operands().size() != count) {
      throw command.error(
          "sdc.syntax",
          "takes " + (count == 1 ? "one argument" : "two arguments"),
          "Put several objects into a list.");
    }
  }
}
