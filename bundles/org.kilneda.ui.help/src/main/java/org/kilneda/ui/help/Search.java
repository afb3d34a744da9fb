package org.kilneda.ui.help;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.node.Document;
import org.commonmark.node.Heading;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;

/** Finds the sections of the manual that have all words of a query, and lists them as a page. */
final class Search {
  private static final int MAX_RESULTS = 40;
  private static final int EXCERPT_LENGTH = 180;

  /** A word in a title counts as much as this many in the text. */
  private static final int TITLE_WEIGHT = 10;

  /** A heading and the text up to the next one. */
  private record Section(String link, String title, StringBuilder text) {
    /** Returns 0 if a word is missing. Repeats count ever less, or long sections would win. */
    double scoreFor(List<Pattern> words) {
      double score = 1;
      for (Pattern word : words) {
        score *= Math.log1p(TITLE_WEIGHT * count(word, title) + count(word, text));
      }
      return score;
    }

    private static long count(Pattern word, CharSequence within) {
      return word.matcher(within).results().count();
    }

    /** Returns whole words around the first match. */
    String excerptFor(Pattern word) {
      Matcher match = word.matcher(text);
      int middle = match.find() ? match.start() : 0;
      int start = text.lastIndexOf(" ", middle - EXCERPT_LENGTH / 3) + 1;
      int end = text.indexOf(" ", start + EXCERPT_LENGTH);
      return (start > 0 ? "… " : "")
          + (end < 0 ? text.substring(start) : text.substring(start, end) + " …");
    }
  }

  private record Hit(Section section, double score) {}

  /** The manual is read once, by the first search. */
  private static final List<Section> SECTIONS =
      Manual.pages().stream().flatMap(page -> sectionsOf(page).stream()).toList();

  private Search() {}

  static Node resultsOf(Address search) {
    List<Pattern> words = search.words();
    List<Section> found =
        SECTIONS.stream()
            .map(section -> new Hit(section, section.scoreFor(words)))
            .filter(hit -> hit.score() > 0)
            .sorted(Comparator.comparingDouble(Hit::score).reversed())
            .map(Hit::section)
            .toList();
    Heading heading = new Heading();
    heading.setLevel(1);
    Node page = new Document();
    page.appendChild(withText(heading, "Search"));
    page.appendChild(withText(new Paragraph(), countOf(found.size(), search.query())));
    for (Section section : found.subList(0, Math.min(MAX_RESULTS, found.size()))) {
      Heading title = new Heading();
      title.setLevel(4);
      title.appendChild(withText(new Link(section.link(), null), section.title()));
      page.appendChild(title);
      page.appendChild(withText(new Paragraph(), section.excerptFor(words.get(0))));
    }
    return page;
  }

  private static String countOf(int count, String query) {
    String subject =
        count == 0 ? "No section has" : count == 1 ? "One section has" : count + " sections have";
    return "%s \"%s\".".formatted(subject, query)
        + (count > MAX_RESULTS ? " These are the best " + MAX_RESULTS + "." : "");
  }

  private static Node withText(Node parent, String text) {
    parent.appendChild(new org.commonmark.node.Text(text));
    return parent;
  }

  private static List<Section> sectionsOf(String page) {
    List<Section> sections = new ArrayList<>();
    StringBuilder text = new StringBuilder();
    for (Node node : Page.treeOf(Manual.parse(page)).toList()) {
      if (node instanceof Heading heading) {
        String above = sections.isEmpty() ? "" : sections.get(0).title() + " › ";
        text = new StringBuilder();
        sections.add(
            new Section(page + "#" + Page.anchorOf(heading), above + Span.textOf(heading), text));
      } else if (node instanceof Paragraph || node instanceof TableCell) {
        text.append(Span.textOf(node)).append(' ');
      } else {
        text.append(Page.codeOf(node).orElse("").replaceAll("\\s+", " "));
      }
    }
    return sections;
  }
}
