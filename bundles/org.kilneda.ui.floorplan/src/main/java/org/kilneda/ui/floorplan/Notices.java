package org.kilneda.ui.floorplan;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.eclipse.ui.IEditorPart;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.diagnostic.Severity;
import org.kilneda.flow.Floorplanner;
import org.kilneda.flow.InputRole;
import org.kilneda.launch.DesignState;
import org.kilneda.ui.Failures;
import org.kilneda.ui.Navigation;
import org.kilneda.ui.floorplan.edit.Draft;

/**
 * Decides what the line below the canvas says: why an edit was refused, that the file has changed
 * or cannot be read, or what a run would object to.
 */
final class Notices {
  private final ProblemBanner banner;
  private final Draft draft;
  private final DirectiveFile file;
  private final IEditorPart editor;
  private boolean isOutdated;

  Notices(ProblemBanner banner, Draft draft, DirectiveFile file, IEditorPart editor) {
    this.banner = banner;
    this.draft = draft;
    this.file = file;
    this.editor = editor;
  }

  /** Loads directives that have changed on disk or, if there are unsaved edits, offers to. */
  void compareWithDisk() {
    DesignState state = draft.scene().state();
    boolean differs = file.differsFrom(state);
    if (differs && !editor.isDirty()) {
      file.read(state);
    } else if (differs != isOutdated) {
      isOutdated = differs;
      update();
    }
  }

  /** Shows why an edit was refused or, if that is empty, what else is wrong. */
  void refuse(String reason) {
    if (reason.isEmpty()) {
      update();
    } else {
      banner.show(reason, Map.of("Dismiss", this::update));
    }
  }

  void saved() {
    isOutdated = false;
    update();
  }

  void update() {
    if (!draft.isReady()) {
      return;
    }
    DesignState state = draft.scene().state();
    Optional<Path> path = state.request().input(InputRole.CONSTRAINTS);
    if (!state.session().file().exists()) {
      banner.show("The design is gone. Saving writes only its directives.", Map.of());
    } else if (isOutdated && editor.isDirty()) {
      banner.show(
          "The directives have changed on disk.",
          Map.of(
              "Keep my edits",
              () -> settle(false),
              "Load them, dropping my edits",
              () -> settle(true)));
    } else if (file.trouble().isPresent() && path.isPresent()) {
      banner.show(
          file.trouble().get(),
          Map.of(
              "Open the file",
              () -> Navigation.openSource(editor.getSite().getPage(), Location.of(path.get()))));
    } else {
      banner.show(
          draft.problems().stream()
              .map(Floorplanner.Problem::diagnostic)
              .filter(problem -> problem.severity() == Severity.ERROR)
              .map(Diagnostic::sentences)
              .findFirst()
              .orElse(""),
          Map.of());
    }
  }

  private void settle(boolean loads) {
    DesignState state = draft.scene().state();
    isOutdated = false;
    if (loads) {
      file.read(state);
    } else {
      Failures.attempt("Keep Edits", () -> file.acknowledge(state));
      update();
    }
  }
}
