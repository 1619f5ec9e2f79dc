package dev.reduct.core.parse;

import dev.reduct.binding.Binder;
import dev.reduct.binding.MultiBinder;
import dev.reduct.binding.Name;
import dev.reduct.binding.internal.BinderNode;
import dev.reduct.binding.internal.MultiBinderNode;
import dev.reduct.lex.Locals;
import dev.reduct.lex.ReadErrors;
import dev.reduct.lex.Token;
import dev.reduct.lex.Tokens;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Variables that are bound at once, as by a pattern, and so must differ. */
final class Variables<V> {
  private final Class<V> sort;
  private final Tokens tokens;
  private final Locals locals;
  private final List<Name<V>> names = new ArrayList<>();
  private final Map<String, Token> seen = new HashMap<>();

  Variables(Class<V> sort, Tokens tokens, Locals locals) {
    this.sort = sort;
    this.tokens = tokens;
    this.locals = locals;
  }

  void add(Token name) {
    Token first = seen.putIfAbsent(name.text(), name);
    if (first != null && !locals.isWildcard(name.text())) {
      throw ReadErrors.duplicateName(name.text(), tokens.span(name), tokens.span(first));
    }
    addUnchecked(name.text());
  }

  void addUnchecked(String name) {
    names.add(Name.of(sort, name));
  }

  /** Returns the binder of these variables in what {@code body} reads under them. */
  <B> MultiBinder<V, B> bindIn(Supplier<B> body) {
    names.forEach(name -> locals.enter(name.text()));
    B read = body.get();
    locals.leave(names.size());
    return MultiBinderNode.indexed(names, read);
  }

  /** Returns the binder of one variable in what {@code body} reads under it. */
  static <V, B> Binder<V, B> bind(Class<V> sort, String name, Locals locals, Supplier<B> body) {
    locals.enter(name);
    B read = body.get();
    locals.leave(1);
    return BinderNode.indexed(Name.of(sort, name), read);
  }
}
