package org.kilneda.formats.internal.xml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.StringReader;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.formats.internal.InputFile;

/** The cursor and the writer, and that each undoes the other. */
class XmlTest {
  private static XmlCursor open(String text) {
    XmlCursor xml = XmlCursor.of("t.xml", new StringReader(text), DiagnosticSink.IGNORE);
    xml.root("a");
    return xml;
  }

  @Test
  void writesOneIndentedElementALine() {
    StringWriter text = new StringWriter();
    XmlWriter xml = new XmlWriter(text).comment("x--y").start("a").attribute("n", 2.0);
    xml.start("b").text("1 ").text("2").end().start("c").attribute("v", 0.1f).end().end();
    assertThat(text)
        .hasToString("<!-- x- -y -->\n<a n=\"2\">\n\t<b>1 2</b>\n\t<c v=\"0.1\"/>\n</a>\n");
  }

  @Test
  void awkwardNamesSurviveARoundTrip() {
    String name = "$a<b>&\"c\"'\t\r\n]]>größe";
    StringWriter text = new StringWriter();
    new XmlWriter(text).declaration().start("a").attribute("name", name).text(name).end();
    XmlCursor xml = XmlCursor.of(InputFile.ofText("t.xml", text.toString()), DiagnosticSink.IGNORE);
    xml.root("a");
    assertThat(xml.string("name")).isEqualTo(name);
    assertThat(xml.text()).isEqualTo(name);
  }

  @Test
  void skipsAWholeElementAndKnowsItsLine() {
    XmlCursor xml = open("<a>\n<b x='1'><b y='2'/>text</b>\n<c\n n=' -7 '/></a>");
    xml.nextChild("b");
    xml.skip();
    xml.nextChild("c");
    assertThat(xml.line()).isEqualTo(3);
    assertThat(xml.integer("n")).isEqualTo(-7);
    xml.end();
    assertThat(xml.nextChild()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "NaN", "Infinity", "1e999", "1f", "0x10", "1,5"})
  void onlyFiniteDecimalsAreNumbers(String value) {
    XmlCursor xml = open("<a v='" + value + "'/>");
    assertThatThrownBy(() -> xml.number("v")).hasMessageStartingWith("t.xml:1: error: v=");
    assertThatThrownBy(() -> xml.integer("v")).hasMessageStartingWith("t.xml:1: error: v=");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "plain text", "<a>", "<a/><a/>", "<a>&e;</a>", "<a x='1'/>"})
  void aDamagedDocumentIsAnInputError(String text) {
    assertThatThrownBy(() -> open(text).end())
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("t.xml");
  }

  @Test
  void anEmptyFileIsCalledThat() {
    assertThatThrownBy(() -> open("")).hasMessageContaining("ends before its first element");
  }

  @Test
  void nestingIsLimited() {
    XmlCursor xml = open("<a>".repeat(XmlCursor.MAX_DEPTH + 1));
    assertThatThrownBy(xml::skip).isInstanceOf(InputException.class).hasMessageContaining("nested");
  }
}
