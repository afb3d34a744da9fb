package org.kilneda.ui.floorplan;

import java.util.Arrays;
import org.eclipse.core.runtime.content.IContentType;
import org.eclipse.ui.IEditorDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IEditorAssociationOverride;
import org.kilneda.ui.Navigation;

/** Opens a file of directives as text if no design uses it, since it then has no floorplan. */
public final class UnusedDirectives implements IEditorAssociationOverride {
  @Override
  public IEditorDescriptor overrideDefaultEditor(
      IEditorInput input, IContentType type, IEditorDescriptor editor) {
    return cannotOpen(editor, input)
        ? PlatformUI.getWorkbench().getEditorRegistry().findEditor(Navigation.SOURCE_EDITOR)
        : editor;
  }

  @Override
  public IEditorDescriptor overrideDefaultEditor(
      String fileName, IContentType type, IEditorDescriptor editor) {
    return editor;
  }

  @Override
  public IEditorDescriptor[] overrideEditors(
      IEditorInput input, IContentType type, IEditorDescriptor[] editors) {
    return Arrays.stream(editors)
        .filter(editor -> !cannotOpen(editor, input))
        .toArray(IEditorDescriptor[]::new);
  }

  @Override
  public IEditorDescriptor[] overrideEditors(
      String fileName, IContentType type, IEditorDescriptor[] editors) {
    return editors;
  }

  private static boolean cannotOpen(IEditorDescriptor editor, IEditorInput input) {
    return editor != null
        && editor.getId().equals(Navigation.FLOORPLAN_EDITOR)
        && FloorplanEditor.floorplanOf(input).isEmpty();
  }
}
