package dev.reduct.markup;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;

/** A self-contained HTML page. What it shows reaches it as data, and never as markup. */
public final class Page {
  private final Consumer<String> lines;

  /** Writes the start of a page. */
  public Page(String title, Consumer<String> lines) {
    this.lines = lines;
    lines.accept(styled());
    lines.accept("<script type=\"application/jsonl\" id=\"events\">");
    add(Json.event("title").with("text", title));
  }

  /** Returns a page in the same style that needs no script. Each section is markup already. */
  public static String still(String title, List<String> sections) {
    String styled = styled();
    StringBuilder page = new StringBuilder(styled.substring(0, styled.indexOf("<header>")));
    page.append("<header><h1>").append(escape(title)).append("</h1></header>\n");
    sections.forEach(it -> page.append("<div class=\"card\">\n").append(it).append("\n</div>\n"));
    return page.append("</html>\n").toString();
  }

  /** Returns {@code text} as the content of an element of HTML or XML. */
  public static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replaceAll("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}]", " ");
  }

  public void add(Json event) {
    lines.accept(event.toString());
  }

  /** Writes the end of the page. */
  public void end() {
    lines.accept("</script>\n<script>\n'use strict';");
    for (String script : List.of("panes.js", "trace.js", "derivation.js", "page.js")) {
      lines.accept(resource(script));
    }
    lines.accept("</script>\n</html>");
  }

  private static String styled() {
    return resource("page.html").replace("/* page.css */", resource("page.css"));
  }

  private static String resource(String name) {
    try (InputStream stream = Objects.requireNonNull(Page.class.getResourceAsStream(name), name)) {
      return new String(stream.readAllBytes(), UTF_8).stripTrailing();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
