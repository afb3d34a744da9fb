package org.kilneda.formats.internal.xml;

import com.ctc.wstx.exc.WstxEOFException;
import com.ctc.wstx.stax.WstxInputFactory;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import org.codehaus.stax2.XMLStreamReader2;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.formats.internal.InputFile;

/**
 * Walks an XML document once, element by element, and reports what is wrong with it as an {@link
 * InputException} with file and line.
 *
 * <pre>{@code
 * xml.root("nodes");
 * while (xml.nextChild("node")) {
 *   int id = xml.integer("id");
 *   xml.end();
 * }
 * }</pre>
 *
 * <p>On arriving at an element, read its attributes first. Then consume it in exactly one way:
 * {@link #nextChild} until that returns false, {@link #text}, {@link #end} or {@link #skip}. An
 * attribute that nobody has asked for by then is an error, so nothing is dropped by accident.
 * Document types and entities are refused.
 */
public final class XmlCursor extends XmlAttributes implements AutoCloseable {
  /** How deeply elements may nest, which bounds the recursion of every reader. */
  public static final int MAX_DEPTH = 200;

  private static final int MAX_ATTRIBUTE_LENGTH = 1 << 24;

  private final DiagnosticSink sink;
  private final String[] open = new String[MAX_DEPTH];
  private int depth;

  /** The comments passed and not yet taken, or {@code null} if they are not wanted. */
  private List<String> comments;

  private XmlCursor(String file, XMLStreamReader2 reader, DiagnosticSink sink) {
    super(file, reader);
    this.sink = sink;
  }

  /**
   * Starts before the root of a file in any encoding that {@link InputFile#text} knows. As in VPR,
   * its comments may hold runs of dashes.
   */
  public static XmlCursor of(InputFile file, DiagnosticSink sink) {
    // The largest files are ASCII without comments, and are spared a second copy as a string.
    Reader text =
        isAsciiWithoutComments(file.bytes())
            ? new InputStreamReader(file.stream(), StandardCharsets.US_ASCII)
            : new StringReader(Comments.wellFormedIn(file.text()));
    return of(file.name(), text, sink);
  }

  /**
   * Starts before the root of a document.
   *
   * @param file the name to use in messages
   * @param text the document, which {@link #close} closes
   * @param sink receives warnings about text where only elements belong
   */
  public static XmlCursor of(String file, Reader text, DiagnosticSink sink) {
    WstxInputFactory factory = new WstxInputFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    factory.getConfig().doParseLazily(false);
    factory.getConfig().setMaxAttributesPerElement(MAX_ATTRIBUTES);
    factory.getConfig().setMaxAttributeSize(MAX_ATTRIBUTE_LENGTH);
    try {
      return new XmlCursor(file, (XMLStreamReader2) factory.createXMLStreamReader(text), sink);
    } catch (XMLStreamException e) {
      throw malformed(file, e);
    }
  }

  private static boolean isAsciiWithoutComments(byte[] bytes) {
    for (int i = 0; i < bytes.length; i++) {
      if (bytes[i] <= 0 || (bytes[i] == '!' && i > 0 && bytes[i - 1] == '<')) {
        return false;
      }
    }
    return true;
  }

  /** Has comments collected for {@link #takeComments}. */
  public void keepComments() {
    comments = new ArrayList<>();
  }

  /** Returns the comments passed since the last call, without surrounding blanks. */
  public List<String> takeComments() {
    List<String> taken = List.copyOf(comments);
    comments.clear();
    return taken;
  }

  /** Moves to the root element, which must have the given name. */
  public void root(String expected) {
    nextChild();
    if (!name().equals(expected)) {
      throw error(
          "xml.wrong-root",
          "the document is a <" + name() + ">, not a <" + expected + ">",
          "Check that this is the file you meant.");
    }
  }

  /** Returns the name of the innermost element that is not yet consumed. */
  @Override
  public String name() {
    return depth == 0 ? "" : open[depth - 1];
  }

  /** Moves to the next child and returns true, or leaves the element and returns false. */
  public boolean nextChild() {
    leaveStartTag();
    while (true) {
      int event = advance();
      if (event == XMLStreamConstants.START_ELEMENT) {
        enter();
        return true;
      } else if (event == XMLStreamConstants.END_ELEMENT) {
        leave();
        return false;
      } else if (isText(event) && !reader.isWhiteSpace()) {
        warnOfStrayText();
      }
    }
  }

  /** Moves to the next child, if there is one, of an element whose children all have one name. */
  public boolean nextChild(String expected) {
    if (!nextChild()) {
      return false;
    }
    if (!name().equals(expected)) {
      throw unexpected(expected);
    }
    return true;
  }

  /** Consumes an element that has no children. */
  public void end() {
    if (nextChild()) {
      throw unexpected();
    }
  }

  /** Consumes an element that holds only text, and returns that without surrounding blanks. */
  public String text() {
    StringBuilder text = new StringBuilder();
    if (nextChildKeepingText(text)) {
      throw unexpected();
    }
    return text.toString().strip();
  }

  /** Moves to the next child in mixed content, if there is one, and appends the text before it. */
  public boolean nextChildKeepingText(StringBuilder text) {
    leaveStartTag();
    while (true) {
      int event = advance();
      if (event == XMLStreamConstants.START_ELEMENT) {
        enter();
        return true;
      } else if (event == XMLStreamConstants.END_ELEMENT) {
        leave();
        return false;
      } else if (isText(event)) {
        text.append(reader.getTextCharacters(), reader.getTextStart(), reader.getTextLength());
      }
    }
  }

  /** Consumes the element whatever it holds, unread attributes included. */
  public void skip() {
    int outer = depth - 1;
    while (depth > outer) {
      ignoreOtherAttributes();
      leaveStartTag();
      int event = advance();
      if (event == XMLStreamConstants.START_ELEMENT) {
        enter();
      } else if (event == XMLStreamConstants.END_ELEMENT) {
        leave();
      }
    }
  }

  /** Returns the error for an element that does not belong where the cursor has found it. */
  public InputException unexpected(String... allowed) {
    String parent = depth > 1 ? open[depth - 2] : "";
    String remedy =
        allowed.length == 0
            ? "Remove it."
            : "Remove it, or use one of: " + String.join(", ", allowed) + ".";
    return error(
        "xml.unknown-element", "<" + name() + "> is not known inside <" + parent + ">", remedy);
  }

  @Override
  public void close() {
    try {
      reader.closeCompletely();
    } catch (XMLStreamException e) {
      throw malformed(file(), e);
    }
  }

  private void enter() {
    if (depth == MAX_DEPTH) {
      throw error(
          "xml.too-deep",
          "elements are nested more than " + MAX_DEPTH + " deep",
          "Flatten the hierarchy.");
    }
    open[depth++] = reader.getLocalName();
    enterStartTag();
  }

  private void leave() {
    if (--depth == 0) {
      // Reading on to the end finds a second root or a damaged tail.
      int event;
      do {
        event = advance();
      } while (event != XMLStreamConstants.END_DOCUMENT);
    }
  }

  private int advance() {
    int event;
    try {
      event = reader.next();
    } catch (XMLStreamException e) {
      throw malformed(file(), e);
    }
    if (event == XMLStreamConstants.COMMENT && comments != null) {
      comments.add(reader.getText().strip());
    }
    if (event == XMLStreamConstants.DTD) {
      throw error(
          "xml.doctype",
          "document types and entities are not read",
          "Remove the <!DOCTYPE>, and write out any entities that it defines.");
    }
    return event;
  }

  private static boolean isText(int event) {
    return event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA;
  }

  private void warnOfStrayText() {
    String text = reader.getText();
    int line = line();
    for (int i = 0; i < text.length() && text.charAt(i) <= ' '; i++) {
      line += text.charAt(i) == '\n' ? 1 : 0;
    }
    sink.report(
        Diagnostic.warning(
            "xml.stray-text",
            new Location(file(), line),
            "the text " + quote(text.strip()) + " inside <" + name() + "> is ignored",
            "Remove it, or make it a comment."));
  }

  private static InputException malformed(String file, XMLStreamException e) {
    int line = e.getLocation() == null ? 0 : Math.max(0, e.getLocation().getLineNumber());
    String detail = String.valueOf(e.getMessage()).lines().findFirst().orElse("").strip();
    if (detail.endsWith(".")) {
      detail = detail.substring(0, detail.length() - 1);
    }
    if (e instanceof WstxEOFException && detail.contains("prolog")) {
      return new InputException(
          "xml.empty",
          new Location(file, 0),
          "the file ends before its first element",
          "Check that it is the right file, that it was saved whole, and that its comments end.");
    }
    if (e.getCause() instanceof IOException) {
      return new InputException(
          "xml.unreadable",
          new Location(file, line),
          "the file cannot be read to its end: " + detail,
          "Check that it is whole and undamaged.");
    }
    return new InputException(
        "xml.malformed",
        new Location(file, line),
        "this is not well-formed XML: " + detail,
        "Look at or before this line for an unclosed tag, quote or comment.");
  }
}
