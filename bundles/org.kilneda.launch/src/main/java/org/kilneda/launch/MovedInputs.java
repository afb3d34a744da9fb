package org.kilneda.launch;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.formats.design.DesignPaths;
import org.kilneda.formats.design.DesignReader;
import org.kilneda.formats.design.DesignText;
import org.kilneda.model.design.Design;
import org.kilneda.model.design.Setting;

/** Rewrites the paths in design files after their inputs, or they themselves, have moved. */
public final class MovedInputs {
  private final Moves moves;

  public MovedInputs(Moves moves) {
    this.moves = moves;
  }

  /** Goes through the editors that have a design open. In a workbench, call it on the UI thread. */
  public void rewriteDesigns() throws CoreException {
    for (IFile design : Designs.in(WorkspaceFiles.root())) {
      // A design that was deleted outside the IDE is still listed, and an edit would make it anew.
      if (design.getLocation() != null
          && Files.exists(WorkspaceFiles.pathOf(design))
          && !design.isReadOnly()) {
        DesignEdits.change(design, text -> rewritten(design, text));
      }
    }
  }

  private String rewritten(IFile design, String text) {
    try {
      Design model =
          DesignReader.parse(WorkspaceFiles.pathOf(design).toString(), text, DiagnosticSink.IGNORE);
      DesignText result = new DesignText(text);
      DesignFiles.pathsIn(model).stream()
          .collect(Collectors.groupingBy(Setting::getKey))
          .forEach(
              (key, settings) -> {
                List<String> values =
                    settings.stream().map(setting -> followed(design, model, setting)).toList();
                if (!values.equals(settings.stream().map(Setting::getValue).toList())) {
                  result.setInput(key, values);
                }
              });
      return result.toString();
    } catch (InputException hasItsMarker) {
      return text;
    }
  }

  /** A path is changed only if it now leads nowhere, and the new one does not. */
  private String followed(IFile design, Design model, Setting setting) {
    Path named = DesignPaths.resolve(model, setting);
    if (Files.exists(named)) {
      return setting.getValue();
    }
    IPath written = IPath.fromOSString(setting.getValue().replace('\\', '/'));
    IPath formerFolder = moves.reversed().apply(design.getFullPath()).removeLastSegments(1);
    return Stream.concat(
            Stream.of(formerFolder.append(written)).filter(any -> !written.isAbsolute()),
            WorkspaceFiles.fileAt(named, design).map(IFile::getFullPath).stream())
        .map(former -> WorkspaceFiles.root().findMember(moves.apply(former)))
        .filter(found -> found != null && found.getLocation() != null)
        .findFirst()
        .map(found -> DesignEdits.relative(design, WorkspaceFiles.pathOf(found)))
        .orElse(setting.getValue());
  }
}
