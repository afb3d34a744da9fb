package org.kilneda.ui.design;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.text.IDocument;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.editors.text.TextEditorActionContributor;
import org.eclipse.ui.forms.editor.FormEditor;
import org.eclipse.ui.forms.editor.FormPage;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.ide.IGotoMarker;
import org.eclipse.ui.texteditor.ITextEditor;
import org.kilneda.ui.Failures;
import org.kilneda.ui.text.SourceEditor;

/**
 * A form and the text of a file of settings. The text is the truth, and the form edits its lines.
 */
public abstract class SettingsEditor extends FormEditor implements IGotoMarker {
  private final SourceEditor source = new SourceEditor();
  private int sourcePage;

  /** Gives the text page the menus and the status line of a text editor. */
  public static final class Contributor extends TextEditorActionContributor {
    @Override
    public void setActiveEditor(IEditorPart part) {
      super.setActiveEditor(part instanceof SettingsEditor editor ? editor.source : part);
    }
  }

  abstract FormPage formOf(IFile file);

  @Override
  protected void addPages() {
    try {
      if (getEditorInput() instanceof IFileEditorInput input) {
        addPage(formOf(input.getFile()));
      }
      sourcePage = addPage(source, getEditorInput());
      setPageText(sourcePage, "Text");
    } catch (PartInitException e) {
      Failures.show("Open File", e.getMessage());
    }
    setPartName(getEditorInput().getName());
    source.addPropertyListener(
        (part, property) -> {
          if (property == PROP_INPUT && !source.getEditorInput().equals(getEditorInput())) {
            reopen();
          }
        });
  }

  /** The file has been renamed or moved, which makes it another file. */
  private void reopen() {
    IEditorInput moved = source.getEditorInput();
    IWorkbenchPage page = getSite().getPage();
    String id = getSite().getId();
    getSite()
        .getShell()
        .getDisplay()
        .asyncExec(
            () -> {
              if (page.closeEditor(this, true)) {
                Failures.attempt("Open File", () -> page.openEditor(moved, id));
              }
            });
  }

  IDocument document() {
    return source.getDocumentProvider().getDocument(source.getEditorInput());
  }

  @Override
  public void doSave(IProgressMonitor monitor) {
    source.doSave(monitor);
  }

  @Override
  public boolean isSaveAsAllowed() {
    return true;
  }

  @Override
  public void doSaveAs() {
    source.doSaveAs();
  }

  @Override
  public void gotoMarker(IMarker marker) {
    setActivePage(sourcePage);
    IDE.gotoMarker(source, marker);
  }

  @Override
  public <T> T getAdapter(Class<T> adapter) {
    return adapter == ITextEditor.class ? adapter.cast(source) : super.getAdapter(adapter);
  }
}
