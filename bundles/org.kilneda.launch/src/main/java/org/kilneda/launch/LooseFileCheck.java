package org.kilneda.launch;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.KilnException;
import org.kilneda.core.lowering.architecture.ArchitectureLowering;
import org.kilneda.formats.architecture.ArchitectureReader;
import org.kilneda.formats.blif.BlifReader;
import org.kilneda.formats.floorplan.FloorplanReader;
import org.kilneda.formats.variation.Variations;
import org.kilneda.launch.marker.ProblemMarkers;

/**
 * Checks the syntax of netlists, architectures, directives and variation files that no design uses.
 */
final class LooseFileCheck extends EngineJob {
  private static final Pattern CHECKED = Pattern.compile("(?i).*\\.(e?blif|xml|variation)");

  private final IProject project;
  private final List<IFile> changed;

  LooseFileCheck(IProject project, List<IFile> changed) {
    super("Checking the files of " + project.getName(), project);
    this.project = project;
    this.changed = changed;
    setPriority(BUILD);
  }

  static boolean canCheck(String fileName) {
    return CHECKED.matcher(fileName).matches();
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    for (IFile file : WorkspaceFiles.find(project, LooseFileCheck::canCheck)) {
      if (monitor.isCanceled()) {
        return Status.CANCEL_STATUS;
      }
      if (Designs.using(file).isPresent()) {
        ProblemMarkers.replace(file, ProblemMarkers.TYPE, List.of());
      } else if (changed.contains(file) && file.getLocation() != null) {
        ProblemMarkers.replace(file, ProblemMarkers.TYPE, problemsOf(WorkspaceFiles.pathOf(file)));
      }
    }
    return Status.OK_STATUS;
  }

  private static List<Diagnostic> problemsOf(Path file) {
    List<Diagnostic> found = new ArrayList<>();
    try {
      if (Designs.isCircuit(file.getFileName().toString())) {
        BlifReader.read(file, found::add);
      } else if (file.toString().toLowerCase(Locale.ROOT).endsWith(".variation")) {
        Variations.read(file, found::add);
      } else if (DesignFiles.rootElementOf(file).equals("architecture")) {
        ArchitectureLowering.lower(ArchitectureReader.read(file, found::add), found::add);
      } else if (DesignFiles.rootElementOf(file).equals("vpr_constraints")) {
        FloorplanReader.read(file, found::add);
      }
    } catch (KilnException e) {
      found.addAll(e.diagnostics());
    }
    return found;
  }
}
