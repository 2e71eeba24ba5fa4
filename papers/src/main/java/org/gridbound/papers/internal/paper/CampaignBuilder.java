package org.gridbound.papers.internal.paper;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.gridbound.papers.internal.campaign.CampaignFile;
import org.gridbound.papers.internal.campaign.OrderedFields;
import org.gridbound.uc.cli.CommandFiles;

/** A campaign file in the making. Options are those of {@code solve}, without their dashes. */
public final class CampaignBuilder {
  private final String name;
  private final List<String> cases;
  private final Map<String, Object> options;
  private final Map<String, Object> settings = new LinkedHashMap<>();
  private final List<Integer> seeds = new ArrayList<>(List.of(0));
  private double timeLimit;
  private int memoryMb = 2048;

  /** A campaign on these cases, with options for all of its jobs and seconds for each. */
  public CampaignBuilder(
      String name, List<String> cases, Map<String, ?> options, double timeLimit) {
    this.name = name;
    this.cases = List.copyOf(cases);
    this.options = new TreeMap<>(options);
    this.timeLimit = timeLimit;
  }

  /** The name of its file, and of its results. */
  public String name() {
    return name;
  }

  /** Adds a setting. */
  public CampaignBuilder setting(String setting, Map<String, ?> itsOptions) {
    settings.put(setting, new TreeMap<>(itsOptions));
    return this;
  }

  /** Adds a setting for each value of one option, named after that value. */
  public CampaignBuilder eachOf(String option, List<String> values) {
    values.forEach(value -> setting(value, Map.of(option, value)));
    return this;
  }

  /** Runs each job with the seeds 0 to {@code count} − 1. */
  public CampaignBuilder seeds(int count) {
    seeds.clear();
    IntStream.range(0, count).forEach(seeds::add);
    return this;
  }

  /** Sets the heap of each job. */
  public CampaignBuilder memoryMb(int megabytes) {
    memoryMb = megabytes;
    return this;
  }

  /** Lowers the time limit of each job to these seconds, if it is longer. */
  public CampaignBuilder atMost(double seconds) {
    timeLimit = Math.min(timeLimit, seconds);
    return this;
  }

  /** Writes the campaign file. */
  public void write(Path file) throws IOException {
    CommandFiles.writeJson(
        file,
        OrderedFields.object(
            "format", CampaignFile.FORMAT,
            "cases", cases,
            "options", options,
            "settings", settings,
            "seeds", seeds,
            "timeLimit", timeLimit,
            "memoryMb", memoryMb));
  }
}
