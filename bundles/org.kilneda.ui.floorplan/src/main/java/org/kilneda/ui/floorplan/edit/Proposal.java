package org.kilneda.ui.floorplan.edit;

import java.util.List;
import java.util.Optional;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.commands.UnexecutableCommand;
import org.kilneda.core.device.Region;

/**
 * An edit that the user is about to make.
 *
 * @param area the tiles that it is about
 * @param note what it would do, or why it cannot be done
 * @param command empty if it is refused
 * @param shares for each of the last lines of the note, how much of its resource is needed
 */
public record Proposal(
    List<Region.Rectangle> area, String note, Optional<Command> command, List<Double> shares) {
  Proposal(List<Region.Rectangle> area, String note, Optional<Command> command) {
    this(area, note, command, List.of());
  }

  /** Returns this with a bar for each type of site, if its note ends with the room's figures. */
  Proposal showing(Room room) {
    return note.endsWith(room.note()) ? new Proposal(area, note, command, room.shares()) : this;
  }

  public static Proposal refusal(List<Region.Rectangle> area, String reason) {
    return new Proposal(area, reason, Optional.empty());
  }

  /** Returns a proposal that only tells the user something about some tiles. */
  public static Proposal remark(Region.Rectangle tiles, String note) {
    return new Proposal(List.of(tiles), note, Optional.of(UnexecutableCommand.INSTANCE));
  }

  /** Returns the note as one line. */
  public String line() {
    return note.replace(".\n", ". ").replace("\n", "; ");
  }

  public boolean isLegal() {
    return command.isPresent();
  }
}
