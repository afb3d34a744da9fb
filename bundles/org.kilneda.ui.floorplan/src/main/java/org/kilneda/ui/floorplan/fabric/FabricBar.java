package org.kilneda.ui.floorplan.fabric;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.dialogs.ElementListSelectionDialog;
import org.kilneda.core.graph.RoutingGraph;
import org.kilneda.flow.FileSet;
import org.kilneda.flow.RunRequest;
import org.kilneda.formats.vpr.RoutingGraphWriter;
import org.kilneda.launch.Designs;
import org.kilneda.launch.WorkspaceFiles;
import org.kilneda.launch.run.LaunchSettings;
import org.kilneda.launch.run.Launches;
import org.kilneda.ui.Failures;

/**
 * The toolbar of the fabric editor: the size of device that is shown, and the actions on the
 * fabric.
 */
final class FabricBar {
  private static final List<Integer> PITCHES = List.of(60, 110, 200, 360);

  private final FabricEditor editor;
  private final Combo zoom;

  FabricBar(Composite parent, FabricEditor editor) {
    this.editor = editor;
    Composite bar = new Composite(parent, SWT.NONE);
    RowLayoutFactory.swtDefaults().center(true).spacing(6).applyTo(bar);
    GridDataFactory.fillDefaults().span(2, 1).grab(true, false).applyTo(bar);
    RoutingGraph graph = editor.draft().graph();
    Text grid = entry(bar, "Device:", graph.device().width() + "x" + graph.device().height());
    Text tracks = entry(bar, "Tracks:", Integer.toString(graph.channelWidth()));
    Runnable resize =
        () ->
            editor.attempt(
                () -> editor.draft().resize(grid.getText().strip(), tracks.getText().strip()));
    List.of(grid, tracks)
        .forEach(text -> text.addListener(SWT.DefaultSelection, event -> resize.run()));
    button(bar, "Show", resize);
    zoom = new Combo(bar, SWT.READ_ONLY);
    zoom.setItems("Small", "Medium", "Large", "Huge");
    zoom.select(1);
    zoom.addListener(SWT.Selection, event -> editor.redraw());
    button(bar, "Export Routing Graph", this::export)
        .setToolTipText("Write NAME.rr_graph.xml at this size, for VPR's --read_rr_graph");
    button(bar, "Run a Design...", this::run);
  }

  private static Text entry(Composite bar, String label, String text) {
    new Label(bar, SWT.NONE).setText(label);
    Text entry = new Text(bar, SWT.BORDER);
    entry.setLayoutData(new RowData(50, SWT.DEFAULT));
    entry.setText(text);
    return entry;
  }

  static Button button(Composite parent, String label, Runnable work) {
    Button button = new Button(parent, SWT.PUSH);
    button.setText(label);
    button.addListener(SWT.Selection, event -> work.run());
    return button;
  }

  int pitch() {
    return PITCHES.get(zoom.getSelectionIndex());
  }

  private void export() {
    Path xml = WorkspaceFiles.pathOf(editor.file());
    Path file = xml.resolveSibling(RunRequest.nameOf(xml) + ".rr_graph.xml");
    if (editor.save()) {
      editor.attempt(
          () -> {
            FileSet.write(
                file, List.of(xml), out -> RoutingGraphWriter.write(editor.draft().graph(), out));
            WorkspaceFiles.refresh(xml.getParent());
            editor.say("The routing graph is in " + file.getFileName() + ".");
          });
    }
  }

  private void run() {
    List<IFile> designs =
        WorkspaceFiles.find(
            WorkspaceFiles.root(), name -> Designs.isDesign(name) || Designs.isCircuit(name));
    ElementListSelectionDialog dialog =
        new ElementListSelectionDialog(
            zoom.getShell(),
            LabelProvider.createTextProvider(file -> ((IFile) file).getFullPath().toString()));
    dialog.setTitle("Run a Design");
    dialog.setMessage("The design or circuit to run on " + editor.file().getName() + ":");
    dialog.setEmptyListMessage("The workspace has none. Try File > New > Kiln Example.");
    dialog.setElements(designs.toArray());
    if (editor.save() && dialog.open() == Window.OK) {
      IFile design = (IFile) dialog.getFirstResult();
      LaunchSettings settings =
          LaunchSettings.of(design)
              .with(LaunchSettings.ARCHITECTURE, editor.file().getFullPath().toString());
      Failures.attempt(
          "Run a Design",
          () -> DebugUITools.launch(configurationOf(design, settings), ILaunchManager.RUN_MODE));
    }
  }

  private ILaunchConfiguration configurationOf(IFile design, LaunchSettings settings)
      throws CoreException {
    for (ILaunchConfiguration known : Launches.of(design)) {
      if (LaunchSettings.of(known)
          .get(LaunchSettings.ARCHITECTURE)
          .equals(settings.get(LaunchSettings.ARCHITECTURE))) {
        return known;
      }
    }
    return Launches.create(
        RunRequest.nameOf(Path.of(design.getName()))
            + " on "
            + RunRequest.nameOf(Path.of(editor.file().getName())),
        settings);
  }
}
