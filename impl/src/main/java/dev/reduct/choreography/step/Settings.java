package dev.reduct.choreography.step;

import dev.reduct.choreography.Communication;
import dev.reduct.choreography.HostFunction;
import dev.reduct.choreography.HostSignature;
import dev.reduct.choreography.Role;
import dev.reduct.choreography.internal.Builtin;
import dev.reduct.choreography.internal.Results;
import dev.reduct.source.Span;
import dev.reduct.transition.Limits;
import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.collection.HashMap;
import io.vavr.collection.Map;
import io.vavr.control.Option;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** All that a run takes from its host. */
public record Settings(
    Map<HostSignature, HostFunction> everywhere,
    Map<Tuple2<Role, HostSignature>, HostFunction> located,
    Map<Role, List<String>> inputs,
    Limits limits,
    BiConsumer<Role, Communication> observer,
    @Nullable Executor executor) {
  public static final Settings DEFAULT =
      new Settings(
          HashMap.empty(),
          HashMap.empty(),
          HashMap.empty(),
          Limits.DEFAULT,
          (at, message) -> {},
          null);

  public Settings withHost(HostFunction function) {
    return new Settings(
        everywhere.put(function.signature(), function),
        located,
        inputs,
        limits,
        observer,
        executor);
  }

  public Settings withHost(Role l, HostFunction function) {
    return new Settings(
        everywhere,
        located.put(Tuple.of(l, function.signature()), function),
        inputs,
        limits,
        observer,
        executor);
  }

  public Settings withInput(Role l, List<String> lines) {
    return new Settings(
        everywhere, located, inputs.put(l, List.copyOf(lines)), limits, observer, executor);
  }

  public Settings withLimits(Limits bounds) {
    return new Settings(everywhere, located, inputs, bounds, observer, executor);
  }

  public Settings withObserver(BiConsumer<Role, Communication> listener) {
    return new Settings(everywhere, located, inputs, limits, listener, executor);
  }

  public Settings withExecutor(Executor threads) {
    return new Settings(everywhere, located, inputs, limits, observer, threads);
  }

  /** Rejects the first of these calls whose function is missing. */
  public void requireHosts(List<Results.HostUse> uses) {
    uses.stream()
        .filter(
            use ->
                supplied(use.location(), use.signature()).isEmpty()
                    && Builtin.with(use.signature()).isEmpty())
        .min(Comparator.comparingInt(use -> Option.of(use.span()).fold(() -> 0, Span::start)))
        .ifPresent(
            use -> {
              throw RunErrors.unknownHost(use);
            });
  }

  Option<HostFunction> supplied(Role l, HostSignature signature) {
    return located.get(Tuple.of(l, signature)).orElse(() -> everywhere.get(signature));
  }
}
