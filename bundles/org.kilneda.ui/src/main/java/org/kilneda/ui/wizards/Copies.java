package org.kilneda.ui.wizards;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.kilneda.formats.sdc.SdcReader;

/**
 * The files that a wizard copies into a project. Those that name one another keep their relative
 * places.
 */
final class Copies {
  /** A file that lies further up than this is taken to be named by its full path. */
  private static final int LEVELS_UP = 2;

  private final Map<Path, IPath> targets = new LinkedHashMap<>();
  private final Set<Path> left = new LinkedHashSet<>();

  /** Adds a file, and if it is SDC, the files that it sources. */
  void add(Path file) {
    boolean isScript = file.toString().matches("(?i).*\\.sdc");
    add(List.of(file), isScript ? SdcReader.sourcedBy(file) : List.of());
  }

  /**
   * Adds some files, and those of the files and folders which they name that exist and are near.
   */
  void add(List<Path> files, List<Path> named) {
    List<Path> group = new ArrayList<>(files.stream().map(Copies::plain).toList());
    Path home = commonFolderOf(group);
    for (Path other : named.stream().map(Copies::plain).filter(Files::exists).toList()) {
      int up =
          home.getNameCount() - commonFolderOf(List.of(home.resolve("any"), other)).getNameCount();
      (up <= LEVELS_UP && other.getRoot().equals(home.getRoot()) ? group : left).add(other);
    }
    Path root = commonFolderOf(group);
    group.forEach(
        file ->
            targets.putIfAbsent(
                file,
                IPath.fromPath(
                    file.startsWith(root) ? root.relativize(file) : file.getFileName())));
  }

  private static Path plain(Path file) {
    return file.toAbsolutePath().normalize();
  }

  private static Path commonFolderOf(List<Path> paths) {
    Path folder = paths.get(0).getParent();
    for (Path path : paths) {
      while (!path.startsWith(folder) && folder.getParent() != null) {
        folder = folder.getParent();
      }
    }
    return folder;
  }

  boolean has(Path file) {
    return targets.containsKey(plain(file));
  }

  /** Returns the path of a file's copy within the project. */
  String targetOf(Path file) {
    IPath target = targets.get(plain(file));
    return target.isEmpty() ? "." : target.toString();
  }

  /** Returns the paths of the copied files within the project. */
  List<String> files() {
    return targets.keySet().stream().filter(Files::isRegularFile).map(this::targetOf).toList();
  }

  /** Says which named files are too far away to be copied, if any. */
  Optional<String> warning() {
    return left.stream()
        .findFirst()
        .map(
            first ->
                "Not copied, as it is far from the file that names it: "
                    + first
                    + (left.size() > 1 ? ", and " + (left.size() - 1) + " more." : "."));
  }

  void copyTo(IProject project, IProgressMonitor monitor) throws CoreException, IOException {
    SubMonitor progress = SubMonitor.convert(monitor, "Copying", targets.size());
    for (Map.Entry<Path, IPath> copy : targets.entrySet()) {
      progress.split(1);
      if (Files.isDirectory(copy.getKey())) {
        makeFolder(project, copy.getValue());
      } else {
        makeFolder(project, copy.getValue().removeLastSegments(1));
        try (InputStream in = Files.newInputStream(copy.getKey())) {
          project.getFile(copy.getValue()).create(in, false, null);
        }
      }
    }
  }

  private static void makeFolder(IProject project, IPath path) throws CoreException {
    if (!path.isEmpty() && !project.getFolder(path).exists()) {
      makeFolder(project, path.removeLastSegments(1));
      project.getFolder(path).create(true, true, null);
    }
  }
}
