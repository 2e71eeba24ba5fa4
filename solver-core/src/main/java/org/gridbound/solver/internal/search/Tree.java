package org.gridbound.solver.internal.search;

import java.util.ArrayList;
import java.util.List;
import org.gridbound.solver.internal.run.ThreadState;
import org.jspecify.annotations.Nullable;

/** The search below the root: the state that its threads share, which they touch in turns. */
final class Tree {
  /** A restart throws the tree away, so it comes only while less than this share is closed. */
  private static final double RESTART_PROGRESS = 0.5;

  /** The most nodes that a thread may solve between two turns. */
  private static final int LARGEST_QUOTA = 64;

  private final SearchState state;
  private final NodeQueue queue = new NodeQueue();
  private final List<TreeThread> treeThreads = new ArrayList<>();
  private final LogicalClocks clocks;
  private double closedWeight;
  private long promisedNodes;

  /** Why the search ends, once a thread has found a reason. */
  private @Nullable NodeStatus ending;

  private volatile @Nullable Throwable failure;

  /** A tree below the solver's node. */
  Tree(NodeSolver first) {
    state = first.worker.state;
    queue.add(first.worker.node);
    int threads = state.threads();
    List<ThreadState> threadStates = new ArrayList<>();
    for (int index = 0; index < threads; index++) {
      NodeSolver solver = index == 0 ? first : new NodeSolver(new Worker(first.worker), index);
      treeThreads.add(new TreeThread(solver, threads > 1));
      threadStates.add(solver.worker.thread);
    }
    clocks = new LogicalClocks(threadStates);
  }

  /** Searches until no node is left, which is {@link NodeStatus#CUTOFF}, or for another reason. */
  NodeStatus search() {
    if (state.isMain() && Double.isNaN(state.rootBound)) {
      state.rootBound = state.solveState().bound();
    }
    if (treeThreads.size() == 1) {
      work(0);
    } else {
      workInParallel();
    }
    return ending == null ? NodeStatus.CUTOFF : ending;
  }

  private void workInParallel() {
    List<Thread> threads = new ArrayList<>();
    for (int index = 0; index < treeThreads.size(); index++) {
      treeThreads.get(index).worker.thread.setAlone(false);
      if (index > 0) {
        threads.add(new Thread(new Task(index), "gridbound-search-" + index));
        threads.get(index - 1).start();
      }
    }
    new Task(0).run();
    boolean interrupted = false;
    for (Thread index : threads) {
      while (index.isAlive()) {
        try {
          index.join();
        } catch (InterruptedException e) {
          interrupted = true;
          state.solveState().abort();
        }
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    state.thread.setAlone(true);
    state.thread.synchronize();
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
        state.solveState().abort();
      } finally {
        clocks.leave(index);
      }
    }
  }

  private void work(int index) {
    TreeThread treeThread = treeThreads.get(index);
    while (true) {
      clocks.await(index);
      takeReport(treeThread);
      if (!giveWork(treeThread)) {
        return;
      }
      treeThread.plunge();
    }
  }

  /** Takes in what a thread has done since its last turn. */
  private void takeReport(TreeThread treeThread) {
    Worker worker = treeThread.worker;
    if (state.isMain()) {
      worker.thread.synchronize();
    }
    for (TreeThread other : treeThreads) {
      if (other != treeThread) {
        other.inbox.add(treeThread.message());
      }
    }
    treeThread.readInbox();
    if (ending == null) {
      ending = endingSeenBy(treeThread);
    }
    treeThread.release(queue, ending != null, queue.size() < treeThreads.size() - 1);
    closedWeight += treeThread.takeClosedWeight() + queue.prune(worker.cutoff);
    double bound = queue.bound();
    int open = queue.size();
    for (TreeThread any : treeThreads) {
      bound = Math.min(bound, any.heldBound);
      open += any.heldNodes;
    }
    promisedNodes -= treeThread.quota;
    state.countNodes(treeThread.takeSolvedNodes(), open);
    worker.account();
    state.publish(worker.thread, worker.cutoff.roundUp(bound));
    treeThread.flushEvents();
    treeThread.treeBound = bound;
    treeThread.solver.openNodes = open;
    treeThread.quota = 0;
  }

  private @Nullable NodeStatus endingSeenBy(TreeThread treeThread) {
    Worker worker = treeThread.worker;
    if (worker.domain.learning().isTreeExhausted()) {
      return NodeStatus.INFEASIBLE;
    }
    if (treeThread.stopped || worker.stop.shouldStop()) {
      return NodeStatus.STOPPED;
    }
    boolean mayRestart = treeThread == treeThreads.get(0) && closedWeight < RESTART_PROGRESS;
    return mayRestart && treeThread.hasNewGlobalBounds() && worker.wantsRestart(2)
        ? NodeStatus.RESTART
        : null;
  }

  /** Hands a thread its next node and its quota. Returns false if it should end. */
  private boolean giveWork(TreeThread treeThread) {
    boolean anyOpen = queue.size() > 0;
    for (TreeThread any : treeThreads) {
      anyOpen |= any.heldNodes > 0;
    }
    if (ending == null && anyOpen && state.nodesLeft() <= 0) {
      ending = NodeStatus.STOPPED;
    }
    if (ending != null || !anyOpen) {
      return false;
    }
    long left = state.nodesLeft() - promisedNodes;
    if (left > 0) {
      treeThread.takeNodeIfIdle(queue);
      boolean soon = queue.size() < treeThreads.size() - 1 || treeThreads.size() == 1;
      treeThread.quota = soon ? 1 : (int) Math.min(LARGEST_QUOTA, left);
      promisedNodes += treeThread.quota;
    }
    return true;
  }
}
