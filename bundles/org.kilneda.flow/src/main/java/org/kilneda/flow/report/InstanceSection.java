package org.kilneda.flow.report;

import java.util.List;
import java.util.stream.IntStream;
import org.kilneda.core.circuit.ScopeTree;
import org.kilneda.flow.internal.Markup;

/** Adds the utilisation by instance to {@code report.html}, as a tree whose levels fold. */
final class InstanceSection {
  /** The levels that are open at first. */
  private static final int OPEN_LEVELS = 2;

  private final InstanceUsage usage;
  private final ScopeTree scopes;
  private final Markup page;

  InstanceSection(InstanceUsage usage, Markup page) {
    this.usage = usage;
    this.page = page;
    scopes = usage.scopes();
  }

  /** Adds nothing for a circuit without hierarchy. */
  void add() {
    if (scopes.scopeCount() > 1) {
      page.element("h2", "Utilisation by instance");
      page.element("p", "With all that is in the instance; its own share is in brackets.");
      page.raw("\n<div class=\"instances\">\n");
      addRow("p", "instance", usage.kinds());
      addInstance(ScopeTree.TOP, 0);
      page.raw("</div>\n");
    }
  }

  private void addInstance(int scope, int level) {
    List<String> counts =
        IntStream.range(0, usage.kinds().size()).mapToObj(kind -> usage.text(scope, kind)).toList();
    if (scopes.children().size(scope) == 0) {
      addRow("div", scopes.name(scope), counts);
      return;
    }
    page.raw(level < OPEN_LEVELS ? "<details open>" : "<details>");
    addRow("summary", scopes.name(scope), counts);
    List<Integer> listed = usage.listedChildren(scope);
    listed.forEach(child -> addInstance(child, level + 1));
    int rest = scopes.children().size(scope) - listed.size();
    if (rest > 0) {
      addRow("p", rest + " not listed", List.of());
    }
    page.raw("</details>\n");
  }

  private void addRow(String tag, String name, List<String> cells) {
    page.raw("<" + tag + " class=\"row\">").element("span", name);
    cells.forEach(cell -> page.element("span", cell));
    page.raw("</" + tag + ">\n");
  }
}
