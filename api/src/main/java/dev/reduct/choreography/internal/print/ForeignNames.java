package dev.reduct.choreography.internal.print;

import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Walk;
import dev.reduct.choreography.Choreography;
import dev.reduct.choreography.HostSignature;
import dev.reduct.choreography.Local;
import dev.reduct.choreography.internal.Builtin;
import dev.reduct.choreography.internal.Spelling;
import dev.reduct.print.Doc;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Gives each host function that is not built in a name of its own, for one text. */
final class ForeignNames extends Walk {
  private final Map<HostSignature, String> names = new LinkedHashMap<>();
  private final Set<String> taken = new HashSet<>();

  /** Names the functions that {@code syntax} calls, if it is a choreography. */
  ForeignNames(Object syntax) {
    if (syntax instanceof Choreography) {
      apply(syntax);
    }
  }

  Doc declarations() {
    return Doc.separated(names.keySet(), "", this::declaration);
  }

  String of(HostSignature function) {
    return names.getOrDefault(function, function.name());
  }

  @Override
  protected boolean affects(Node node) {
    return true;
  }

  @Override
  protected Node leave(Node node, Node entered, Node rebuilt) {
    if (node instanceof Local.HostCall call && Builtin.with(call.signature()).isEmpty()) {
      names.computeIfAbsent(call.signature(), this::unusedName);
    }
    return node;
  }

  private String declaration(HostSignature function) {
    return "let foreign %s : %s := %s in "
        .formatted(of(function), TypeWriter.typeOf(function), Spelling.quoted(function.name()));
  }

  private String unusedName(HostSignature function) {
    String name = Spelling.nameLike(function.name());
    while (isBuiltIn(name) || !taken.add(name)) {
      name += "'";
    }
    return name;
  }

  private static boolean isBuiltIn(String name) {
    return Stream.of(Builtin.values()).anyMatch(it -> it.signature().name().equals(name));
  }
}
