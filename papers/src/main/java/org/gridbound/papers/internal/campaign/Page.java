package org.gridbound.papers.internal.campaign;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.gridbound.benchmarks.internal.stats.Table;
import org.gridbound.uc.internal.plot.Chart;
import org.gridbound.uc.internal.report.WholeFile;

/** A report in Markdown, with each table also as CSV and each plot as SVG. */
public final class Page {
  private final StringBuilder markdown = new StringBuilder();
  private final Map<String, String> attachments = new LinkedHashMap<>();

  /** Starts a page. */
  public Page(String title) {
    markdown.append("# ").append(title).append('\n');
  }

  /** Starts a section. */
  public Page heading(String heading) {
    return text("## " + heading);
  }

  /** Adds a paragraph. */
  public Page text(String paragraph) {
    markdown.append('\n').append(paragraph.strip()).append('\n');
    return this;
  }

  /** Adds a table, which is also saved as {@code name.csv}. */
  public Page table(String name, Table table) {
    return attach(name, table).text(table.toMarkdown());
  }

  /** Saves a table as {@code name.csv} without showing it. */
  public Page attach(String name, Table table) {
    attachments.put(name + ".csv", table.toCsv());
    return this;
  }

  /** Adds a plot, which is saved as {@code name.svg}. */
  public Page plot(String name, Chart chart) {
    attachments.put(name + ".svg", chart.toSvg());
    return text("![" + name + "](" + name + ".svg)");
  }

  /** The text of the page. */
  public String markdown() {
    return markdown.toString();
  }

  /** Writes the attachments and {@code report.md}, and returns the path of the latter. */
  public Path save(Path folder) throws IOException {
    for (Map.Entry<String, String> attachment : attachments.entrySet()) {
      WholeFile.write(folder.resolve(attachment.getKey()), attachment.getValue());
    }
    Path report = folder.resolve("report.md");
    WholeFile.write(report, markdown());
    return report;
  }
}
