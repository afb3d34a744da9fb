package org.kilneda.formats.internal.xml;

import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Makes comments well-formed. XML forbids {@code --} in one, but VPR does not. */
final class Comments {
  /** A comment, whose text is group 1, or markup in which {@code <!--} starts no comment. */
  private static final Pattern MARKUP =
      Pattern.compile(
          "<(?:!--(.*?)(?=-->|\\z)|!\\[CDATA\\[.*?(?:]]>|\\z)|\\?.*?(?:\\?>|\\z))", Pattern.DOTALL);

  private static final Pattern FORBIDDEN_DASH = Pattern.compile("-(?=-|\\z)");

  private Comments() {}

  /** Returns a document with a blank after each dash that XML forbids in a comment. */
  static String wellFormedIn(String document) {
    return MARKUP.matcher(document).replaceAll(markup -> Matcher.quoteReplacement(mended(markup)));
  }

  private static String mended(MatchResult markup) {
    String comment = markup.group(1);
    return comment == null
        ? markup.group()
        : "<!--" + FORBIDDEN_DASH.matcher(comment).replaceAll("- ");
  }
}
