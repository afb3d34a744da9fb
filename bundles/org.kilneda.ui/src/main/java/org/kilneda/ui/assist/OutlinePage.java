package org.kilneda.ui.assist;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextListener;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.jface.viewers.TreePath;
import org.eclipse.jface.viewers.TreeSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CaretListener;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.MultiPageEditorSite;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;
import org.kilneda.launch.EngineJob;
import org.kilneda.ui.UiTask;

/** The outline of a text editor. A click on a row shows its text, and the caret selects its row. */
final class OutlinePage extends ContentOutlinePage {
  private static final int DELAY_MILLIS = 200;

  private final ITextEditor editor;
  private final ITextViewer text;
  private final Supplier<Optional<Language>> language;
  private volatile List<Heading> headings = List.of();
  private boolean isLinking;

  OutlinePage(ITextEditor editor, ITextViewer text, Supplier<Optional<Language>> language) {
    this.editor = editor;
    this.text = text;
    this.language = language;
  }

  @Override
  public void createControl(Composite parent) {
    super.createControl(parent);
    TreeViewer tree = getTreeViewer();
    tree.setContentProvider(new Content());
    tree.setLabelProvider(
        LabelProvider.createTextImageProvider(
            row -> ((Heading) row).label(), row -> ((Heading) row).icon().image()));

    UiTask showing =
        new UiTask(
            getControl(),
            () -> {
              int rows = headings.stream().mapToInt(heading -> heading.children().size()).sum();
              tree.setAutoExpandLevel(rows <= Heading.MOST_ROWS ? 2 : 1);
              link(() -> tree.setInput(headings));
              followCaret();
            });
    Job reading =
        EngineJob.of(
            "Outlining",
            this,
            progress -> {
              Optional<String> content =
                  Optional.ofNullable(text.getDocument()).map(IDocument::get);
              headings =
                  content
                      .flatMap(all -> language.get().map(known -> known.outline(all)))
                      .map(Heading::grouped)
                      .orElse(List.of());
              showing.request();
            });
    reading.setSystem(true);
    reading.schedule();
    followText(reading);
  }

  private void followText(Job reading) {
    UiTask following = new UiTask(getControl(), this::followCaret);
    CaretListener caret = event -> following.request();
    ITextListener edits = event -> reading.schedule(DELAY_MILLIS);
    StyledText widget = text.getTextWidget();
    widget.addCaretListener(caret);
    text.addTextListener(edits);
    getControl()
        .addListener(
            SWT.Dispose,
            event -> {
              reading.cancel();
              text.removeTextListener(edits);
              if (!widget.isDisposed()) {
                widget.removeCaretListener(caret);
              }
            });
  }

  private void followCaret() {
    if (text.getTextWidget() != null) {
      List<Heading> path = Heading.pathTo(headings, text.getSelectedRange().x);
      link(
          () ->
              getTreeViewer()
                  .setSelection(
                      path.isEmpty()
                          ? TreeSelection.EMPTY
                          : new TreeSelection(new TreePath(path.toArray())),
                      true));
    }
  }

  /** Changes the tree without moving the caret in turn. */
  private void link(Runnable change) {
    isLinking = true;
    try {
      change.run();
    } finally {
      isLinking = false;
    }
  }

  @Override
  public void selectionChanged(SelectionChangedEvent event) {
    if (!isLinking && event.getStructuredSelection().getFirstElement() instanceof Heading heading) {
      if (editor.getSite() instanceof MultiPageEditorSite site) {
        site.getMultiPageEditor().setActiveEditor(editor);
      }
      editor.selectAndReveal(heading.start(), 0);
    }
  }

  private static final class Content implements ITreeContentProvider {
    @Override
    public Object[] getElements(Object input) {
      return ((List<?>) input).toArray();
    }

    @Override
    public Object[] getChildren(Object row) {
      return ((Heading) row).children().toArray();
    }

    @Override
    public Object getParent(Object row) {
      return null;
    }

    @Override
    public boolean hasChildren(Object row) {
      return !((Heading) row).children().isEmpty();
    }
  }
}
