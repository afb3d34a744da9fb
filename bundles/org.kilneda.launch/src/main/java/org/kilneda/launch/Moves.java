package org.kilneda.launch;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.runtime.IPath;

/**
 * The files, folders and projects that one change of the workspace has moved or renamed.
 *
 * @param targets by old workspace path, the new one
 */
public record Moves(Map<IPath, IPath> targets) {
  public static Moves in(IResourceDelta delta) {
    Map<IPath, IPath> targets = new HashMap<>();
    collect(delta, targets);
    return new Moves(targets);
  }

  private static void collect(IResourceDelta delta, Map<IPath, IPath> targets) {
    if ((delta.getFlags() & IResourceDelta.MOVED_TO) != 0) {
      targets.put(delta.getFullPath(), delta.getMovedToPath());
    } else {
      Arrays.stream(delta.getAffectedChildren()).forEach(child -> collect(child, targets));
    }
  }

  public boolean isEmpty() {
    return targets.isEmpty();
  }

  /** Returns the moves that would undo these. */
  public Moves reversed() {
    Map<IPath, IPath> origins = new HashMap<>();
    targets.forEach((from, to) -> origins.put(to, from));
    return new Moves(origins);
  }

  /** Returns where something is now, whether or not it has moved. */
  public IPath apply(IPath path) {
    return targets.keySet().stream()
        .filter(from -> from.isPrefixOf(path))
        .findFirst()
        .map(from -> targets.get(from).append(path.removeFirstSegments(from.segmentCount())))
        .orElse(path);
  }

  /** Returns where a workspace path in a text leads now. Any other text stays as it is. */
  public String apply(String text) {
    IPath path = IPath.fromPortableString(text);
    return !text.startsWith("/") || apply(path).equals(path) ? text : apply(path).toString();
  }

  public IFile apply(IFile file) {
    return WorkspaceFiles.root().getFile(apply(file.getFullPath()));
  }
}
