package dev.reduct.core.hunt;

import dev.reduct.core.rules.search.Generator;
import dev.reduct.core.rules.search.RuleBook;
import dev.reduct.core.rules.tree.Tree;
import io.vavr.control.Option;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;

/**
 * The sequence of random terms for a seed. It is the same whether the terms are generated on
 * demand, or ahead of time on a second thread.
 */
final class RandomSupply implements AutoCloseable {
  private static final int MOST_AHEAD = 2_000;
  private static final long WRITER_STACK_BYTES = 1 << 20;

  private final RuleBook book;
  private final SplittableRandom dice;
  private final Deque<CompletableFuture<Option<Tree>>> ahead = new ArrayDeque<>();
  private @Nullable Generator generator;
  private @Nullable ExecutorService writer;

  RandomSupply(RuleBook book, SplittableRandom dice) {
    this.book = book;
    this.dice = dice;
  }

  /** Starts to generate terms ahead of time, which pays only in a long hunt. */
  void workAhead() {
    // To wait for the writer, a virtual thread would give up its carrier, and might not get it
    // back.
    if (Thread.currentThread().isVirtual()) {
      return;
    }
    writer =
        Executors.newSingleThreadExecutor(
            Thread.ofPlatform()
                .name("reduct-hunt")
                .daemon()
                .stackSize(WRITER_STACK_BYTES)
                .factory());
    while (ahead.size() < MOST_AHEAD) {
      ahead.add(CompletableFuture.supplyAsync(this::attempt, writer));
    }
  }

  Option<Tree> next() {
    if (writer == null) {
      return attempt();
    }
    ahead.add(CompletableFuture.supplyAsync(this::attempt, writer));
    return ahead.remove().join();
  }

  @Override
  public void close() {
    if (writer != null) {
      writer.shutdownNow();
      writer.close();
    }
  }

  private Option<Tree> attempt() {
    if (generator == null) {
      generator = new Generator(book);
    }
    return generator.random(dice);
  }
}
