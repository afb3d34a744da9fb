package org.kilneda.ui.schematic.diagram;

import org.eclipse.ui.IMemento;
import org.kilneda.launch.DesignState;

/**
 * What a view draws. It goes by names, so it can be drawn again after another run or a restart. It
 * never changes, so any thread may read it.
 */
public interface Subject {
  /** Draws it as it is in one state of its design. For jobs only, since layout takes a while. */
  Diagram draw(DesignState state);

  void save(IMemento memento);
}
