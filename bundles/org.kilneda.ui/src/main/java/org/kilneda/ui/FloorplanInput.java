package org.kilneda.ui;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IElementFactory;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.IPersistableElement;
import org.kilneda.launch.DesignSession;
import org.kilneda.launch.Designs;
import org.kilneda.launch.WorkspaceFiles;

/**
 * The editor input for the floorplan of a design, which exists whether or not the design has a file
 * of directives.
 */
public record FloorplanInput(DesignSession design) implements IEditorInput, IPersistableElement {
  private static final String FILE = "file";

  /** Reopens the editors of the last time. */
  public static final class Factory implements IElementFactory {
    @Override
    public IAdaptable createElement(IMemento memento) {
      IFile file = WorkspaceFiles.root().getFile(IPath.fromPortableString(memento.getString(FILE)));
      return new FloorplanInput(Designs.sessionOf(file));
    }
  }

  @Override
  public boolean exists() {
    return design.file().exists();
  }

  @Override
  public ImageDescriptor getImageDescriptor() {
    return Icons.FLOORPLAN.descriptor();
  }

  @Override
  public String getName() {
    return design.name() + " floorplan";
  }

  @Override
  public String getToolTipText() {
    return "Floorplan of " + design.file().getFullPath().makeRelative();
  }

  @Override
  public IPersistableElement getPersistable() {
    return this;
  }

  @Override
  public String getFactoryId() {
    return Icons.BUNDLE + ".floorplanInput";
  }

  @Override
  public void saveState(IMemento memento) {
    memento.putString(FILE, design.file().getFullPath().toPortableString());
  }

  /**
   * Adapts to a resource, so that a launch saves the editor, but not to a file, which a text editor
   * would claim.
   */
  @Override
  public <T> T getAdapter(Class<T> adapter) {
    return adapter == IResource.class ? adapter.cast(design.file()) : null;
  }
}
