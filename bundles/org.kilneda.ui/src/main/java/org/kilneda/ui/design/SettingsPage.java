package org.kilneda.ui.design;

import java.util.Optional;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.forms.IManagedForm;
import org.eclipse.ui.forms.editor.FormPage;
import org.eclipse.ui.forms.events.IHyperlinkListener;
import org.eclipse.ui.forms.widgets.ExpandableComposite;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.eclipse.ui.forms.widgets.ImageHyperlink;
import org.eclipse.ui.forms.widgets.ScrolledForm;
import org.eclipse.ui.forms.widgets.Section;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.launch.DesignEdits;
import org.kilneda.ui.Icons;
import org.kilneda.ui.UiTask;
import org.kilneda.ui.fields.Field;

/** A form that shows the text of a {@link SettingsEditor}, and changes it. */
abstract class SettingsPage extends FormPage {
  private final SettingsEditor editor;
  private final String heading;
  private final Icons icon;
  private boolean isWriting;

  SettingsPage(SettingsEditor editor, String tab, String heading, Icons icon) {
    super(editor, "form", tab);
    this.editor = editor;
    this.heading = heading;
    this.icon = icon;
  }

  /** Fills a body that has a grid layout of one column. */
  abstract void fill(Composite body);

  /** Shows the text, which something other than this form has changed. */
  abstract void read();

  /** Brings the message in the heading up to date. */
  abstract void showMessage();

  @Override
  protected final void createFormContent(IManagedForm managed) {
    ScrolledForm form = managed.getForm();
    form.setText(LegacyActionTools.escapeMnemonics(heading));
    form.setImage(icon.image());
    managed.getToolkit().decorateFormHeading(form.getForm());
    GridLayoutFactory.swtDefaults().applyTo(form.getBody());
    fill(form.getBody());
    followText(form);
    read();
  }

  private void followText(Control form) {
    UiTask reading = new UiTask(form, this::read);
    IDocumentListener listener =
        new IDocumentListener() {
          @Override
          public void documentAboutToBeChanged(DocumentEvent event) {
            // Only the outcome matters.
          }

          @Override
          public void documentChanged(DocumentEvent event) {
            if (!isWriting) {
              reading.request();
            }
          }
        };
    IDocument document = editor.document();
    document.addDocumentListener(listener);
    form.addListener(SWT.Dispose, event -> document.removeDocumentListener(listener));
  }

  final String text() {
    return editor.document().get();
  }

  final void replaceText(String text) {
    isWriting = true;
    try {
      DesignEdits.replace(editor.document(), text);
    } finally {
      isWriting = false;
    }
    showMessage();
  }

  /** Adds a section that can be folded, and returns its grid for {@link Field}s. */
  final Composite section(String title, boolean isOpen) {
    FormToolkit toolkit = getManagedForm().getToolkit();
    Section section =
        toolkit.createSection(
            getManagedForm().getForm().getBody(),
            ExpandableComposite.TITLE_BAR
                | ExpandableComposite.TWISTIE
                | (isOpen ? ExpandableComposite.EXPANDED : 0));
    section.setText(LegacyActionTools.escapeMnemonics(title));
    GridDataFactory.fillDefaults().grab(true, false).applyTo(section);
    Composite grid = Field.grid(section);
    toolkit.adapt(grid);
    grid.setBackgroundMode(SWT.INHERIT_DEFAULT);
    section.setClient(grid);
    return grid;
  }

  final Composite linkRow(Composite body) {
    Composite row = getManagedForm().getToolkit().createComposite(body);
    RowLayoutFactory.swtDefaults().spacing(18).wrap(true).applyTo(row);
    GridDataFactory.fillDefaults().grab(true, false).hint(300, SWT.DEFAULT).applyTo(row);
    return row;
  }

  final void link(Composite row, Icons picture, String label, Runnable action) {
    ImageHyperlink link = getManagedForm().getToolkit().createImageHyperlink(row, SWT.NONE);
    link.setImage(picture.image());
    link.setText(label);
    link.addHyperlinkListener(IHyperlinkListener.linkActivatedAdapter(event -> action.run()));
  }

  final void showMessage(String text, int severity) {
    String message = LegacyActionTools.escapeMnemonics(text);
    ScrolledForm form = getManagedForm().getForm();
    // Setting it lays out the whole form.
    if (!message.equals(form.getMessage())) {
      form.setMessage(message, severity);
    }
  }

  /** Returns what a reader of the text refuses. */
  static Optional<String> problemOf(Runnable reader) {
    try {
      reader.run();
      return Optional.empty();
    } catch (InputException e) {
      Diagnostic first = e.diagnostics().get(0);
      int line = first.location().line();
      return Optional.of((line > 0 ? "Line " + line + " of the text: " : "") + first.sentences());
    }
  }
}
