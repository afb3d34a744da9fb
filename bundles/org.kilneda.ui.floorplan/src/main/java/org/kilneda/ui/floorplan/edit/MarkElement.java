package org.kilneda.ui.floorplan.edit;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.launch.DesignState;
import org.kilneda.model.floorplan.Directive;
import org.kilneda.ui.Icons;
import org.kilneda.ui.selection.Counts;
import org.kilneda.ui.selection.Element;

/** A mark as a selectable element for the other views, where it stands for its atoms. */
public record MarkElement(Draft draft, Mark mark) implements Element {
  @Override
  public DesignState state() {
    return draft.scene().state();
  }

  @Override
  public String name() {
    return mark.directive()
        .map(Directive::getName)
        .orElseGet(() -> state().circuit().atomName(draft.atomsOf(mark)[0]));
  }

  @Override
  public String note() {
    return mark.kind().noun() + ", " + Counts.of(draft.atomsOf(mark).length, "atom");
  }

  @Override
  public Icons icon() {
    return Icons.FLOORPLAN;
  }

  @Override
  public BitSet atoms() {
    BitSet atoms = new BitSet();
    Arrays.stream(draft.atomsOf(mark)).forEach(atoms::set);
    return atoms;
  }

  @Override
  public Map<String, String> facts() {
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put("Kind", mark.kind().noun());
    int all = mark.directive().map(draft::atomsHeldBy).orElseGet(() -> draft.atomsOf(mark)).length;
    facts.put("Atoms", Integer.toString(all));
    if (mark.kind() == Kind.RELATIVE) {
      facts.put("Atoms in this block", Integer.toString(draft.atomsOf(mark).length));
    }
    if (mark.isResizable()) {
      facts.put(
          "Room",
          Room.of(
                  draft,
                  draft.atomsOf(mark),
                  RegionEdits.areaOf(draft, mark.directive().orElseThrow()))
              .note()
              .replace("\n", "; "));
    }
    mark.directive()
        .flatMap(draft::problemWith)
        .ifPresent(problem -> facts.put("Problem", problem.sentences()));
    return facts;
  }

  @Override
  public Optional<Location> source() {
    return mark.directive()
        .filter(directive -> directive.getLine() > 0)
        .map(directive -> new Location(draft.floorplan().getFileName(), directive.getLine()));
  }
}
