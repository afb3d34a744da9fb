package org.kilneda.ui.floorplan.edit;

import org.eclipse.emf.ecore.change.ChangeDescription;
import org.eclipse.emf.ecore.change.util.ChangeRecorder;
import org.eclipse.gef.commands.Command;
import org.kilneda.model.floorplan.Floorplan;

/** Any change to the floorplan model. EMF records what it did, and that record undoes it. */
final class ModelCommand extends Command {
  private final Floorplan floorplan;
  private final Runnable change;
  private ChangeDescription record;

  ModelCommand(String label, Floorplan floorplan, Runnable change) {
    super(label);
    this.floorplan = floorplan;
    this.change = change;
  }

  @Override
  public void execute() {
    ChangeRecorder recorder = new ChangeRecorder(floorplan);
    try {
      change.run();
    } finally {
      record = recorder.endRecording();
      recorder.dispose();
    }
  }

  @Override
  public void undo() {
    record.applyAndReverse();
  }

  @Override
  public void redo() {
    record.applyAndReverse();
  }
}
