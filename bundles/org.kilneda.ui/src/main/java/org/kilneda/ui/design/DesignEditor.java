package org.kilneda.ui.design;

import org.eclipse.core.resources.IFile;
import org.eclipse.ui.forms.editor.FormPage;

/** The editor of {@code NAME.kiln}. */
public final class DesignEditor extends SettingsEditor {
  @Override
  FormPage formOf(IFile file) {
    return new DesignPage(this, file);
  }
}
