package org.kilneda.workbench.tests.floorplan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filebuffers.LocationKind;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.model.IProcess;
import org.eclipse.jface.text.IDocument;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Item;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.part.MultiPageEditorPart;
import org.eclipse.ui.texteditor.ITextEditor;
import org.kilneda.flow.Floorplans;
import org.kilneda.launch.DesignSession;
import org.kilneda.launch.WorkspaceFiles;
import org.kilneda.launch.run.Execution;
import org.kilneda.ui.ActiveDesign;
import org.kilneda.ui.DesignStatus;
import org.kilneda.ui.Theme;
import org.kilneda.ui.floorplan.parts.Sheet;
import org.kilneda.ui.views.RunsView;
import org.kilneda.workbench.tests.driver.Projects;
import org.kilneda.workbench.tests.driver.Themes;
import org.kilneda.workbench.tests.driver.Ui;
import org.kilneda.workbench.tests.driver.Widgets;
import org.kilneda.workbench.tests.driver.Wizards;

/**
 * Works on one design in an order that no one would plan, and often without waiting. Each edit adds
 * a comment or a reserved region, and all of them must stay.
 */
final class RandomUser {
  private static final String DESIGN = "kiln";
  private static final String SDC = "sdc";
  private static final String DIRECTIVES = "xml";
  private static final List<String> EDITED = List.of(DESIGN, SDC, DIRECTIVES);
  private static final String COMMENT = "# an edit\n";
  private static final int SIDE = 12;

  @FunctionalInterface
  private interface Deed {
    void perform() throws Exception;
  }

  private record Step(String name, int weight, Deed deed) {}

  private final Random random;
  private final Ledger ledger;
  private final List<Step> steps =
      List.of(
          new Step("open", 6, () -> open(any(EDITED))),
          new Step("close", 2, this::close),
          new Step("select", 10, this::select),
          new Step("run", 4, this::run),
          new Step("cancel", 2, this::cancel),
          new Step("edit", 8, () -> edit(any(EDITED))),
          new Step("undo", 3, this::undo),
          new Step("save", 3, () -> Ui.page().saveAllEditors(false)),
          new Step("rename", 4, this::rename),
          new Step("delete", 1, this::delete),
          new Step("theme", 1, this::switchTheme),
          new Step("reopen", 3, this::reopenRun));

  /** Checks that a restart has brought back the design as it was on show. */
  RandomUser(Random random, Ledger ledger) throws Exception {
    this.random = random;
    this.ledger = ledger;
    if (ledger.status().isEmpty()) {
      begin();
    } else {
      assertEquals(ledger.status().get(), status());
    }
  }

  private void begin() throws Exception {
    IFile design = Wizards.example("counter");
    Projects.write(Projects.beside(design, "a.sdc"), "create_clock -period 1 clk\n");
    Projects.write(Projects.beside(design, "a.xml"), "<vpr_constraints>\n</vpr_constraints>\n");
    Projects.write(
        design,
        "version = 1\ncircuit = counter.blif\nsdc = a.sdc\nconstraints = a.xml\ngrid = "
            + SIDE
            + "x"
            + SIDE
            + "\n");
    EDITED.forEach(extension -> ledger.set(extension, 0));
  }

  void step() throws Exception {
    Step step =
        any(steps.stream().flatMap(one -> Collections.nCopies(one.weight, one).stream()).toList());
    System.out.println(ledger.steps() + ": " + step.name);
    step.deed.perform();
    ledger.step();
    Ui.flush();
    if (random.nextBoolean()) {
      check();
    }
  }

  void leave() throws Exception {
    Ui.page().saveAllEditors(false);
    check();
    ledger.save(status());
  }

  private void check() throws Exception {
    Ui.settle();
    for (String extension : EDITED) {
      assertEquals(ledger.count(extension), editsIn(extension), "the edits of " + file(extension));
    }
  }

  private String status() throws PartInitException {
    Ui.view(RunsView.ID);
    Ui.settle();
    DesignSession design = ActiveDesign.of(Ui.window()).get().orElseThrow();
    assertEquals(List.of(), design.errors());
    return design.file() + ": " + DesignStatus.of(design).text();
  }

  private <T> T any(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static IFile file(String extension) {
    List<IFile> files =
        WorkspaceFiles.find(WorkspaceFiles.root(), name -> name.endsWith("." + extension));
    assertEquals(1, files.size(), () -> files + " of type " + extension);
    return files.get(0);
  }

  /** Counts in the editor that holds a file, or else on disk. */
  private static int editsIn(String extension) throws IOException {
    String text = Projects.read(file(extension));
    for (IEditorPart editor : Ui.page().getDirtyEditors()) {
      Sheet sheet = editor.getAdapter(Sheet.class);
      if (sheet != null && extension.equals(DIRECTIVES)) {
        text = Floorplans.write(sheet.draft().floorplan());
      }
    }
    ITextFileBuffer buffer =
        FileBuffers.getTextFileBufferManager()
            .getTextFileBuffer(file(extension).getFullPath(), LocationKind.IFILE);
    text = buffer != null && buffer.isDirty() ? buffer.getDocument().get() : text;
    return text.split(extension.equals(DIRECTIVES) ? "<reserved_region " : COMMENT, -1).length - 1;
  }

  private static IEditorPart open(String extension) throws PartInitException {
    IEditorPart editor =
        IDE.openEditor(Ui.page(), file(extension.equals(DIRECTIVES) ? DESIGN : extension));
    Ui.flush();
    return extension.equals(DIRECTIVES) ? Hand.open().editor() : editor;
  }

  private void close() {
    List<IEditorReference> editors = List.of(Ui.page().getEditorReferences());
    if (!editors.isEmpty()) {
      Ui.page().closeEditors(new IEditorReference[] {any(editors)}, true);
    }
  }

  /** Shows one of Kiln's views, and selects one of its rows. */
  private void select() throws PartInitException {
    List<String> views = new ArrayList<>(Ui.kilnViews());
    Collections.addAll(views, IPageLayout.ID_PROP_SHEET, IPageLayout.ID_OUTLINE);
    Composite view = Ui.view(any(views));
    List<Item> rows = new ArrayList<>();
    Widgets.all(view, Table.class).forEach(table -> rows.addAll(List.of(table.getItems())));
    Widgets.all(view, Tree.class).forEach(tree -> rows.addAll(List.of(tree.getItems())));
    if (!rows.isEmpty()) {
      Widgets.select(any(rows));
    }
  }

  private IProcess run() throws PartInitException {
    open(DESIGN);
    return Projects.launch(
        () -> Widgets.choose(Ui.window().getShell().getMenuBar(), "Kiln", "Run Design"));
  }

  private void cancel() throws CoreException {
    IProcess run = run();
    run.terminate();
    assertNotEquals(Execution.DEFECT, Projects.finish(run));
  }

  private void edit(String extension) throws Exception {
    IEditorPart editor = open(extension);
    if (extension.equals(DIRECTIVES)) {
      Hand hand = Hand.onActiveEditor();
      hand.press(SWT.ESC, SWT.NONE);
      hand.choose("New Reserved Region");
    } else {
      ITextEditor text = Adapters.adapt(editor, ITextEditor.class);
      if (editor instanceof MultiPageEditorPart pages) {
        pages.setActiveEditor(text);
      }
      IDocument document = text.getDocumentProvider().getDocument(text.getEditorInput());
      document.replace(0, 0, COMMENT);
    }
    ledger.set(extension, ledger.count(extension) + 1);
  }

  private void undo() throws Exception {
    String extension = any(EDITED);
    edit(extension);
    Ui.flush();
    Ui.window()
        .getService(IHandlerService.class)
        .executeCommand(ActionFactory.UNDO.getCommandId(), null);
    ledger.set(extension, ledger.count(extension) - 1);
  }

  private void rename() throws CoreException {
    String extension = any(List.of(DESIGN, SDC, DIRECTIVES, "blif", ""));
    IResource old = extension.isEmpty() ? file(DESIGN).getProject() : file(extension);
    String name = "n" + ledger.steps() + (extension.isEmpty() ? "" : "." + extension);
    System.out.println("  " + old.getName() + " to " + name);
    old.move(old.getFullPath().removeLastSegments(1).append(name), true, null);
  }

  /** Deletes the results, or else the whole project, and starts again. */
  private void delete() throws Exception {
    IProject project = file(DESIGN).getProject();
    if (random.nextBoolean()) {
      for (IResource member : project.members()) {
        if (member instanceof IFolder) {
          member.delete(true, null);
        }
      }
    } else {
      project.delete(true, true, null);
      Ui.settle();
      Ui.page().closeAllEditors(false);
      begin();
    }
  }

  private void switchTheme() {
    Themes.set(!Theme.isDark(Ui.window().getShell()));
  }

  private void reopenRun() throws PartInitException {
    Table runs = Widgets.first(Ui.view(RunsView.ID), Table.class);
    Ui.settle();
    if (runs.getItemCount() > 1) {
      Widgets.select(runs.getItem(random.nextInt(runs.getItemCount() - 1)));
      Widgets.choose(runs.getMenu(), any(List.of("Open", "Compare")));
    }
  }
}
