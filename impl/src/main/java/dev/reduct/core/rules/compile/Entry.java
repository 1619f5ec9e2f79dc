package dev.reduct.core.rules.compile;

import dev.reduct.binding.internal.Node;
import dev.reduct.core.Context;
import dev.reduct.core.rules.syntax.Decoder;
import dev.reduct.core.rules.syntax.Sorts;
import dev.reduct.rules.Primitive;
import dev.reduct.rules.Solver;
import dev.reduct.rules.Unknown;
import dev.reduct.signature.Constructor;
import dev.reduct.signature.Form;
import dev.reduct.signature.Leaf;
import dev.reduct.signature.Leaf.Var;
import dev.reduct.signature.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * The entries of a context, which is a chain of them: each has a key, a content and the older ones.
 */
@SuppressWarnings("ImmutableEnumChecker") // No constructor is changed.
public enum Entry {
  /** {@code x:T}. */
  VARIABLE,
  /** {@code u::T}. */
  CODE,
  /** {@code X<:T}. */
  TYPE_VARIABLE,
  /** A location and its type: the store typing, which nothing hides. */
  CELL,
  /** {@code [x := t]}, for the term that is being generated. */
  ALIAS;

  /** The context without entries. */
  public static final Node NONE = Lists.NIL;

  final Constructor constructor =
      new Constructor(name(), 0, List.of(Sorts.OPAQUE, Sorts.OPAQUE, Sorts.OPAQUE));

  /** Returns {@code context} with one more entry of this kind. */
  public Node add(Node key, Node content, Node context) {
    return Form.of(constructor, key, content, context);
  }

  boolean isOf(Form entry) {
    return entry.constructor() == constructor;
  }

  /** Returns the entries, the newest first. */
  static List<Form> allOf(Node context) {
    List<Form> entries = new ArrayList<>();
    for (Node rest = Unknown.follow(context);
        rest instanceof Form entry && entry.size() > 0;
        rest = Unknown.follow(entry.part(2))) {
      entries.add(entry);
    }
    return entries;
  }

  /** Returns the context with just the entries of some kinds, on top of {@code base}. */
  static Node keeping(Node context, Node base, Entry... kinds) {
    Node kept = base;
    for (Form entry : allOf(context).reversed()) {
      for (Entry kind : kinds) {
        kept = kind.isOf(entry) ? kind.add(entry.part(0), entry.part(1), kept) : kept;
      }
    }
    return kept;
  }

  /**
   * Returns the relation of a context and what is left of it, if only entries of these kinds are.
   */
  static Primitive.Procedure hidingAllBut(Entry... kinds) {
    return (solver, it) ->
        Rows.once(solver, it[0], context -> solver.unify(it[1], keeping(context, NONE, kinds)));
  }

  /** Returns the relation of a context, a key and its content in an entry of these kinds. */
  static Primitive.Procedure lookUp(Entry... kinds) {
    return (solver, it) ->
        Rows.once(
            solver,
            it[0],
            context -> {
              Node key = Unknown.follow(it[1]);
              List<Form> found = allOf(context);
              found.removeIf(
                  entry ->
                      !(key instanceof Unknown || Leaf.areEqual(key, Unknown.follow(entry.part(0))))
                          || Stream.of(kinds).noneMatch(kind -> kind.isOf(entry)));
              return solver.choose(
                  key instanceof Unknown || found.isEmpty() ? found : found.subList(0, 1),
                  entry -> solver.unify(key, entry.part(0)) && solver.unify(it[2], entry.part(1)));
            });
  }

  /** Requires that nothing outside the scope of a type variable turns out to mention it. */
  static boolean isNew(Solver solver, Node context, Node variable, Node bound) {
    Var name = (Var) Unknown.follow(variable);
    return solver.isNotFree(name, bound)
        && allOf(context).stream()
            .allMatch(it -> ALIAS.isOf(it) || solver.isNotFree(name, it.part(1)));
  }

  /** Tells whether two contexts can be merged. Full S-All gives one variable a second bound. */
  static boolean agreeOnBounds(Node one, Node other) {
    for (Form entry : one == other ? List.<Form>of() : allOf(one)) {
      for (Form twin : TYPE_VARIABLE.isOf(entry) ? allOf(other) : List.<Form>of()) {
        if (TYPE_VARIABLE.isOf(twin)
            && Unknown.follow(entry.part(0)).equals(Unknown.follow(twin.part(0)))
            && !Unknown.follow(entry.part(1)).equals(Unknown.follow(twin.part(1)))) {
          return false;
        }
      }
    }
    return true;
  }

  static List<Node> typeVariablesOf(Node context) {
    return allOf(context).stream()
        .filter(TYPE_VARIABLE::isOf)
        .map(it -> Unknown.follow(it.part(0)))
        .toList();
  }

  static Context decoded(Node context, Decoder decoder) {
    Context result = Context.empty();
    for (Form it : allOf(context).reversed()) {
      if (TYPE_VARIABLE.isOf(it)) {
        result = result.withTypeVariable(decoder.typeName(it.part(0)), decoder.type(it.part(1)));
      } else if (CODE.isOf(it)) {
        result = result.withCodeVariable(decoder.termName(it.part(0)), decoder.type(it.part(1)));
      } else if (VARIABLE.isOf(it)) {
        result = result.withVariable(decoder.termName(it.part(0)), decoder.type(it.part(1)));
      }
    }
    return result;
  }
}
