package org.gridbound.uc.internal.model;

import java.util.List;
import org.gridbound.uc.data.Load;
import org.gridbound.uc.formulation.Linear;
import org.gridbound.uc.internal.problem.Plan;
import org.gridbound.uc.internal.problem.Problem;

/** The columns {@code pdu}. */
final class Shedding {
  /** By load and slot; 0 where a load cannot be shed. */
  final Linear[][] unserved;

  Shedding(Draft draft) {
    Problem problem = draft.problem;
    List<Load> loads = problem.grid().loads();
    unserved = new Linear[loads.size()][problem.slots()];
    for (int d = 0; d < unserved.length; d++) {
      String idx = loads.get(d).idx();
      for (int k = 0; k < problem.slots(); k++) {
        double most = draft.restriction.mayShed(d, k) ? problem.sheddable(d, k) : 0;
        if (most == 0) {
          unserved[d][k] = Linear.ZERO;
        } else if (draft.form.isCompact()) {
          unserved[d][k] = draft.continuous("pdu", idx, k, 0, most);
        } else {
          unserved[d][k] = draft.continuous("pdu", idx, k, 0, Draft.INFINITY);
          draft.row("pdumax", idx, k).plus(unserved[d][k]).atMost(most);
        }
        draft.cost(problem.sheddingPrice(d), unserved[d][k]);
      }
    }
  }

  void read(double[] point, Plan plan) {
    for (int d = 0; d < unserved.length; d++) {
      for (int k = 0; k < unserved[d].length; k++) {
        plan.unserved[d][k] = Math.max(0, unserved[d][k].at(point));
      }
    }
  }

  void lift(Plan plan, double[] point) {
    for (int d = 0; d < unserved.length; d++) {
      for (int k = 0; k < unserved[d].length; k++) {
        Draft.assign(point, unserved[d][k], plan.unserved[d][k]);
      }
    }
  }
}
