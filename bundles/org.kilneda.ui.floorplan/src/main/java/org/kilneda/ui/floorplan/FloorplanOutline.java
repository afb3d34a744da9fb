package org.kilneda.ui.floorplan;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.Page;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.kilneda.core.diagnostic.Severity;
import org.kilneda.core.floorplan.CarryChain;
import org.kilneda.model.floorplan.Directive;
import org.kilneda.ui.VirtualTableViewer;
import org.kilneda.ui.floorplan.edit.ChainElement;
import org.kilneda.ui.floorplan.edit.Draft;
import org.kilneda.ui.floorplan.edit.Kind;
import org.kilneda.ui.floorplan.edit.Mark;
import org.kilneda.ui.floorplan.edit.Parts;
import org.kilneda.ui.floorplan.parts.FloorplanIcons;
import org.kilneda.ui.floorplan.parts.Sheet;
import org.kilneda.ui.floorplan.scene.Thumbnail;
import org.kilneda.ui.selection.Counts;
import org.kilneda.ui.selection.Element;

/** The Outline view: a thumbnail of the device, and the list of directives and carry chains. */
final class FloorplanOutline extends Page implements IContentOutlinePage {
  private final Sheet sheet;
  private final EditActions actions;
  private final Runnable refresher = this::refresh;
  private final ISelectionChangedListener follower = event -> follow();
  private SashForm sash;
  private TableViewer list;
  private boolean isFollowing;

  FloorplanOutline(Sheet sheet, EditActions actions) {
    this.sheet = sheet;
    this.actions = actions;
  }

  @Override
  public void createControl(Composite parent) {
    sash = new SashForm(parent, SWT.VERTICAL);
    new Thumbnail(sash, sheet.picture());
    list = new VirtualTableViewer(sash, SWT.MULTI);
    sheet.deselectOnEscape(list.getControl());
    list.setUseHashlookup(true);
    list.setContentProvider(ArrayContentProvider.getInstance());
    ResourceManager images = new LocalResourceManager(JFaceResources.getResources(), sash);
    list.setLabelProvider(
        LabelProvider.createTextImageProvider(row -> labelOf(row), row -> images.get(iconOf(row))));
    list.addSelectionChangedListener(event -> selectRows());
    sash.setWeights(1, 1);
    MenuManager menu =
        new FloorplanMenu(sheet, getSite().getPage()).installOn(list.getControl(), actions.all());
    getSite().registerContextMenu(FloorplanEditor.MENU, menu, sheet);
    for (IAction action : actions.all()) {
      getSite().getActionBars().setGlobalActionHandler(action.getId(), action);
    }
    sheet.addDraftListener(refresher);
    sheet.addSelectionChangedListener(follower);
    refresh();
  }

  private String labelOf(Object row) {
    if (row instanceof Directive directive) {
      return directive.getName()
          + "   "
          + Kind.of(directive).noun()
          + ", "
          + Counts.of(sheet.draft().atomsHeldBy(directive).length, "atom");
    }
    ChainElement chain = new ChainElement(sheet.draft().scene().state(), (CarryChain) row);
    return "chain of " + chain.note() + "   " + chain.name();
  }

  private ImageDescriptor iconOf(Object row) {
    if (!(row instanceof Directive directive)) {
      return FloorplanIcons.CHAIN.descriptor();
    }
    return sheet
        .draft()
        .problemWith(directive)
        .map(
            problem ->
                problem.severity() == Severity.ERROR
                    ? ISharedImages.IMG_OBJS_ERROR_TSK
                    : ISharedImages.IMG_OBJS_WARN_TSK)
        .map(PlatformUI.getWorkbench().getSharedImages()::getImageDescriptor)
        .orElse(FloorplanIcons.of(Kind.of(directive)).descriptor());
  }

  private void refresh() {
    Draft draft = sheet.draft();
    if (draft.isReady()) {
      List<Object> rows = new ArrayList<>(Parts.directives(draft.floorplan()));
      rows.addAll(draft.planner().chains());
      quietly(() -> list.setInput(rows));
    }
  }

  private void follow() {
    Stream<Object> marks =
        sheet.selectedMarks().stream()
            .map(mark -> mark.directive().<Object>map(one -> one).orElse(mark.model()));
    Stream<Object> chains =
        sheet.selectedElements().stream()
            .filter(ChainElement.class::isInstance)
            .map(chain -> ((ChainElement) chain).chain());
    List<Object> rows = Stream.concat(marks, chains).distinct().toList();
    quietly(() -> list.setSelection(new StructuredSelection(rows), true));
  }

  private void quietly(Runnable change) {
    if (!isFollowing) {
      isFollowing = true;
      try {
        change.run();
      } finally {
        isFollowing = false;
      }
    }
  }

  private void selectRows() {
    quietly(
        () -> {
          List<?> rows = list.getStructuredSelection().toList();
          List<Mark> marks =
              sheet.visibleMarks().stream()
                  .filter(
                      mark ->
                          rows.contains(
                              mark.directive().<Object>map(one -> one).orElse(mark.model())))
                  .toList();
          if (marks.isEmpty()) {
            sheet.select(
                rows.stream()
                    .filter(CarryChain.class::isInstance)
                    .<Element>map(
                        chain ->
                            new ChainElement(sheet.draft().scene().state(), (CarryChain) chain))
                    .toList());
          } else {
            sheet.selectMarks(marks);
          }
          sheet.revealSelection();
        });
  }

  @Override
  public Control getControl() {
    return sash;
  }

  @Override
  public void setFocus() {
    list.getControl().setFocus();
  }

  @Override
  public ISelection getSelection() {
    return sheet.getSelection();
  }

  @Override
  public void setSelection(ISelection selection) {
    sheet.setSelection(selection);
  }

  @Override
  public void addSelectionChangedListener(ISelectionChangedListener listener) {
    sheet.addSelectionChangedListener(listener);
  }

  @Override
  public void removeSelectionChangedListener(ISelectionChangedListener listener) {
    sheet.removeSelectionChangedListener(listener);
  }

  @Override
  public void dispose() {
    sheet.removeDraftListener(refresher);
    sheet.removeSelectionChangedListener(follower);
    super.dispose();
  }
}
