package org.gridbound.papers.internal.paper;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.gridbound.uc.cli.Commands;
import org.junit.jupiter.api.Test;

class GeneralSolverTest {
  @Test
  void disablesEveryUnitCommitmentPluginThatIsOn() {
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    PrintStream out = new PrintStream(printed, true, StandardCharsets.UTF_8);
    Commands.run(List.of("plugins"), out, out);
    List<String> listed =
        printed
            .toString(StandardCharsets.UTF_8)
            .lines()
            .filter(line -> line.matches("\\S+ +uc-\\S+ +on\\b.*"))
            .map(line -> line.split(" +")[1])
            .distinct()
            .toList();
    assertThat(GeneralSolver.ucPlugins()).isNotEmpty().containsExactlyInAnyOrderElementsOf(listed);
  }
}
