package dev.reduct.core.typing;

import dev.reduct.binding.Binder;
import dev.reduct.binding.MultiBinder;
import dev.reduct.binding.MultiOpened;
import dev.reduct.binding.Name;
import dev.reduct.binding.internal.Atom;
import dev.reduct.binding.internal.BinderNode;
import dev.reduct.binding.internal.MultiBinderNode;
import dev.reduct.binding.internal.NameMap;
import dev.reduct.core.Context;
import dev.reduct.core.Term;
import dev.reduct.core.Type;
import dev.reduct.core.internal.CommonTypes;
import dev.reduct.core.internal.VarTypeNode;
import dev.reduct.core.scope.Globals;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * What the variables of one check stand for. A name that opens a binder carries its own assumption;
 * any other is looked up in the caller's context and among the globals.
 */
final class Variables {
  /** The stage of a variable of {@code let box}, which may enter any box. */
  static final int EVERY_STAGE = -1;

  /** The assumption {@code x:T}, made under so many boxes. */
  record TermVariable(Object check, Type type, int stage) {}

  /** The assumption {@code X<:U}, made at a time on the clock that unknowns share. */
  static final class TypeVariable {
    private final Object check;
    final Type bound;
    final int birth;
    boolean isInSolution;

    private TypeVariable(Object check, Type bound, int birth) {
      this.check = check;
      this.bound = bound;
      this.birth = birth;
    }
  }

  // Identifies this check, since a derivation can carry a name from one check into another.
  private final Object check = new Object();
  private final Context context;
  private final Globals globals;
  private final NavigableSet<Integer> levels = new TreeSet<>(Set.of(0));
  private @Nullable NameMap<Context.Entry> given;
  private int clock;

  /** Null unless a recursive type equals its unrolling. */
  final @Nullable RegularTrees trees;

  Variables(Context context, Globals globals, boolean isEquirecursive, Budget budget) {
    this.context = context;
    this.globals = globals;
    this.trees = isEquirecursive ? new RegularTrees(this, budget) : null;
  }

  int tick() {
    return ++clock;
  }

  /** Returns a new time at which a scope starts: that of a type variable, or a generalisation. */
  int startLevel() {
    levels.add(tick());
    return clock;
  }

  /** Returns the earliest time that lies in the same scopes as {@code time}. */
  int levelOf(int time) {
    return Objects.requireNonNull(levels.floor(time));
  }

  /** Returns a fresh name for the variable of {@code binder}, which has this type and stage. */
  Name<Term> assume(Binder<Term, ?> binder, Type type, int stage) {
    return BinderNode.of(binder).freshName(new TermVariable(check, type, stage));
  }

  MultiOpened<Term, Term> assumeAll(MultiBinder<Term, Term> binder, List<Type> types, int stage) {
    return MultiBinderNode.of(binder).open(i -> new TermVariable(check, types.get(i), stage));
  }

  /** Returns a fresh name for the variable of {@code binder}, which has this bound. */
  Name<Type> declare(Binder<Type, ?> binder, Type bound) {
    return BinderNode.of(binder).freshName(new TypeVariable(check, bound, startLevel()));
  }

  /** Returns a fresh name for an unbounded type variable. */
  Name<Type> declare(String hint) {
    return Atom.fresh(Type.class, hint, new TypeVariable(check, CommonTypes.TOP, startLevel()));
  }

  /** Compares the bodies of two binders of the types s and t, under one variable. */
  <R> R underBoth(
      Type s,
      Type t,
      Type bound,
      Binder<Type, Type> left,
      Binder<Type, Type> right,
      BiFunction<Type, Type, R> comparison) {
    if (trees == null) {
      Type x = VarTypeNode.free(declare(left, bound));
      return comparison.apply(left.instantiate(x), right.instantiate(x));
    }
    Name<Type> x = trees.nameFor(left, bound, s, t);
    return comparison.apply(trees.body(left, x), trees.body(right, x));
  }

  @Nullable TermVariable find(Name<Term> name) {
    if (Atom.meaningOf(name) instanceof TermVariable local && local.check == check) {
      return local;
    }
    return given(name) instanceof Context.TermVariable entry
        ? new TermVariable(check, entry.type(), entry.isCode() ? EVERY_STAGE : 0)
        : null;
  }

  /** Returns the assumption of a type variable that this check has bound. */
  @Nullable TypeVariable local(Name<?> name) {
    return Atom.meaningOf(name) instanceof TypeVariable local && local.check == check
        ? local
        : null;
  }

  /** Returns the bound of a type variable; null if it is not declared, and so a base type. */
  @Nullable Type boundOf(Name<Type> name) {
    TypeVariable local = local(name);
    if (local != null) {
      return local.bound;
    }
    return given(name) instanceof Context.TypeVariable entry
        ? entry.bound()
        : globals.boundOf(name);
  }

  @Nullable Type contentOf(Term.Loc location) {
    return context.typeOf(location).getOrNull();
  }

  Globals globals() {
    return globals;
  }

  private Context.@Nullable Entry given(Name<?> name) {
    NameMap<Context.Entry> entries = given;
    if (entries == null) {
      entries = new NameMap<>();
      for (Context.Entry entry : context.entries()) {
        entries.put(entry.name(), entry);
      }
      given = entries;
    }
    return entries.get(name);
  }
}
