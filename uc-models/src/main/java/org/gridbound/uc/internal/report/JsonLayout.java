package org.gridbound.uc.internal.report;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.IOException;

/** Puts each field on a line of its own, but keeps an array and all within it on one line. */
public final class JsonLayout extends MinimalPrettyPrinter {
  private static final long serialVersionUID = 1;

  @Override
  public void beforeObjectEntries(JsonGenerator json) throws IOException {
    newLine(json, 0);
  }

  @Override
  public void writeObjectEntrySeparator(JsonGenerator json) throws IOException {
    json.writeRaw(',');
    newLine(json, 0);
  }

  @Override
  public void writeObjectFieldValueSeparator(JsonGenerator json) throws IOException {
    json.writeRaw(": ");
  }

  @Override
  public void writeEndObject(JsonGenerator json, int entries) throws IOException {
    if (entries > 0) {
      newLine(json, -1);
    }
    json.writeRaw('}');
  }

  private static void newLine(JsonGenerator json, int shift) throws IOException {
    int depth = shift;
    for (JsonStreamContext at = json.getOutputContext(); !at.inRoot(); at = at.getParent()) {
      if (at.inArray()) {
        return;
      }
      depth++;
    }
    json.writeRaw('\n');
    for (int level = 0; level < depth; level++) {
      json.writeRaw(' ');
    }
  }
}
