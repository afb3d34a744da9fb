package org.kilneda.ui.assist;

import java.util.Locale;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.text.DefaultInformationControl;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ContentAssistant;
import org.eclipse.jface.text.contentassist.IContentAssistant;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.ide.ResourceUtil;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.kilneda.launch.DesignFiles;
import org.kilneda.ui.ActiveDesign;

/** The content assist, the hover and the outline of one text editor, whatever file it holds. */
public final class Assistance {

  private final ITextEditor editor;
  private final DesignContext context;

  public Assistance(ITextEditor editor) {
    this.editor = editor;
    context =
        new DesignContext(
            () -> Optional.ofNullable(ResourceUtil.getFile(editor.getEditorInput())),
            ActiveDesign.of(editor.getSite().getWorkbenchWindow()));
  }

  private Optional<Language> language() {
    // An editor that is closed has no input.
    String name =
        Optional.ofNullable(editor.getEditorInput())
            .map(IEditorInput::getName)
            .orElse("")
            .toLowerCase(Locale.ROOT);
    return Optional.ofNullable(
        switch (name.substring(name.lastIndexOf('.') + 1)) {
          case "kiln" -> new DesignLanguage(context);
          case "sdc", "tcl" -> new SdcLanguage(context);
          case "xml" -> holdsDirectives() ? new DirectiveLanguage(context) : null;
          default -> null;
        });
  }

  /** A file with no element yet may become directives. */
  private boolean holdsDirectives() {
    return context
        .file()
        .get()
        .map(IFile::getLocation)
        .map(location -> DesignFiles.rootElementOf(location.toPath()))
        .filter(root -> root.isEmpty() || root.equals(DirectiveGrammar.ROOT))
        .isPresent();
  }

  public Optional<IContentAssistant> contentAssistant() {
    return language()
        .map(
            language -> {
              ContentAssistant assistant = new ContentAssistant(true);
              ProposalComputer computer = new ProposalComputer(language);
              assistant.setContentAssistProcessor(computer, IDocument.DEFAULT_CONTENT_TYPE);
              assistant.addCompletionListener(computer);
              assistant.setInformationControlCreator(DefaultInformationControl::new);
              return assistant;
            });
  }

  /** Returns a hover that says what another does of problems, and then what a word is. */
  public ITextHover hover(ITextHover problems) {
    return language()
        .<ITextHover>map(language -> new WordHover(language, problems))
        .orElse(problems);
  }

  public Optional<IContentOutlinePage> outline(ITextViewer viewer) {
    return language().map(language -> new OutlinePage(editor, viewer, this::language));
  }
}
