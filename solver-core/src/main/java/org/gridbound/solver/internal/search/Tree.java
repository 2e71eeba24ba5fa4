package org.gridbound.solver.internal.search;

import java.util.ArrayList;
import java.util.List;
import org.gridbound.solver.internal.run.Lane;
import org.jspecify.annotations.Nullable;

/** The search below the root: the state that its threads share, which they touch in turns. */
final class Tree {
  /** A restart throws the tree away, so it comes only while less than this share is closed. */
  private static final double RESTART_PROGRESS = 0.5;

  /** The most nodes that a thread may solve between two turns. */
  private static final int LARGEST_QUOTA = 64;

  private final Scope scope;
  private final NodeQueue queue = new NodeQueue();
  private final List<Plunger> plungers = new ArrayList<>();
  private final Turns turns;
  private double closedWeight;
  private long promisedNodes;

  /** Why the search ends, once a thread has found a reason. */
  private @Nullable Outcome ending;

  private volatile @Nullable Throwable failure;

  /** A tree below the solver's node. The further threads may have root heuristics to run first. */
  Tree(NodeSolver first, boolean withRootHeuristics) {
    scope = first.worker.scope;
    queue.add(first.worker.node);
    int threads = scope.threads();
    List<Lane> lanes = new ArrayList<>();
    for (int thread = 0; thread < threads; thread++) {
      NodeSolver solver = thread == 0 ? first : new NodeSolver(new Worker(first.worker), thread);
      plungers.add(new Plunger(solver, threads > 1));
      lanes.add(solver.worker.lane);
      int slow = 0;
      for (HeuristicView heuristic : solver.heuristics.all()) {
        if (withRootHeuristics && !heuristic.isQuick() && 1 + slow++ % (threads - 1) == thread) {
          plungers.get(thread).errands.add(heuristic);
        }
      }
    }
    turns = new Turns(lanes);
  }

  /** Searches until no node is left, which is {@link Outcome#CUTOFF}, or for another reason. */
  Outcome search() {
    if (scope.isMain() && Double.isNaN(scope.rootBound)) {
      scope.rootBound = scope.session().bound();
    }
    if (plungers.size() == 1) {
      work(0);
    } else {
      workInParallel();
    }
    return ending == null ? Outcome.CUTOFF : ending;
  }

  private void workInParallel() {
    List<Thread> threads = new ArrayList<>();
    for (int index = 0; index < plungers.size(); index++) {
      plungers.get(index).worker.lane.setAlone(false);
      if (index > 0) {
        threads.add(new Thread(new Task(index), "gridbound-search-" + index));
        threads.get(index - 1).start();
      }
    }
    new Task(0).run();
    boolean interrupted = false;
    for (Thread thread : threads) {
      while (thread.isAlive()) {
        try {
          thread.join();
        } catch (InterruptedException e) {
          interrupted = true;
          scope.session().abort();
        }
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    scope.lane.setAlone(true);
    scope.lane.synchronize();
    if (failure instanceof Error error) {
      throw error;
    }
    if (failure instanceof RuntimeException exception) {
      throw exception;
    }
  }

  /** One thread's part. A failure stops the others, and is thrown on the caller's thread. */
  private final class Task implements Runnable {
    private final int index;

    Task(int index) {
      this.index = index;
    }

    @Override
    public void run() {
      try {
        work(index);
      } catch (RuntimeException | Error e) {
        failure = e;
        scope.session().abort();
      } finally {
        turns.leave(index);
      }
    }
  }

  private void work(int index) {
    Plunger plunger = plungers.get(index);
    while (true) {
      turns.await(index);
      takeReport(plunger);
      if (!giveWork(plunger)) {
        return;
      }
      plunger.plunge();
    }
  }

  /** Takes in what a thread has done since its last turn. */
  private void takeReport(Plunger plunger) {
    Worker worker = plunger.worker;
    if (scope.isMain()) {
      worker.lane.synchronize();
    }
    for (Plunger other : plungers) {
      if (other != plunger) {
        other.inbox.add(plunger.news());
      }
    }
    plunger.readInbox();
    if (ending == null) {
      ending = endingSeenBy(plunger);
    }
    plunger.release(queue, ending != null, queue.size() < plungers.size() - 1);
    closedWeight += plunger.takeClosedWeight() + queue.prune(worker.cutoff);
    double bound = queue.bound();
    int open = queue.size();
    for (Plunger any : plungers) {
      bound = Math.min(bound, any.heldBound);
      open += any.heldNodes;
    }
    promisedNodes -= plunger.quota;
    scope.countNodes(plunger.takeSolvedNodes(), open);
    worker.account();
    scope.publish(worker.lane, worker.cutoff.roundUp(bound));
    plunger.flushEvents();
    plunger.treeBound = bound;
    plunger.solver.openNodes = open;
    plunger.quota = 0;
  }

  private @Nullable Outcome endingSeenBy(Plunger plunger) {
    Worker worker = plunger.worker;
    if (worker.domain.learning().isTreeExhausted()) {
      return Outcome.INFEASIBLE;
    }
    if (plunger.stopped || worker.stop.shouldStop()) {
      return Outcome.STOPPED;
    }
    boolean mayRestart = plunger == plungers.get(0) && closedWeight < RESTART_PROGRESS;
    return mayRestart && plunger.hasNewGlobalBounds() && worker.wantsRestart(2)
        ? Outcome.RESTART
        : null;
  }

  /** Hands a thread its next node and its quota. Returns false if it should end. */
  private boolean giveWork(Plunger plunger) {
    boolean anyOpen = queue.size() > 0;
    for (Plunger any : plungers) {
      anyOpen |= any.heldNodes > 0;
    }
    if (ending == null && anyOpen && scope.nodesLeft() <= 0) {
      ending = Outcome.STOPPED;
    }
    if (ending != null || !anyOpen) {
      return false;
    }
    long left = scope.nodesLeft() - promisedNodes;
    if (left > 0) {
      plunger.takeNodeIfIdle(queue);
      boolean soon = queue.size() < plungers.size() - 1 || plungers.size() == 1;
      plunger.quota = soon ? 1 : (int) Math.min(LARGEST_QUOTA, left);
      promisedNodes += plunger.quota;
    }
    return true;
  }
}
