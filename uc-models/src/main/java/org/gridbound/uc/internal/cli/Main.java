package org.gridbound.uc.internal.cli;

/** The entry point of the jar and of the launcher. */
public final class Main {
  private Main() {}

  /** Runs one command, and exits with its code. */
  public static void main(String[] args) {
    Session session = new Session(Terminal.out(), Terminal.err());
    Interrupts interrupts = new Interrupts(session);
    Runtime.getRuntime().addShutdownHook(interrupts);
    // Options arrive as text; loading these converters would only slow every start.
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    interrupts.exit(Cli.run(args, session));
  }
}
