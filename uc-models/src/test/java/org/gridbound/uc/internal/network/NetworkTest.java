package org.gridbound.uc.internal.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.gridbound.uc.data.Bus;
import org.gridbound.uc.data.Case;
import org.gridbound.uc.data.CaseBuilder;
import org.gridbound.uc.data.Line;
import org.gridbound.uc.data.Region;
import org.junit.jupiter.api.Test;

class NetworkTest {
  private static CaseBuilder buses(int count) {
    CaseBuilder builder = Case.builder();
    int region = builder.add(Region.of("R"));
    for (int bus = 0; bus < count; bus++) {
      builder.add(Bus.of("B" + bus, region));
    }
    return builder;
  }

  @Test
  void flowsBalanceEveryBusAndFollowTheAnglesAndThePtdf() {
    Random random = new Random(1);
    CaseBuilder builder = buses(60);
    for (int l = 0; l < 110; l++) {
      int from = random.nextInt(60);
      int to = (from + 2 * (1 + random.nextInt(20))) % 60;
      double x = l % 17 == 0 ? -0.013 : 0.05 + random.nextDouble();
      builder.add(
          Line.of("L" + l, from, to, x).withPhi(l % 5 == 0 ? 0.1 : 0).withInService(l % 11 > 0));
    }
    Case grid = builder.build();
    Network network = new Network(grid);
    assertThat(network.islands().count()).isGreaterThan(1);
    double[] injections = random.doubles(60, -1, 1).toArray();
    double[] flows = network.flows(injections);
    double[] angles = network.angles(injections);
    double[] left = injections.clone();
    for (int l = 0; l < flows.length; l++) {
      Line line = grid.lines().get(l);
      left[line.from()] -= flows[l];
      left[line.to()] += flows[l];
      double drop = angles[line.from()] - angles[line.to()] - line.phi();
      assertThat(flows[l]).isCloseTo(line.b() * drop, within(1e-10));
      double byPtdf = network.shiftFlow(l);
      for (int bus = 0; bus < 60; bus++) {
        byPtdf += network.ptdfRow(l)[bus] * injections[bus];
      }
      assertThat(byPtdf).isCloseTo(flows[l], within(1e-8));
    }
    for (int bus = 0; bus < 60; bus++) {
      assertThat(network.islands().isReference(bus) ? angles[bus] : left[bus])
          .isCloseTo(0, within(1e-10));
    }
  }

  @Test
  void aTinyReactanceKeepsItsDigits() {
    CaseBuilder builder = buses(3);
    builder.add(Line.of("a", 0, 1, 0.1));
    builder.add(Line.of("b", 1, 2, 2e-12));
    builder.add(Line.of("c", 0, 2, 0.3));
    Network network = new Network(builder.build());
    assertThat(network.flows(new double[] {4, 0, -4}))
        .containsExactly(new double[] {3, 3, 1}, within(1e-9));
    assertThat(network.ptdfRow(1)).containsExactly(new double[] {0, 0.25, -0.75}, within(1e-9));
  }

  @Test
  void reactancesThatCancelAreRefusedByName() {
    CaseBuilder builder = buses(3);
    builder.add(Line.of("a", 0, 1, 0.1));
    builder.add(Line.of("b", 1, 2, 0.2));
    builder.add(Line.of("capacitor", 0, 2, -0.3));
    assertThatThrownBy(() -> new Network(builder.build()))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("capacitor");
  }
}
