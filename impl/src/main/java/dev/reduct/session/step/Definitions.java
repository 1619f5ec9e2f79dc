package dev.reduct.session.step;

import dev.reduct.binding.MultiBinder;
import dev.reduct.meter.Meter;
import dev.reduct.session.Channel;
import dev.reduct.session.DataExpr;
import dev.reduct.session.Proc;
import dev.reduct.session.ProcCall;
import dev.reduct.session.SessionType;
import dev.reduct.session.internal.Declaration.Decl;
import dev.reduct.session.typing.Instance;
import dev.reduct.session.typing.ProgramChecker;
import io.vavr.Lazy;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** The bodies of a checked program, ready to be instantiated. Any thread may use it. */
public final class Definitions {
  final ProgramChecker checker;

  private final Map<
          String, MultiBinder<SessionType, MultiBinder<DataExpr, MultiBinder<Channel, Proc>>>>
      bodies = new ConcurrentHashMap<>();
  private final Map<String, Bulk> bulks = new ConcurrentHashMap<>();
  private final Lazy<Long> largestType;

  public Definitions(ProgramChecker checker) {
    this.checker = checker;
    this.largestType = Lazy.of(() -> Bulk.ofLargestType(checker.signature()));
  }

  SessionType unfold(SessionType type) {
    return checker.signature().unfold(type);
  }

  Decl decl(String process) {
    return checker.signature().decl(process, null);
  }

  /** Returns {@code proc body c}, with the view that the {@code decl} gives. */
  ProcObject called(ProcCall call, int channel, Meter meter) {
    List<Channel> used = call.channels();
    var closed =
        bodies.computeIfAbsent(
            call.name(), f -> Objects.requireNonNull(checker.signature().body(f)).closed());
    Proc body =
        closed
            .instantiate(call.types())
            .instantiate(call.values().stream().map(e -> Evaluation.of(e, meter)).toList())
            .instantiate(
                Stream.concat(used.stream(), Stream.of(Channels.numbered(channel))).toList());
    Bulk bulk = bulks.computeIfAbsent(call.name(), f -> Bulk.of(closed, largestType.get()));
    Instance view = Instance.of(decl(call.name()), call.types());
    ProcObject object = ProcObject.providing(channel, view.provides(), body, bulk);
    for (int i = 0; i < used.size(); i++) {
      object = object.using(used.get(i), view.uses().get(i));
    }
    return object;
  }
}
