package org.kilneda.ui.floorplan.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.kilneda.model.floorplan.Area;
import org.kilneda.model.floorplan.Directive;
import org.kilneda.model.floorplan.FloatingBox;
import org.kilneda.model.floorplan.Floorplan;
import org.kilneda.model.floorplan.FloorplanFactory;
import org.kilneda.model.floorplan.GlobalSignal;
import org.kilneda.model.floorplan.Partition;
import org.kilneda.model.floorplan.RelativeGroup;
import org.kilneda.model.floorplan.Section;
import org.kilneda.model.floorplan.Selector;

/** Finds the parts of the floorplan model, and adds to them. */
public final class Parts {
  private Parts() {}

  /** Returns the directives that concern placement, in the file's order. */
  public static List<Directive> directives(Floorplan floorplan) {
    return all(floorplan, Directive.class).stream()
        .filter(directive -> !(directive instanceof GlobalSignal))
        .toList();
  }

  public static List<Area> areas(Directive directive) {
    return all(directive, Area.class);
  }

  public static List<Selector> selectors(EObject owner) {
    return all(owner, Selector.class);
  }

  static <T> List<T> all(EObject owner, Class<T> type) {
    List<T> found = new ArrayList<>();
    owner
        .eAllContents()
        .forEachRemaining(
            part -> {
              if (type.isInstance(part)) {
                found.add(type.cast(part));
              }
            });
    return found;
  }

  /** Adds selectors to a directive or a relative group, after those that it has. */
  static void select(EObject owner, List<Selector> selectors) {
    if (owner instanceof Partition partition) {
      List<Selector> known = selectors(partition);
      int end =
          known.isEmpty() ? 0 : partition.getEntries().indexOf(known.get(known.size() - 1)) + 1;
      partition.getEntries().addAll(end, selectors);
    } else if (owner instanceof FloatingBox box) {
      box.getSelectors().addAll(selectors);
    } else {
      ((RelativeGroup) owner).getSelectors().addAll(selectors);
    }
  }

  /** Adds a directive at the end of the last list of its kind, under a name that no other has. */
  static void add(Floorplan floorplan, Kind kind, Directive directive, String name) {
    Set<String> taken =
        directives(floorplan).stream().map(Directive::getName).collect(Collectors.toSet());
    directive.setName(name);
    for (int n = 2; taken.contains(directive.getName()); n++) {
      directive.setName(name + "_" + n);
    }
    Section section =
        floorplan.getSections().stream()
            .filter(one -> one.getKind() == kind.section())
            .reduce((first, second) -> second)
            .orElseGet(FloorplanFactory.eINSTANCE::createSection);
    if (section.eContainer() == null) {
      section.setKind(kind.section());
      floorplan.getSections().add(section);
    }
    section.getDirectives().add(directive);
  }
}
