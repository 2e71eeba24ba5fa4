package org.gridbound.papers.internal.campaign;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.gridbound.uc.internal.report.JsonCursor;
import org.gridbound.uc.internal.report.JsonLayout;
import org.gridbound.uc.internal.report.WholeFile;

/**
 * All that is stored about one job. The job has ended once {@code result.json} or {@code
 * failure.txt} exists. Only the job's own process writes them, each in one step and while it holds
 * the lock, so a kill at any moment leaves the job either ended or still to run.
 */
record JobFolder(Path path) {
  /** What the job's process needs to know. */
  record Order(List<String> arguments, double timeLimit) {}

  private static final JsonFactory JSON = new JsonFactory();

  /** The folder of a job among a campaign's results. */
  static JobFolder of(Path results, Job job) {
    return new JobFolder(results.toAbsolutePath().resolve("jobs").resolve(job.id()));
  }

  Path result() {
    return path.resolve("result.json");
  }

  Path failure() {
    return path.resolve("failure.txt");
  }

  Path log() {
    return path.resolve("log.txt");
  }

  /** A line for each start: the time, a tab, and the build of Gridbound. */
  Path starts() {
    return path.resolve("starts.txt");
  }

  boolean ended() {
    return Files.exists(result()) || Files.exists(failure());
  }

  /** The file on which a running job holds its lock. */
  FileChannel openLock() throws IOException {
    return FileChannel.open(
        path.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
  }

  /** Whether a process is at work on the job. */
  boolean running() throws IOException {
    if (!Files.exists(starts()) || ended()) {
      return false;
    }
    try (FileChannel lock = openLock()) {
      return lock.tryLock() == null;
    }
  }

  /** Writes {@code job.json}. */
  void prepare(Job job) throws IOException {
    WholeFile.write(
        path.resolve("job.json"),
        out -> {
          JsonGenerator json = JSON.createGenerator(out).setPrettyPrinter(new JsonLayout());
          json.writeStartObject();
          json.writeNumberField("format", CampaignFile.FORMAT);
          json.writeStringField("case", job.input().name());
          json.writeStringField("inputSha256", job.input().sha256());
          json.writeStringField("setting", job.setting().name());
          json.writeNumberField("seed", job.seed());
          json.writeNumberField("timeLimit", job.timeLimit());
          json.writeNumberField("memoryMb", job.memoryMb());
          json.writeFieldName("arguments");
          json.writeArray(job.arguments().toArray(new String[0]), 0, job.arguments().size());
          json.writeEndObject();
          json.writeRaw('\n');
          json.flush();
        });
  }

  /** Reads {@code job.json}. */
  Order order() {
    return JsonCursor.read(
        path.resolve("job.json"),
        json -> {
          List<String> arguments = List.of();
          double timeLimit = 0;
          json.object();
          while (json.nextField()) {
            switch (json.field()) {
              case "arguments" -> arguments = json.list(JsonCursor::text);
              case "timeLimit" -> timeLimit = json.number();
              default -> json.skip();
            }
          }
          return new Order(arguments, timeLimit);
        });
  }
}
