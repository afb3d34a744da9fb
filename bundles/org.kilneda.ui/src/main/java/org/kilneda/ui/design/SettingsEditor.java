package org.kilneda.ui.design;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.text.IDocument;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.editors.text.TextEditorActionContributor;
import org.eclipse.ui.forms.editor.FormEditor;
import org.eclipse.ui.forms.editor.FormPage;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.ide.IGotoMarker;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.kilneda.ui.Failures;
import org.kilneda.ui.UiTask;
import org.kilneda.ui.text.SourceEditor;

/**
 * A form and the text of a file of settings. The text is the truth, and the form edits its lines.
 */
public abstract class SettingsEditor extends FormEditor implements IGotoMarker {
  private final SourceEditor source = new SourceEditor();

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
      setPageText(addPage(source, getEditorInput()), "Text");
    } catch (PartInitException e) {
      Failures.show("Open File", e.getMessage());
    }
    setPartName(getEditorInput().getName());
    UiTask following = new UiTask(getContainer(), this::followFile);
    source.addPropertyListener(
        (part, property) -> {
          if (property == PROP_INPUT) {
            following.request();
          }
        });
  }

  /**
   * Takes the input of the text page, which follows a rename or a Save As with its unsaved edits.
   * The form is made afresh, since its document and its design are now others.
   */
  private void followFile() {
    IEditorInput input = source.getEditorInput();
    if (input.equals(getEditorInput())) {
      return;
    }
    boolean showsForm = getActiveEditor() != source;
    setInputWithNotify(input);
    setPartName(input.getName());
    if (getPageCount() > 1) {
      setActiveEditor(source);
      removePage(0);
    }
    if (input instanceof IFileEditorInput moved
        && Failures.attempt("Open File", () -> addPage(0, formOf(moved.getFile())))
        && showsForm) {
      setActivePage(0);
    }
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
    setActiveEditor(source);
    IDE.gotoMarker(source, marker);
  }

  @Override
  public <T> T getAdapter(Class<T> adapter) {
    if (adapter == IContentOutlinePage.class) {
      return source.getAdapter(adapter);
    }
    return adapter == ITextEditor.class ? adapter.cast(source) : super.getAdapter(adapter);
  }
}
