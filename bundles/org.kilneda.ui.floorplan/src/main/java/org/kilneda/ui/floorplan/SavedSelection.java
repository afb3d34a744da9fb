package org.kilneda.ui.floorplan;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.eclipse.ui.IMemento;
import org.kilneda.model.floorplan.Directive;
import org.kilneda.ui.floorplan.parts.Sheet;
import org.kilneda.ui.floorplan.scene.ElementNames;
import org.kilneda.ui.selection.Element;

/** Stores what is selected in a floorplan by name, and selects it again after a restart. */
final class SavedSelection {
  private static final String DIRECTIVE = "directive";
  private static final String ELEMENT = "element";
  private static final int MAX_NAMES = 1000;

  private SavedSelection() {}

  static void save(Sheet sheet, IMemento memento) {
    List<String> directives =
        sheet.selectedMarks().stream()
            .flatMap(mark -> mark.directive().stream())
            .map(Directive::getName)
            .distinct()
            .toList();
    directives.forEach(name -> memento.createChild(DIRECTIVE, name));
    if (directives.isEmpty()) {
      Element.in(sheet.getSelection()).stream()
          .flatMap(ElementNames::of)
          .limit(MAX_NAMES)
          .forEach(name -> memento.createChild(ELEMENT, name));
    }
  }

  /** Hands on a selection that was never restored. */
  static void copy(IMemento from, IMemento to) {
    for (String type : List.of(DIRECTIVE, ELEMENT)) {
      namesIn(from, type).forEach(name -> to.createChild(type, name));
    }
  }

  /** Selects what is still there, unless the user has selected something meanwhile. */
  static void restore(Sheet sheet, IMemento memento) {
    if (!sheet.getSelection().isEmpty()) {
      return;
    }
    List<String> directives = namesIn(memento, DIRECTIVE);
    if (directives.isEmpty()) {
      sheet.select(
          List.copyOf(
              ElementNames.find(sheet.draft().scene().state(), namesIn(memento, ELEMENT))
                  .values()));
    } else {
      sheet.selectMarks(
          sheet.draft().marks().stream()
              .filter(
                  mark ->
                      mark.directive()
                          .filter(one -> directives.contains(one.getName()))
                          .isPresent())
              .toList());
    }
  }

  private static List<String> namesIn(IMemento memento, String type) {
    return Arrays.stream(memento.getChildren(type))
        .map(IMemento::getID)
        .filter(Objects::nonNull)
        .toList();
  }
}
