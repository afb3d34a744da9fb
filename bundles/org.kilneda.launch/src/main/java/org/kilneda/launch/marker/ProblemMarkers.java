package org.kilneda.launch.marker;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IPath;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.launch.DesignSession;
import org.kilneda.launch.Designs;
import org.kilneda.launch.LaunchPlugin;
import org.kilneda.launch.WorkspaceFiles;

/** Puts diagnostics on the lines that they are about. */
public final class ProblemMarkers {
  /** What validation finds. */
  public static final String TYPE = LaunchPlugin.ID + ".problem";

  /** What only a run finds, such as a channel that is too narrow. */
  public static final String RUN_TYPE = LaunchPlugin.ID + ".runProblem";

  /** The workspace path of the design, or loose file, whose next check replaces a marker. */
  public static final String OWNER = "owner";

  public static final String CODE = "code";

  private static final int MAX_MARKERS = 200;
  private static final Set<String> VIOLATIONS = Set.of("timing.setup", "timing.hold");

  /** The workspace refuses to store an attribute of 64 KiB. */
  private static final int MAX_TEXT = 2000;

  private ProblemMarkers() {}

  /** Replaces the markers of one type that a file owns. */
  public static void replace(IFile owner, String type, Collection<Diagnostic> problems) {
    replace(
        owner,
        type,
        monitor -> {
          List<Diagnostic> worstFirst =
              problems.stream()
                  .distinct()
                  .sorted(Comparator.comparing(Diagnostic::severity))
                  .toList();
          for (Diagnostic problem :
              worstFirst.subList(0, Math.min(MAX_MARKERS, worstFirst.size()))) {
            create(owner, type, problem, Map.of());
          }
          if (worstFirst.size() > MAX_MARKERS) {
            String cause = "there are " + (worstFirst.size() - MAX_MARKERS) + " more problems";
            create(
                owner,
                type,
                Diagnostic.warning("more", Location.NONE, cause, "Mend those that are listed."),
                Map.of());
          }
        });
  }

  /** Replaces what the last run found, leaving out what has a marker of another type. */
  public static void replaceFromRun(IFile owner, List<Diagnostic> problems) throws CoreException {
    Set<String> known =
        ownedBy(owner, TYPE).stream()
            .map(marker -> marker.getAttribute(IMarker.MESSAGE, ""))
            .collect(Collectors.toSet());
    replace(
        owner,
        RUN_TYPE,
        problems.stream()
            .filter(
                problem ->
                    !known.contains(problem.sentences()) && !VIOLATIONS.contains(problem.code()))
            .toList());
  }

  public static void removeAll(IFile owner) {
    for (String type : List.of(TYPE, RUN_TYPE, TimingMarkers.TYPE)) {
      replace(owner, type, List.of());
    }
  }

  static void replace(IFile owner, String type, ICoreRunnable creation) {
    change(
        owner,
        monitor -> {
          owner.getWorkspace().deleteMarkers(ownedBy(owner, type).toArray(IMarker[]::new));
          if (owner.exists()) {
            creation.run(monitor);
          }
        });
  }

  /** Changes markers in one step, so that the Problems view does not flicker. */
  static void change(IFile owner, ICoreRunnable change) {
    try {
      owner.getWorkspace().run(change, null, IWorkspace.AVOID_UPDATE, null);
    } catch (CoreException e) {
      if (owner.exists()) {
        LaunchPlugin.log("Cannot update the markers of " + owner.getFullPath(), e);
      }
    }
  }

  /** Returns the markers of one type that a file owns. */
  public static List<IMarker> ownedBy(IFile owner, String type) throws CoreException {
    String path = owner.getFullPath().toString();
    return Arrays.stream(WorkspaceFiles.root().findMarkers(type, false, IResource.DEPTH_INFINITE))
        .filter(marker -> path.equals(marker.getAttribute(OWNER, "")))
        .toList();
  }

  /** Returns the design that a marker belongs to. */
  public static DesignSession designOf(IMarker marker) {
    String path = marker.getAttribute(OWNER, marker.getResource().getFullPath().toString());
    return Designs.sessionOf(WorkspaceFiles.root().getFile(IPath.fromPortableString(path)));
  }

  /** A problem in a file outside the workspace goes on the owner, and names its place in words. */
  static void create(IFile owner, String type, Diagnostic problem, Map<String, Object> more)
      throws CoreException {
    Location place = problem.location();
    Optional<IFile> file =
        WorkspaceFiles.fileAt(place, owner).filter(found -> !found.getName().endsWith(".gz"));
    Map<String, Object> attributes = new HashMap<>();
    attributes.put(OWNER, owner.getFullPath().toString());
    attributes.put(CODE, problem.code());
    attributes.put(
        IMarker.SEVERITY,
        switch (problem.severity()) {
          case ERROR -> IMarker.SEVERITY_ERROR;
          case WARNING -> IMarker.SEVERITY_WARNING;
          case INFO -> IMarker.SEVERITY_INFO;
        });
    attributes.put(IMarker.MESSAGE, problem.sentences());
    if (file.isPresent() && place.line() > 0) {
      attributes.put(IMarker.LINE_NUMBER, place.line());
    } else if (file.isEmpty() && !place.file().isEmpty()) {
      attributes.put(IMarker.LOCATION, place.toString());
    } else {
      attributes.put(IMarker.LOCATION, "whole file");
    }
    attributes.putAll(more);
    attributes.replaceAll(
        (key, value) ->
            value instanceof String text && text.length() > MAX_TEXT
                ? text.substring(0, MAX_TEXT)
                : value);
    file.orElse(owner).createMarker(type, attributes);
  }
}
