package org.kilneda.ui.text;

import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.presentation.IPresentationReconciler;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.editors.text.TextEditor;
import org.eclipse.ui.editors.text.TextSourceViewerConfiguration;
import org.eclipse.ui.ide.IGotoMarker;
import org.eclipse.ui.part.MultiPageEditorSite;
import org.eclipse.ui.texteditor.ITextEditorActionConstants;
import org.kilneda.ui.Icons;
import org.kilneda.ui.Navigation;

/** A text editor that colours Kiln's inputs, and leads from a timing marker to the floorplan. */
public final class SourceEditor extends TextEditor {
  @Override
  protected void initializeEditor() {
    super.initializeEditor();
    setSourceViewerConfiguration(
        new TextSourceViewerConfiguration(getPreferenceStore()) {
          @Override
          public IPresentationReconciler getPresentationReconciler(ISourceViewer viewer) {
            PresentationReconciler reconciler = new PresentationReconciler();
            Syntax.of(getEditorInput().getName())
                .ifPresent(
                    syntax -> {
                      Highlighter highlighter = new Highlighter(syntax, viewer.getTextWidget());
                      reconciler.setDamager(highlighter, IDocument.DEFAULT_CONTENT_TYPE);
                      reconciler.setRepairer(highlighter, IDocument.DEFAULT_CONTENT_TYPE);
                    });
            return reconciler;
          }

          @Override
          public String[] getDefaultPrefixes(ISourceViewer viewer, String contentType) {
            return new String[] {lineComment(), ""};
          }

          /** Names of nets are not words. */
          @Override
          public IReconciler getReconciler(ISourceViewer viewer) {
            return null;
          }
        });
  }

  private String lineComment() {
    return Syntax.of(getEditorInput().getName()).map(Syntax::lineComment).orElse("");
  }

  @Override
  public void createPartControl(Composite parent) {
    super.createPartControl(parent);
    // The background, which decides the colours, is set after the text.
    getSourceViewer().invalidateTextPresentation();
  }

  /** When its file is deleted, an editor that is only a page must close the one around it. */
  @Override
  public void close(boolean save) {
    if (getSite() instanceof MultiPageEditorSite site) {
      IWorkbenchPage page = site.getPage();
      IEditorPart whole = site.getMultiPageEditor();
      Display.getDefault().asyncExec(() -> page.closeEditor(whole, save));
    } else {
      super.close(save);
    }
  }

  @Override
  protected void editorContextMenuAboutToShow(IMenuManager menu) {
    super.editorContextMenuAboutToShow(menu);
    if (isEditable() && !lineComment().isEmpty()) {
      menu.appendToGroup(
          ITextEditorActionConstants.GROUP_EDIT,
          operation("Comment Out", ITextOperationTarget.PREFIX));
      menu.appendToGroup(
          ITextEditorActionConstants.GROUP_EDIT,
          operation("Uncomment", ITextOperationTarget.STRIP_PREFIX));
    }
  }

  private Action operation(String label, int code) {
    return Icons.SOURCE.action(
        label, () -> getSourceViewer().getTextOperationTarget().doOperation(code));
  }

  @Override
  public <T> T getAdapter(Class<T> adapter) {
    if (adapter != IGotoMarker.class) {
      return super.getAdapter(adapter);
    }
    IGotoMarker toLine = super.getAdapter(IGotoMarker.class);
    IGotoMarker toLineAndPath =
        marker -> {
          toLine.gotoMarker(marker);
          Navigation.showPathOf(getSite().getPage(), marker);
        };
    return adapter.cast(toLineAndPath);
  }
}
