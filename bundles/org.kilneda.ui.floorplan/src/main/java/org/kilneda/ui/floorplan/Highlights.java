package org.kilneda.ui.floorplan;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Status;
import org.kilneda.launch.DesignSession;
import org.kilneda.ui.floorplan.scene.ElementNames;
import org.kilneda.ui.floorplan.scene.Tint;
import org.kilneda.ui.selection.Element;
import org.kilneda.ui.selection.NetElement;
import org.kilneda.ui.selection.ScopeElement;

/**
 * The lasting highlights of a design. They are the attributes of a hidden marker on its file, so
 * Eclipse keeps them across restarts, moves them with the file, and announces their changes.
 */
record Highlights(DesignSession design) {
  static final String MARKER = "org.kilneda.ui.floorplan.highlights";

  /** Eclipse stores no more than 32,767 attributes of a marker. */
  private static final int MAX_NAMES = 30_000;

  /** Returns the tints, by the {@link ElementNames} of what has them. */
  Map<String, Tint> byName() {
    Map<String, Tint> tints = new TreeMap<>();
    try {
      for (IMarker marker : design.file().findMarkers(MARKER, false, IResource.DEPTH_ZERO)) {
        marker
            .getAttributes()
            .forEach(
                (name, stored) ->
                    Arrays.stream(Tint.values())
                        .filter(tint -> tint.name().equals(stored))
                        .forEach(tint -> tints.put(name, tint)));
      }
      return tints;
    } catch (CoreException deleted) {
      return Map.of();
    }
  }

  /**
   * Highlights scopes and nets as such. Other elements do not outlive a run, but their atoms do.
   */
  void add(List<Element> elements, Tint tint) throws CoreException {
    Map<String, Tint> tints = without(elements);
    elements.stream()
        .flatMap(
            element ->
                element instanceof ScopeElement || element instanceof NetElement
                    ? ElementNames.of(element)
                    : ElementNames.ofAtoms(element))
        .forEach(name -> tints.put(name, tint));
    if (tints.size() > MAX_NAMES) {
      throw new CoreException(
          Status.error(
              "At most "
                  + MAX_NAMES
                  + " atoms can be highlighted one by one. Highlight their instances."));
    }
    store(tints);
  }

  void remove(List<Element> elements) throws CoreException {
    store(without(elements));
  }

  void clear() throws CoreException {
    store(Map.of());
  }

  /** Returns the highlights but those of some elements and of the atoms in them. */
  private Map<String, Tint> without(List<Element> elements) {
    Map<String, Tint> tints = new HashMap<>(byName());
    for (Element element : elements) {
      ElementNames.of(element).forEach(tints::remove);
      if (!(element instanceof NetElement)) {
        ElementNames.ofAtoms(element).forEach(tints::remove);
      }
    }
    return tints;
  }

  private void store(Map<String, Tint> tints) throws CoreException {
    IFile file = design.file();
    Map<String, String> attributes = new HashMap<>();
    tints.forEach((name, tint) -> attributes.put(name, tint.name()));
    file.getWorkspace()
        .run(
            monitor -> {
              file.deleteMarkers(MARKER, false, IResource.DEPTH_ZERO);
              if (!attributes.isEmpty()) {
                file.createMarker(MARKER, attributes);
              }
            },
            null,
            IWorkspace.AVOID_UPDATE,
            null);
  }
}
