package dev.reduct.binding;

import static dev.reduct.binding.Textbook.form;

import dev.reduct.binding.Textbook.Bind;
import dev.reduct.binding.Textbook.Form;
import dev.reduct.binding.Textbook.Shape;
import dev.reduct.binding.Textbook.Use;
import dev.reduct.core.Term;
import dev.reduct.core.Type;
import io.vavr.control.Option;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;

/** Random syntax over few names, so that they clash, with binders in all their hidden states. */
final class Samples {
  private static final int TRIALS = 1_000;

  // A fresh name has the text of a written one, and so the same hash and the same filter bit.
  static final List<Name<Term>> TERM_NAMES =
      List.of(
          Name.of(Term.class, "x"),
          Name.of(Term.class, "y"),
          Name.of(Term.class, "z"),
          Name.fresh(Term.class, "x"));
  static final List<Name<Type>> TYPE_NAMES =
      List.of(Name.of(Type.class, "x"), Name.of(Type.class, "Y"));

  private final Random random;

  private Samples(long seed) {
    this.random = new Random(seed * 0x9E3779B97F4A7C15L);
  }

  static void forAll(Consumer<Samples> law) {
    for (int seed = 0; seed < TRIALS; seed++) {
      try {
        law.accept(new Samples(seed));
      } catch (AssertionError | RuntimeException failure) {
        throw new AssertionError("the law fails with the seed " + seed, failure);
      }
    }
  }

  Name<Term> termName() {
    return TERM_NAMES.get(random.nextInt(TERM_NAMES.size()));
  }

  Name<Type> typeName() {
    return TYPE_NAMES.get(random.nextInt(TYPE_NAMES.size()));
  }

  /** Returns a term that is mostly small, and at times too heavy for plain recursion. */
  Textbook term() {
    return random.nextInt(10) == 0 ? applications(100) : term(random.nextInt(30));
  }

  Textbook term(int size) {
    if (size <= 0) {
      return random.nextInt(8) == 0 ? form(Shape.UNIT) : new Use(termName());
    }
    int left = random.nextInt(size);
    int right = size - 1 - left;
    return switch (random.nextInt(10)) {
      case 0, 1, 2 -> form(Shape.LAM, type(left % 3), new Bind(termName(), term(size - 1)));
      case 3 -> form(Shape.TYPE_LAM, type(left % 3), new Bind(typeName(), term(size - 1)));
      case 4 -> form(Shape.TYPE_APP, term(left), type(right));
      case 5 -> form(Shape.NAT_REC, term(left), term(0), bind(termName(), termName(), right));
      case 6 -> form(Shape.UNPACK, term(left), bind(typeName(), termName(), right));
      default -> form(Shape.APP, term(left), term(right));
    };
  }

  Textbook type(int size) {
    if (size <= 0) {
      return random.nextInt(4) == 0 ? form(Shape.TOP) : new Use(typeName());
    }
    int left = random.nextInt(size);
    return random.nextBoolean()
        ? form(Shape.ARROW, type(left), type(size - 1 - left))
        : form(Shape.ALL, type(left), new Bind(typeName(), type(size - 1 - left)));
  }

  Term asTerm(Textbook syntax) {
    if (syntax instanceof Use use) {
      return Term.Var.of(as(Term.class, use.name()));
    }
    Form form = (Form) syntax;
    if (form.shape() == Shape.UNIT) {
      return Term.UnitLit.of();
    }
    Textbook first = form.parts().getFirst();
    Textbook last = form.parts().getLast();
    return switch (form.shape()) {
      case APP -> Term.App.of(asTerm(first), asTerm(last));
      case TYPE_APP -> Term.TypeApp.of(asTerm(first), asType(last));
      case LAM -> disguised(Term.Lam.of(Option.of(asType(first)), binder(Term.class, last)));
      case TYPE_LAM -> disguised(Term.TypeLam.of(asType(first), binder(Type.class, last)));
      case UNPACK -> disguised(unpack(asTerm(first), (Bind) last));
      case NAT_REC -> disguised(natRec(asTerm(first), asTerm(form.parts().get(1)), (Bind) last));
      default -> throw new IllegalArgumentException("no term: " + form);
    };
  }

  Type asType(Textbook syntax) {
    if (syntax instanceof Use use) {
      return Type.Var.of(as(Type.class, use.name()));
    }
    List<Textbook> parts = ((Form) syntax).parts();
    if (parts.isEmpty()) {
      return Type.Top.of();
    }
    if (parts.getLast() instanceof Bind(Name<?> name, Textbook body)) {
      Binder<Type, Type> binder = Type.SYNTAX.close(as(Type.class, name), asType(body));
      return Type.All.of(asType(parts.getFirst()), binder);
    }
    return Type.Arrow.of(asType(parts.getFirst()), asType(parts.getLast()));
  }

  private Textbook applications(int count) {
    Textbook spine = term(3);
    for (int i = 0; i < count; i++) {
      spine = form(Shape.APP, spine, term(random.nextInt(3)));
    }
    return spine;
  }

  private Textbook bind(Name<?> outer, Name<?> inner, int size) {
    return new Bind(outer, new Bind(inner, term(size)));
  }

  private <V> Binder<V, Term> binder(Class<V> sort, Textbook syntax) {
    Bind bind = (Bind) syntax;
    return Term.SYNTAX.close(as(sort, bind.name()), asTerm(bind.body()));
  }

  private Term unpack(Term subject, Bind bind) {
    Binder<Term, Term> inner = binder(Term.class, bind.body());
    return Term.Unpack.of(subject, Term.SYNTAX.close(as(Type.class, bind.name()), inner));
  }

  private Term natRec(Term subject, Term zero, Bind outer) {
    Bind inner = (Bind) outer.body();
    List<Name<Term>> names = List.of(as(Term.class, outer.name()), as(Term.class, inner.name()));
    return Term.NatRec.of(subject, zero, Term.SYNTAX.close(names, asTerm(inner.body())));
  }

  /** Returns an equal term whose binders may have done their work, or may owe more of it. */
  private Term disguised(Term term) {
    Name<Term> name = termName();
    return switch (random.nextInt(4)) {
      case 0 -> Term.SYNTAX.close(name, term).instantiate(Term.Var.of(name));
      case 1 -> term.substitute(name, Term.Var.of(name));
      default -> term;
    };
  }

  @SuppressWarnings("unchecked") // The generator binds each name at its own sort.
  private static <V> Name<V> as(Class<V> sort, Name<?> name) {
    if (name.sort() != sort) {
      throw new IllegalArgumentException(name + " is no " + sort);
    }
    return (Name<V>) name;
  }
}
