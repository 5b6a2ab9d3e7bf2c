package steambench.ui.controls;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;
import steambench.ui.model.Job;

/**
 * Part of a frame that a second thread does while the window's own goes on. It must touch no node.
 * The frame never waits for it to start: work that has not begun is taken back.
 */
final class Aside<T> {
  private static final Executor THREAD = Job.backgroundThread("steambench-frame");

  private final FutureTask<T> task;

  Aside(Supplier<T> work) {
    task = new FutureTask<>(work::get);
    THREAD.execute(task);
  }

  /** Does the work here if it has not begun, or else waits for it. Throws what the work threw. */
  T result() {
    task.run();
    try {
      return task.get();
    } catch (ExecutionException failed) {
      if (failed.getCause() instanceof RuntimeException fault) {
        throw fault;
      }
      throw new IllegalStateException(failed);
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(stopped);
    }
  }
}
