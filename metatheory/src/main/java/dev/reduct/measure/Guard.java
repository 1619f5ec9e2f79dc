package dev.reduct.measure;

import dev.reduct.source.Diagnostic;
import dev.reduct.source.DiagnosticException;
import dev.reduct.source.Diagnostics;
import dev.reduct.transition.Limit;
import dev.reduct.transition.Limits;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs work on the caller's thread, and interrupts it when its time is up or it is filling the
 * heap. The limit on allocation cannot do the latter: it counts garbage too, and slows a run.
 */
final class Guard {
  private static final long MILLIS_PER_LOOK = 20;
  private static final long NANOS_TO_GROW_THE_HEAP = TimeUnit.MILLISECONDS.toNanos(100);

  private final Thread caller = Thread.currentThread();
  private final long began = System.nanoTime();
  private final Duration timeout;
  private final LongSupplier heapInUse;
  private final long mostLive;
  private final long mostWithGarbage;
  private boolean isOver;
  private @Nullable Limit reached;

  Guard(Duration timeout, LongSupplier heapInUse, long heap) {
    long atStart = heapInUse.getAsLong();
    this.timeout = timeout;
    this.heapInUse = heapInUse;
    this.mostLive = atStart + (heap - atStart) / 2;
    this.mostWithGarbage = atStart + (heap - atStart) / 3 * 2;
  }

  static Guard of(Duration timeout) {
    Runtime jvm = Runtime.getRuntime();
    return new Guard(timeout, () -> jvm.totalMemory() - jvm.freeMemory(), jvm.maxMemory());
  }

  /** Returns a guard for work that heeds its own timeout. */
  static Guard ofHeap() {
    return of(Limits.DEFAULT.timeout());
  }

  static DiagnosticException stopped(Limit limit) {
    return failure(limit.kind(), "the run was stopped by " + limit);
  }

  static DiagnosticException failure(String kind, String message) {
    return Diagnostics.of(Diagnostic.error(kind, Option.none(), message)).toException();
  }

  /** Ends work of this package, or a user's machine, once it has been interrupted. */
  static void poll() {
    if (Thread.currentThread().isInterrupted()) {
      throw stopped(Limit.INTERRUPT);
    }
  }

  /** Returns the result of {@code work}, or why it has none. A guard serves once. */
  <T> Either<Diagnostics, T> run(Supplier<T> work) {
    Thread.ofPlatform().name("reduct-guard").daemon().start(this::watch);
    Either<Diagnostics, T> result;
    try {
      result = Either.right(work.get());
    } catch (DiagnosticException failure) {
      result = Either.left(failure.diagnostics());
    } catch (OutOfMemoryError e) {
      result = Either.left(fullHeap());
    } finally {
      end();
    }
    if (reached != null) {
      result = Either.left(reached == Limit.TIME ? stopped(reached).diagnostics() : fullHeap());
    }
    if (result.isLeft() && System.nanoTime() - began > NANOS_TO_GROW_THE_HEAP) {
      // Later runs would be several times as slow while they first touch the pages of a large heap.
      System.gc();
    }
    return result;
  }

  private static Diagnostics fullHeap() {
    return failure(Limit.ALLOCATION.kind(), "the run was filling the heap").diagnostics();
  }

  private synchronized void end() {
    isOver = true;
    notifyAll();
    if (reached != null) {
      // The interrupt was this guard's own.
      Thread.interrupted();
    }
  }

  private synchronized void watch() {
    try {
      while (!isOver && !caller.isInterrupted()) {
        reached = limitReached();
        if (reached != null) {
          caller.interrupt();
          return;
        }
        wait(MILLIS_PER_LOOK);
      }
    } catch (InterruptedException | OutOfMemoryError e) {
      // The caller catches a full heap itself.
      isOver = true;
    }
  }

  private @Nullable Limit limitReached() {
    if (System.nanoTime() - began >= TimeUnit.NANOSECONDS.convert(timeout)) {
      return Limit.TIME;
    }
    if (heapInUse.getAsLong() <= mostWithGarbage) {
      return null;
    }
    System.gc();
    return heapInUse.getAsLong() > mostLive ? Limit.ALLOCATION : null;
  }
}
