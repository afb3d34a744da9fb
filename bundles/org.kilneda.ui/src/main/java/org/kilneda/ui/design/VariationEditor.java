package org.kilneda.ui.design;

import org.eclipse.core.resources.IFile;
import org.eclipse.ui.forms.editor.FormPage;

/** The editor of {@code NAME.variation}. */
public final class VariationEditor extends SettingsEditor {
  @Override
  FormPage formOf(IFile file) {
    return new VariationPage(this, file);
  }
}
