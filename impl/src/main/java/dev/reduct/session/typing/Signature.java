package dev.reduct.session.typing;

import dev.reduct.binding.Name;
import dev.reduct.binding.internal.Substitution;
import dev.reduct.session.SessionType;
import dev.reduct.session.internal.Declaration;
import dev.reduct.session.internal.Declaration.Decl;
import dev.reduct.session.internal.Declaration.Eqtype;
import dev.reduct.session.internal.Declaration.Exec;
import dev.reduct.session.internal.Declaration.ProcBody;
import dev.reduct.session.internal.Declaration.TypeDef;
import dev.reduct.source.Span;
import dev.reduct.source.internal.Rejection;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The definitions of a program, by name. Any thread may read it. */
public final class Signature {
  private final Map<String, TypeDef> types = new LinkedHashMap<>();
  private final Map<String, Decl> decls = new HashMap<>();
  private final Map<String, ProcBody> bodies = new LinkedHashMap<>();
  private final List<Eqtype> claims = new ArrayList<>();
  private final Map<String, SessionType> heads = new ConcurrentHashMap<>();

  /** Throws a {@link Rejection} with the names that are defined twice. */
  Signature(List<Declaration> declarations) {
    Rejection.checkEach(
        declarations,
        declaration -> {
          switch (declaration) {
            case TypeDef type -> define(types, "type", type.name(), type);
            case Decl decl -> define(decls, "decl", decl.name(), decl);
            case ProcBody proc -> define(bodies, "proc", proc.name(), proc);
            case Eqtype claim -> claims.add(claim);
            case Exec exec -> {}
          }
        });
  }

  /** Returns the declaration of a process, or rejects its use at {@code place}. */
  public Decl decl(String process, @Nullable Span place) {
    Decl decl = decls.get(process);
    if (decl == null) {
      throw TypeErrors.undeclared(
          process, Stream.concat(decls.keySet().stream(), Stream.of("recv")).toList(), place);
    }
    return decl;
  }

  public Collection<Decl> decls() {
    return Collections.unmodifiableCollection(decls.values());
  }

  public @Nullable ProcBody body(String process) {
    return bodies.get(process);
  }

  /** Returns the bodies, in written order. */
  public Collection<ProcBody> bodies() {
    return Collections.unmodifiableCollection(bodies.values());
  }

  /** Returns the same type with no name at its head. The definitions must be contractive. */
  public SessionType unfold(SessionType type) {
    List<String> aliases = new ArrayList<>();
    SessionType head = type;
    while (head instanceof SessionType.Named named) {
      SessionType known = heads.get(named.name());
      if (known == null && named.arguments().isEmpty()) {
        aliases.add(named.name());
      }
      head = known == null ? bodyOf(named) : known;
    }
    for (String alias : aliases) {
      heads.put(alias, head);
    }
    return head;
  }

  /** Returns {@code type} with each argument in place of its parameter. */
  public static SessionType instantiate(
      SessionType type, List<Name<SessionType>> parameters, List<SessionType> arguments) {
    if (parameters.isEmpty()) {
      return type;
    }
    Substitution substitution = new Substitution();
    for (int i = 0; i < parameters.size(); i++) {
      substitution.with(parameters.get(i), arguments.get(i));
    }
    return substitution.apply(type);
  }

  @Nullable TypeDef type(String name) {
    return types.get(name);
  }

  public Collection<TypeDef> types() {
    return types.values();
  }

  List<Eqtype> claims() {
    return claims;
  }

  private SessionType bodyOf(SessionType.Named named) {
    TypeDef definition = Objects.requireNonNull(types.get(named.name()));
    return instantiate(definition.body(), definition.parameters(), named.arguments());
  }

  private static <D extends Declaration> void define(
      Map<String, D> table, String keyword, String name, D declaration) {
    D first = table.putIfAbsent(name, declaration);
    if (first != null) {
      throw TypeErrors.definedTwice(keyword, name, declaration.span(), first.span());
    }
  }
}
