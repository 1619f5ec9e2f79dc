package dev.reduct.session.typing;

import dev.reduct.session.ProcCall;
import dev.reduct.session.internal.Declaration.ProcBody;
import dev.reduct.session.internal.Parts;
import dev.reduct.source.Span;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Which processes each process may call. Any thread may ask. */
public final class CallGraph {
  private final Signature signature;
  private final boolean isWhole;
  private final Map<String, List<String>> callees = new ConcurrentHashMap<>();

  public CallGraph(Signature signature) {
    this.signature = signature;
    this.isWhole = signature.decls().stream().allMatch(decl -> signature.body(decl.name()) != null);
  }

  /** Rejects a process whose calls lead to one that has no body, here or {@code elsewhere}. */
  public void requireDefined(String process, Predicate<String> elsewhere, @Nullable Span place) {
    if (isWhole && signature.body(process) != null) {
      return;
    }
    Set<String> met = new HashSet<>(Set.of(process));
    Deque<String> pending = new ArrayDeque<>(met);
    while (!pending.isEmpty()) {
      String name = pending.remove();
      ProcBody proc = signature.body(name);
      if (proc != null) {
        calleesOf(proc).stream().filter(met::add).forEach(pending::add);
      } else if (!elsewhere.test(name)) {
        throw TypeErrors.missingDefinition(process, signature.decl(name, place), place);
      }
    }
  }

  private List<String> calleesOf(ProcBody proc) {
    return callees.computeIfAbsent(
        proc.name(),
        name ->
            Parts.within(proc.parts()).stream()
                .filter(ProcCall.class::isInstance)
                .map(call -> ((ProcCall) call).name())
                .distinct()
                .toList());
  }
}
