package org.gridbound.uc.io;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a case file leaves open: a MATPOWER grid's horizon, and whether units may stop. */
public final class ReadOptions {
  private static final ReadOptions DEFAULTS = new ReadOptions(null, false);

  private final @Nullable Path profile;
  private final boolean mustRun;

  private ReadOptions(@Nullable Path profile, boolean mustRun) {
    this.profile = profile;
    this.mustRun = mustRun;
  }

  /** The case as its file has it. */
  public static ReadOptions defaults() {
    return DEFAULTS;
  }

  /** The CSV file of load factors, with a row per slot, for a MATPOWER case. */
  public Optional<Path> profile() {
    return Optional.ofNullable(profile);
  }

  /** Whether every unit in service is kept on. */
  public boolean mustRun() {
    return mustRun;
  }

  /** A copy with this {@link #profile}, or with none. */
  public ReadOptions withProfile(@Nullable Path profile) {
    return new ReadOptions(profile, mustRun);
  }

  /** A copy with another {@link #mustRun}. */
  public ReadOptions withMustRun(boolean mustRun) {
    return new ReadOptions(profile, mustRun);
  }
}
