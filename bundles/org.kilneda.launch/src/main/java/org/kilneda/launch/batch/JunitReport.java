package org.kilneda.launch.batch;

import java.io.StringWriter;
import java.util.List;
import java.util.regex.Pattern;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.kilneda.flow.report.Decimals;
import org.kilneda.launch.run.Execution;

/** The XML that CI servers read: a violation is a failure, and a run with no result an error. */
final class JunitReport {
  /** XML cannot hold these, even escaped. */
  private static final Pattern CONTROL =
      Pattern.compile("[\\x00-\\x08\\x0b\\x0c\\x0e-\\x1f\\ufffe\\uffff]");

  private JunitReport() {}

  static String of(List<BatchCase> cases) {
    StringWriter text = new StringWriter();
    try {
      XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
      xml.writeStartDocument("UTF-8", "1.0");
      xml.writeCharacters("\n");
      xml.writeStartElement("testsuite");
      xml.writeAttribute("name", "kiln");
      xml.writeAttribute("tests", Integer.toString(cases.size()));
      for (String kind : List.of("failure", "error")) {
        long count = cases.stream().filter(one -> kindOf(one).equals(kind)).count();
        xml.writeAttribute(kind + "s", Long.toString(count));
      }
      xml.writeAttribute(
          "time", Decimals.of(cases.stream().mapToDouble(BatchCase::seconds).sum(), 3));
      for (BatchCase one : cases) {
        write(xml, one);
      }
      xml.writeCharacters("\n");
      xml.writeEndDocument();
      xml.close();
    } catch (XMLStreamException e) {
      throw new IllegalStateException(e);
    }
    return text + "\n";
  }

  private static void write(XMLStreamWriter xml, BatchCase one) throws XMLStreamException {
    xml.writeCharacters("\n  ");
    xml.writeStartElement("testcase");
    xml.writeAttribute("classname", "kiln");
    xml.writeAttribute("name", legal(one.name()));
    xml.writeAttribute("time", Decimals.of(one.seconds(), 3));
    if (one.exitCode() != 0) {
      xml.writeCharacters("\n    ");
      xml.writeStartElement(kindOf(one));
      xml.writeAttribute("message", legal(one.verdict()));
      xml.writeCharacters(legal(String.join("\n", one.details())));
      xml.writeEndElement();
    }
    xml.writeCharacters("\n    ");
    xml.writeStartElement("system-out");
    xml.writeCharacters(legal(one.output()));
    xml.writeEndElement();
    xml.writeCharacters("\n  ");
    xml.writeEndElement();
  }

  private static String kindOf(BatchCase one) {
    return switch (one.exitCode()) {
      case 0 -> "success";
      case Execution.TIMING_MISSED -> "failure";
      default -> "error";
    };
  }

  private static String legal(String text) {
    return CONTROL.matcher(text).replaceAll("\ufffd");
  }
}
