package org.kilneda.ui.assist;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.kilneda.launch.DesignState;
import org.kilneda.launch.Designs;
import org.kilneda.ui.ActiveDesign;
import org.kilneda.ui.selection.Counts;

/** The file in an editor, and the design that gives its names a meaning. */
record DesignContext(Supplier<Optional<IFile>> file, ActiveDesign active) {
  private static final int LISTED = 8;

  /**
   * Returns the state of the design that uses the file, or else of the only one beside it. It may
   * wait for that to load.
   */
  Optional<DesignState> state() {
    return file.get()
        .flatMap(own -> active.owning(own).or(() -> Designs.owning(own.getParent())))
        .flatMap(design -> design.state().or(() -> design.await(new NullProgressMonitor())));
  }

  /**
   * Says how many objects of a kind there are, such as "2 ports", and lists the first below that.
   */
  static String listing(String noun, List<String> names) {
    return Counts.of(names.size(), noun)
        + ":"
        + names.stream().limit(LISTED).map(name -> "\n    " + name).collect(Collectors.joining())
        + (names.size() > LISTED ? "\n    and " + (names.size() - LISTED) + " more" : "");
  }
}
