package org.kilneda.flow.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import org.kilneda.core.diagnostic.SourceFile;
import org.kilneda.flow.internal.Markup;

/**
 * The head and the foot of the report, with its style and script inside. Its policy lets the
 * browser run that one script and fetch nothing. The page is also well-formed XML.
 */
final class PageFrame {
  private final String script = "\n//<![CDATA[\n" + resource("report.js") + "//]]>\n";
  private final Markup page;

  /** Starts a page. */
  PageFrame(Markup page, String title) {
    this.page = page;
    page.raw("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\"/>\n");
    page.raw("<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none';");
    page.raw(
        " img-src data:; style-src 'unsafe-inline'; script-src 'sha256-" + digest() + "'\"/>\n");
    page.raw("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\"/>\n");
    page.raw(
        "<link rel=\"icon\" href=\"data:,\"/>\n<style>\n" + resource("report.css") + "</style>\n");
    page.element("title", title).raw("\n</head>\n<body>\n");
  }

  /** Returns the finished page. Only one with a map needs the script. */
  byte[] end(boolean hasMap) {
    return page.raw(hasMap ? "<script>" + script + "</script>\n" : "")
        .raw("</body>\n</html>\n")
        .toBytes();
  }

  private String digest() {
    return Base64.getEncoder()
        .encodeToString(SourceFile.newDigest().digest(script.getBytes(StandardCharsets.UTF_8)));
  }

  /** A browser takes the digest after it has made all line ends alike. */
  private static String resource(String name) {
    try (InputStream in = PageFrame.class.getResourceAsStream(name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
