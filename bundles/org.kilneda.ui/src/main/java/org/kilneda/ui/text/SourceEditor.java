package org.kilneda.ui.text;

import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.contentassist.IContentAssistant;
import org.eclipse.jface.text.presentation.IPresentationReconciler;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.text.source.ISourceViewerExtension2;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.editors.text.TextEditor;
import org.eclipse.ui.editors.text.TextSourceViewerConfiguration;
import org.eclipse.ui.ide.FileStoreEditorInput;
import org.eclipse.ui.ide.IGotoMarker;
import org.eclipse.ui.part.MultiPageEditorSite;
import org.eclipse.ui.texteditor.ITextEditorActionConstants;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.kilneda.launch.RunStore;
import org.kilneda.ui.Icons;
import org.kilneda.ui.Navigation;
import org.kilneda.ui.assist.Assistance;

/**
 * A text editor that colours Kiln's inputs and assists with them, and leads from a timing marker to
 * the floorplan.
 */
public final class SourceEditor extends TextEditor {
  @Override
  protected void initializeEditor() {
    super.initializeEditor();
    setSourceViewerConfiguration(new Configuration());
  }

  private final class Configuration extends TextSourceViewerConfiguration {
    Configuration() {
      super(getPreferenceStore());
    }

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

    @Override
    public IContentAssistant getContentAssistant(ISourceViewer viewer) {
      return assistance().contentAssistant().orElse(null);
    }

    @Override
    public ITextHover getTextHover(ISourceViewer viewer, String contentType) {
      return assistance().hover(super.getTextHover(viewer, contentType));
    }
  }

  private Assistance assistance() {
    return new Assistance(this);
  }

  /** A rename may give the file another language. */
  @Override
  protected void doSetInput(IEditorInput input) throws CoreException {
    IEditorInput earlier = getEditorInput();
    super.doSetInput(input);
    if (earlier != null
        && input != null
        && getSourceViewer() instanceof ISourceViewerExtension2 viewer
        && !Syntax.of(earlier.getName()).equals(Syntax.of(input.getName()))) {
      viewer.unconfigure();
      getSourceViewer().configure(getSourceViewerConfiguration());
      getSourceViewer().invalidateTextPresentation();
    }
  }

  /** The read-only copy of a kept run's file goes with that run, and there is nothing to save. */
  @Override
  protected void handleEditorInputChanged() {
    if (getEditorInput() instanceof FileStoreEditorInput copy
        && RunStore.holds(copy.getURI())
        && !copy.exists()) {
      close(false);
    } else {
      super.handleEditorInputChanged();
    }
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
    if (adapter == IContentOutlinePage.class && getSourceViewer() != null) {
      return assistance().outline(getSourceViewer()).map(adapter::cast).orElse(null);
    }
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
