package dev.reduct.choreography.step;

import dev.reduct.choreography.Communication;
import dev.reduct.choreography.HostFunction;
import dev.reduct.choreography.HostSignature;
import dev.reduct.choreography.Role;
import dev.reduct.choreography.internal.Builtin;
import dev.reduct.choreography.internal.Results;
import dev.reduct.source.Span;
import dev.reduct.transition.Limits;
import dev.reduct.value.HiddenClass;
import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.collection.HashMap;
import io.vavr.collection.Map;
import io.vavr.control.Option;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.BiConsumer;
import org.immutables.value.Value;
import org.jspecify.annotations.Nullable;

/** All that a run takes from its host. */
@Value.Immutable
@HiddenClass
public interface Settings extends WithSettings {
  static Settings defaults() {
    return ImmutableSettings.builder()
        .everywhere(HashMap.empty())
        .located(HashMap.empty())
        .inputs(HashMap.empty())
        .limits(Limits.DEFAULT)
        .observer((at, message) -> {})
        .peerTimeout(ChronoUnit.FOREVER.getDuration())
        .maxMessageSize(16 << 20)
        .build();
  }

  Map<HostSignature, HostFunction> everywhere();

  Map<Tuple2<Role, HostSignature>, HostFunction> located();

  Map<Role, List<String>> inputs();

  Limits limits();

  BiConsumer<Role, Communication> observer();

  @Nullable Executor executor();

  Duration peerTimeout();

  int maxMessageSize();

  default Settings withHost(HostFunction function) {
    return withEverywhere(everywhere().put(function.signature(), function));
  }

  default Settings withHost(Role l, HostFunction function) {
    return withLocated(located().put(Tuple.of(l, function.signature()), function));
  }

  default Settings withInput(Role l, List<String> lines) {
    return withInputs(inputs().put(l, List.copyOf(lines)));
  }

  /** Rejects the first of these calls whose function is missing. */
  default void requireHosts(List<Results.HostUse> uses) {
    uses.stream()
        .filter(
            use ->
                supplied(use.location(), use.signature()).isEmpty()
                    && Builtin.serving(use.signature()).isEmpty())
        .min(Comparator.comparingInt(use -> Option.of(use.span()).fold(() -> 0, Span::start)))
        .ifPresent(
            use -> {
              throw RunErrors.unknownHost(use);
            });
  }

  default Option<HostFunction> supplied(Role l, HostSignature signature) {
    return located().get(Tuple.of(l, signature)).orElse(() -> everywhere().get(signature));
  }
}
