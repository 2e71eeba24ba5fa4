package org.gridbound.papers.internal.paper;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gridbound.uc.internal.report.JsonLayout;
import org.gridbound.uc.internal.report.WholeFile;

/** Writes nested maps, lists, numbers and text as JSON. */
final class JsonFile {
  private JsonFile() {}

  /** An object whose fields keep their order, from alternating names and values. */
  static Map<Object, Object> object(Object... namesAndValues) {
    Map<Object, Object> object = new LinkedHashMap<>();
    for (int i = 0; i < namesAndValues.length; i += 2) {
      object.put(namesAndValues[i], namesAndValues[i + 1]);
    }
    return object;
  }

  static void write(Path file, Object value) throws IOException {
    WholeFile.write(
        file,
        out -> {
          JsonGenerator json = new JsonFactory().createGenerator(out);
          write(json.setPrettyPrinter(new JsonLayout()), value);
          json.writeRaw('\n');
          json.flush();
        });
  }

  private static void write(JsonGenerator json, Object value) throws IOException {
    if (value instanceof Map<?, ?> object) {
      json.writeStartObject();
      for (Map.Entry<?, ?> field : object.entrySet()) {
        json.writeFieldName(field.getKey().toString());
        write(json, field.getValue());
      }
      json.writeEndObject();
    } else if (value instanceof List<?> list) {
      json.writeStartArray();
      for (Object element : list) {
        write(json, element);
      }
      json.writeEndArray();
    } else {
      json.writeObject(value);
    }
  }
}
