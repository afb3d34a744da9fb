package org.kilneda.ui.assist;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;

/**
 * Explains the word under the pointer, below any problem that is marked there. Eclipse asks in the
 * background.
 */
record WordHover(Language language, ITextHover problems) implements ITextHover {
  @Override
  public IRegion getHoverRegion(ITextViewer viewer, int offset) {
    return new Region(offset, 1);
  }

  @Override
  @SuppressWarnings("deprecation") // The interface has no other method for plain text.
  public String getHoverInfo(ITextViewer viewer, IRegion region) {
    String text = viewer.getDocument().get();
    int offset = region.getOffset();
    Optional<String> meaning =
        offset < text.length() ? language.explain(text, offset) : Optional.empty();
    return Stream.concat(Stream.ofNullable(problems.getHoverInfo(viewer, region)), meaning.stream())
        .reduce((problem, word) -> problem + "\n\n" + word)
        .map(WordHover::wrapped)
        .orElse(null);
  }

  /** Breaks long lines, which Eclipse's pop-ups would cut off. */
  static String wrapped(String text) {
    return text.replaceAll("(?m)(?:^|\\G)(.{45,}?\\S) ", "$1\n");
  }
}
