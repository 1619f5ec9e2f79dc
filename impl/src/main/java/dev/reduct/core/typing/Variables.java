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
import dev.reduct.core.scope.Globals;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the variables of one check stand for. A name that opens a binder carries its own assumption;
 * any other is looked up in the caller's context and among the globals.
 */
final class Variables {
  /** The stage of a variable of {@code let box}, which may enter any box. */
  static final int EVERY_STAGE = -1;

  private static final int MOST_REUSABLE = 16;

  /** The assumption {@code x:T}, made under so many boxes. */
  record TermVariable(Object check, Type type, int stage) {}

  /** The assumption {@code X<:U}, made at a time on the clock that unknowns share. */
  static final class TypeVariable {
    private final Object check;
    private final Type bound;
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
  private final boolean isEquirecursive;
  private final List<Name<Type>> reusable = new ArrayList<>();
  private @Nullable IdentityHashMap<Type, Type> unrollings;
  private @Nullable NameMap<Context.Entry> given;
  private int clock;

  Variables(Context context, Globals globals, boolean isEquirecursive) {
    this.isEquirecursive = isEquirecursive;
    this.context = context;
    this.globals = globals;
  }

  boolean isEquirecursive() {
    return isEquirecursive;
  }

  /** Unrolls an equi-recursive type, always to the same nodes, which are then quick to compare. */
  Type unrolling(Type.Rec type) {
    if (unrollings == null) {
      unrollings = new IdentityHashMap<>();
    }
    // A binder that waits would copy again what hashing it has copied already.
    BinderNode<Type, Type> body = BinderNode.of(type.body());
    return unrollings.computeIfAbsent(type, it -> body.around(body.indexedBody()).instantiate(it));
  }

  int tick() {
    return ++clock;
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
    return BinderNode.of(binder).freshName(new TypeVariable(check, bound, tick()));
  }

  /** Returns a fresh name for an unbounded type variable. */
  Name<Type> declare(String hint) {
    return Atom.fresh(Type.class, hint, new TypeVariable(check, CommonTypes.TOP, tick()));
  }

  /**
   * Returns a name under which to compare the bodies of the quantified types s and t. Coinduction
   * must meet a pair again, so it takes an old name that neither mentions, even through a bound.
   */
  Name<Type> declareInBoth(Binder<Type, Type> binder, Type bound, Type s, Type t) {
    if (!isEquirecursive || !(bound instanceof Type.Top)) {
      reusable.removeIf(bound::mentions);
      return declare(binder, bound);
    }
    for (Name<Type> name : reusable) {
      if (!s.mentions(name) && !t.mentions(name)) {
        return name;
      }
    }
    Name<Type> name = declare(binder, bound);
    if (reusable.size() < MOST_REUSABLE) {
      reusable.add(name);
    }
    return name;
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
