package org.kilneda.ui.help;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.commonmark.node.Document;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.PaintObjectEvent;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GlyphMetrics;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.kilneda.ui.Theme;
import org.kilneda.ui.help.Typesetter.Line;

/** Shows a page in a text widget, which needs no web browser, and follows clicks on its links. */
final class PageViewer {
  private static final int MARGIN = 12;

  private static final int RESIZE_DELAY_MILLIS = 80;

  private final StyledText text;
  private final Fonts fonts;
  private final Runnable refresh = this::refresh;
  private final Map<ImageData, Image> images = new HashMap<>();
  private Page page = new Page(new Document(), Map.of());
  private List<Pattern> words = List.of();
  private List<Line> lines = List.of();
  private int width;
  private boolean isDark;

  PageViewer(Composite parent, Consumer<String> follow) {
    text = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
    text.setMargins(MARGIN, 0, MARGIN, 0);
    text.setLineSpacing(2);
    text.setCaret(null);
    fonts = new Fonts(text);
    text.addListener(SWT.Dispose, event -> disposeImages());
    text.addPaintObjectListener(this::paintPicture);
    text.addListener(SWT.Resize, event -> refreshIfChanged());
    text.addListener(SWT.Paint, event -> refreshIfChanged());
    text.addListener(
        SWT.MouseMove,
        event ->
            text.setCursor(
                linkAt(event).isPresent() ? event.display.getSystemCursor(SWT.CURSOR_HAND) : null));
    text.addListener(
        SWT.MouseUp,
        event -> {
          if (event.button == 1 && text.getSelectionCount() == 0) {
            linkAt(event).ifPresent(follow);
          }
        });
  }

  StyledText control() {
    return text;
  }

  /** Shows a page from the address's heading, with the words of its query highlighted. */
  void show(Page next, Address address) {
    page = next;
    words = address.words();
    disposeImages();
    typeset();
    int heading =
        Math.max(0, lines.stream().map(line -> line.anchor).toList().indexOf(address.anchor()));
    text.setTopIndex(address.anchor().isEmpty() ? 0 : heading);
    if (!address.isSearch() && !words.isEmpty()) {
      revealWords(heading);
    }
  }

  /** Scrolls on, if need be, to the first line of a section that has the most of the words. */
  private void revealWords(int heading) {
    int best = heading;
    for (int i = heading + 1; i < lines.size() && lines.get(i).anchor.isEmpty(); i++) {
      best = wordsIn(i) > wordsIn(best) ? i : best;
    }
    if (text.getLinePixel(best + 1) > text.getClientArea().height) {
      text.setTopIndex(best);
    }
  }

  private long wordsIn(int line) {
    return words.stream().filter(word -> word.matcher(text.getLine(line)).find()).count();
  }

  /** Returns how far the page is scrolled, in a measure that does not depend on the width. */
  int position() {
    return (int) lines.stream().limit(text.getTopIndex()).filter(Line::isStart).count();
  }

  void scrollTo(int position) {
    IntStream.range(0, lines.size())
        .filter(i -> lines.get(i).isStart())
        .skip(position)
        .findFirst()
        .ifPresent(text::setTopIndex);
  }

  private int availableWidth() {
    return Math.max(1, text.getClientArea().width - 2 * MARGIN);
  }

  /** A change of theme sends no event, but it repaints. */
  private void refreshIfChanged() {
    if (width != availableWidth() || isDark != Theme.isDark(text)) {
      text.getDisplay().timerExec(RESIZE_DELAY_MILLIS, refresh);
    }
  }

  private void refresh() {
    if (!text.isDisposed()) {
      int position = position();
      typeset();
      scrollTo(position);
    }
  }

  private void typeset() {
    width = availableWidth();
    isDark = Theme.isDark(text);
    lines = Typesetter.linesOf(page, fonts, width);
    StringBuilder content = new StringBuilder();
    List<StyleRange> styles = new ArrayList<>();
    for (Line line : lines) {
      for (Span span : line.spans) {
        styles.add(styleOf(span, line, content.length()));
        content.append(span.text());
      }
      content.append('\n');
    }
    text.setText(content.toString());
    TextPresentation presentation = new TextPresentation();
    styles.stream().filter(style -> style.length > 0).forEach(presentation::addStyleRange);
    Color highlight = Theme.pick(text, 0xffe9a8, 0x5c4a14);
    words.stream()
        .flatMap(word -> word.matcher(content).results())
        .map(hit -> new StyleRange(hit.start(), hit.end() - hit.start(), null, highlight))
        .forEach(presentation::mergeStyleRange);
    TextPresentation.applyTextPresentation(presentation, text);
    for (int start = 0, end = 1; end <= lines.size(); end++) {
      if (end == lines.size() || !lines.get(end).isSetLike(lines.get(start))) {
        format(start, end - start);
        start = end;
      }
    }
  }

  private StyleRange styleOf(Span span, Line line, int offset) {
    StyleRange style =
        new StyleRange(offset, span.text().length(), Theme.pick(text, 0x1f2328, 0xe6e6e6), null);
    style.font = fonts.of(span, line.level);
    if (!span.link().isEmpty()) {
      style.foreground = Theme.good(text);
      style.underline = true;
      style.data = span.link();
    }
    if (line.picture != null) {
      int shown = Math.min(width, line.picture.width);
      style.metrics = new GlyphMetrics(line.picture.height * shown / line.picture.width, 0, shown);
    }
    return style;
  }

  /** Formats lines together, since each call lays all of its lines out again. */
  private void format(int start, int count) {
    Line first = lines.get(start);
    if (first.wrapIndent > 0) {
      text.setLineIndent(start, count, first.indent);
      text.setLineWrapIndent(start, count, first.wrapIndent);
    }
    if (first.tabStops != null) {
      text.setLineTabStops(start, count, first.tabStops);
    }
    for (int i = start; i < start + count; i++) {
      text.setLineVerticalIndent(i, lines.get(i).above);
      if (lines.get(i).isShaded) {
        text.setLineBackground(i, 1, Theme.pick(text, 0xe9ecf0, 0x2c3033));
      }
    }
  }

  private void paintPicture(PaintObjectEvent event) {
    ImageData picture = lines.get(text.getLineAtOffset(event.style.start)).picture;
    GlyphMetrics size = event.style.metrics;
    event.gc.setInterpolation(SWT.HIGH);
    event.gc.drawImage(
        images.computeIfAbsent(picture, same -> new Image(event.display, picture)),
        0,
        0,
        picture.width,
        picture.height,
        event.x,
        event.y + event.ascent - size.ascent,
        size.width,
        size.ascent);
  }

  private void disposeImages() {
    images.values().forEach(Image::dispose);
    images.clear();
  }

  private Optional<String> linkAt(Event mouse) {
    int offset = text.getOffsetAtPoint(new Point(mouse.x, mouse.y));
    return Optional.of(offset)
        .filter(found -> found >= 0 && found < text.getCharCount())
        .map(text::getStyleRangeAtOffset)
        .map(style -> (String) style.data);
  }
}
