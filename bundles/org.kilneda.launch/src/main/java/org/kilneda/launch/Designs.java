package org.kilneda.launch;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.runtime.IPath;

/** Finds the designs of the workspace, and keeps the one {@link DesignSession} of each. */
public final class Designs {
  private static final Pattern CIRCUIT = Pattern.compile("(?i).*\\.(e?blif(\\.gz)?|s?v)");
  private static final Map<IFile, DesignSession> SESSIONS = new ConcurrentHashMap<>();

  private Designs() {}

  public static boolean isDesign(String fileName) {
    return fileName.toLowerCase(Locale.ROOT).endsWith(".kiln");
  }

  public static boolean isCircuit(String fileName) {
    return CIRCUIT.matcher(fileName).matches();
  }

  private static boolean isRunnable(String fileName) {
    return isDesign(fileName) || isCircuit(fileName);
  }

  /** Returns the design files in a container. */
  public static List<IFile> in(IContainer container) {
    return WorkspaceFiles.find(container, Designs::isDesign);
  }

  /** Returns the session of a design file, or of a circuit that is run without one. */
  public static DesignSession sessionOf(IFile file) {
    return SESSIONS.computeIfAbsent(file, DesignSession::new);
  }

  /**
   * Returns the design that a resource belongs to: the design file itself, the first that uses it
   * or has it among its results, the only one in a folder, or else the circuit that it is.
   */
  public static Optional<DesignSession> owning(IResource resource) {
    if (!resource.isAccessible()) {
      return Optional.empty();
    }
    if (resource instanceof IFile file && isDesign(file.getName())) {
      return Optional.of(sessionOf(file));
    }
    Optional<DesignSession> user = using(resource);
    if (user.isPresent()) {
      return user;
    }
    if (resource instanceof IFile file) {
      return isCircuit(file.getName()) ? Optional.of(sessionOf(file)) : Optional.empty();
    }
    List<IFile> designs = in((IContainer) resource);
    return designs.size() == 1 ? Optional.of(sessionOf(designs.get(0))) : Optional.empty();
  }

  static Optional<DesignSession> using(IResource resource) {
    if (resource.getProject() == null || resource.getLocation() == null) {
      return Optional.empty();
    }

    return in(resource.getProject()).stream()
        .map(Designs::sessionOf)
        .filter(session -> session.owns(resource))
        .findFirst();
  }

  /** Has the sessions and their runs go with files that have moved. */
  private static void follow(Moves moves) {
    // A design that has not been opened yet needs a session, to take its runs along.
    for (IPath target : moves.targets().values()) {
      IResource moved = WorkspaceFiles.root().findMember(target);
      if (moved instanceof IFile file && isRunnable(file.getName())) {
        sessionOf(moves.reversed().apply(file));
      } else if (moved instanceof IContainer folder) {
        WorkspaceFiles.find(folder, Designs::isRunnable)
            .forEach(file -> sessionOf(moves.reversed().apply(file)));
      }
    }
    Map<IFile, DesignSession> moved = new HashMap<>();
    for (DesignSession session : SESSIONS.values()) {
      IFile target = moves.apply(session.file());
      if (!target.equals(session.file()) && target.exists()) {
        SESSIONS.remove(session.file());
        moved.put(target, session);
      }
    }
    SESSIONS.putAll(moved);
    SESSIONS.forEach((file, session) -> session.follow(moves, file));
  }

  static void changed(IResourceDelta delta) {
    Moves moves = Moves.in(delta);
    if (!moves.isEmpty()) {
      follow(moves);
    }
    SESSIONS.values().forEach(session -> session.watcher().changed(delta));
  }
}
