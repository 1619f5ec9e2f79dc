package dev.reduct.conformance.hosts;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reduct.stack.StackProbe;
import java.io.IOException;
import java.io.InputStream;
import java.lang.constant.ConstantDescs;
import java.lang.invoke.MethodHandles;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;

/**
 * A place from which a program calls Reduct. It gives the job a probe, which fails or blocks for
 * good unless it runs where the call was made. The JVM must have one carrier for virtual threads.
 */
enum Host {
  /**
   * It comes first and keeps one thread, since a later thread may be given a larger, used stack.
   */
  SMALL_STACK {
    @Override
    void start(Runnable task) {
      ON_SMALL_STACK.execute(task);
    }

    @Override
    void hold(Consumer<Runnable> job) {
      assertThat(StackProbe.finds(192 << 10)).as("the stack is large").isFalse();
      job.accept(() -> {});
    }
  },

  CLASS_INITIALISER {
    @Override
    void hold(Consumer<Runnable> job) {
      inInitialiser(job);
    }
  },

  MONITOR {
    @Override
    void hold(Consumer<Runnable> job) {
      Object monitor = new Object();
      synchronized (monitor) {
        job.accept(() -> assertThat(Thread.holdsLock(monitor)).isTrue());
      }
    }
  },

  LOCK {
    @Override
    void hold(Consumer<Runnable> job) {
      ReentrantLock lock = new ReentrantLock();
      lock.lock();
      try {
        job.accept(() -> assertThat(lock.isHeldByCurrentThread()).isTrue());
      } finally {
        lock.unlock();
      }
    }
  },

  /** On JDK 21 this pins the virtual thread to the only carrier. */
  COMPUTE_IF_ABSENT {
    @Override
    void start(Runnable task) {
      Thread.ofVirtual().start(task);
    }

    @Override
    void hold(Consumer<Runnable> job) {
      new ConcurrentHashMap<String, Boolean>()
          .computeIfAbsent(
              "key",
              key -> {
                job.accept(() -> {});
                return true;
              });
    }
  },

  /** If the job lets go of its carrier, another thread takes it for good. */
  VIRTUAL_THREAD_AMONG_BUSY_ONES {
    @Override
    void start(Runnable task) {
      Thread.ofVirtual().start(task);
    }

    @Override
    void hold(Consumer<Runnable> job) {
      CompletableFuture<Boolean> end = new CompletableFuture<>();
      Thread.startVirtualThread(() -> keepCarrier(new CompletableFuture<>(), end));
      try {
        job.accept(() -> {});
      } finally {
        end.complete(true);
      }
    }
  },

  ALL_CARRIERS_BUSY {
    @Override
    void hold(Consumer<Runnable> job) {
      CompletableFuture<Boolean> start = new CompletableFuture<>();
      CompletableFuture<Boolean> end = new CompletableFuture<>();
      Thread.startVirtualThread(() -> keepCarrier(start, end));
      start.join();
      AtomicBoolean hadACarrier = new AtomicBoolean();
      Thread.startVirtualThread(() -> hadACarrier.set(true));
      try {
        job.accept(() -> {});
        assertThat(hadACarrier).as("a carrier was free").isFalse();
      } finally {
        end.complete(true);
      }
    }
  },

  THREAD_LOCAL {
    @Override
    void hold(Consumer<Runnable> job) {
      USER.set("mine");
      job.accept(() -> assertThat(USER.get()).isEqualTo("mine"));
    }
  };

  private static final Executor ON_SMALL_STACK =
      Executors.newSingleThreadExecutor(
          Thread.ofPlatform().daemon().stackSize(256 << 10).factory());
  private static final ThreadLocal<String> USER = new ThreadLocal<>();

  void start(Runnable task) {
    Thread.ofPlatform().daemon().start(task);
  }

  /** A virtual thread that waits for concurrent work needs a carrier to wake, as with any wait. */
  boolean admits(Job job) {
    return this != VIRTUAL_THREAD_AMONG_BUSY_ONES || job.kind() != Job.Kind.CONCURRENT;
  }

  abstract void hold(Consumer<Runnable> job);

  /** In a class initialiser, a virtual thread waits on its carrier, which costs no time. */
  private static void keepCarrier(
      CompletableFuture<Boolean> start, CompletableFuture<Boolean> end) {
    inInitialiser(
        probe -> {
          start.complete(true);
          end.join();
        });
  }

  private static void inInitialiser(Consumer<Runnable> job) {
    try (InputStream bytes = Host.class.getResourceAsStream("Host$Initialising.class")) {
      MethodHandles.lookup().defineHiddenClassWithClassData(bytes.readAllBytes(), job, true);
    } catch (IOException | IllegalAccessException e) {
      throw new LinkageError("the class did not load", e);
    }
  }

  /** Is defined anew for each job. Other threads wait at its static methods until it is ready. */
  static final class Initialising implements Runnable {
    static {
      job().accept(new Initialising());
    }

    @SuppressWarnings("unchecked") // inInitialiser passes such a job.
    private static Consumer<Runnable> job() {
      try {
        return MethodHandles.classData(
            MethodHandles.lookup(), ConstantDescs.DEFAULT_NAME, Consumer.class);
      } catch (IllegalAccessException e) {
        throw new LinkageError("the class has no job", e);
      }
    }

    @Override
    public void run() {
      assertThat(job()).isNotNull();
    }
  }
}
