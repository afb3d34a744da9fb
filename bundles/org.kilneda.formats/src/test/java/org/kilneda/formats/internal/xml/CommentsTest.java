package org.kilneda.formats.internal.xml;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** Comments that VPR accepts and XML does not. */
class CommentsTest {
  @Test
  void partsDashesInCommentsAndKeepsTheRest() {
    assertThat(Comments.wellFormedIn("<a b=\"--\"><!-- x-y --z $1\n---><!----></a>"))
        .isEqualTo("<a b=\"--\"><!-- x-y - -z $1\n- --><!----></a>");
  }

  @Test
  void leavesWhatOnlyLooksLikeAComment() {
    String document = "<?note <!-- -- ?><a><![CDATA[<!-- a--b -->]]></a>";

    assertThat(Comments.wellFormedIn(document)).isEqualTo(document);
  }
}
