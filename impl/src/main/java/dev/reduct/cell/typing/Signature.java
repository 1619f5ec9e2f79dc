package dev.reduct.cell.typing;

import dev.reduct.binding.Name;
import dev.reduct.binding.internal.NameMap;
import dev.reduct.cell.CellPattern;
import dev.reduct.cell.CellProc;
import dev.reduct.cell.CellProgram;
import dev.reduct.cell.CellType;
import dev.reduct.cell.internal.ProgramData;
import dev.reduct.cell.internal.print.PhraseWriter;
import dev.reduct.cell.scope.FreshNames;
import dev.reduct.source.internal.ErrorLog;
import dev.reduct.stack.Depth;
import java.util.ArrayList;
import java.util.List;

/**
 * The types of names: declared, predeclared or fresh. It refuses the types that no name may have.
 */
final class Signature {
  /** The type of a name, and whether it has quantified variables. */
  record Scheme(Ty type, boolean isPolymorphic) {}

  private static final Scheme OF_OUTPUTS =
      new Scheme(new Ty.Arrow(new Ty.Variable("a", null), Multiset.EMPTY), true);

  private static final Scheme FAULTY = new Scheme(Ty.FAULTY, false);

  private final Depth depth = new Depth();
  private final NameMap<Scheme> schemes = new NameMap<>();

  Signature(List<CellProgram.Declaration> declarations, ErrorLog log) {
    Multiset any = Multiset.of(new Ty.Variable("r", null), null);
    Scheme ofFilters = new Scheme(new Ty.Arrow(new Ty.Arrow(Ty.UNIT, any), any), true);
    for (String filter : ProgramData.PREDECLARED) {
      schemes.put(Name.of(CellProc.Ref.class, filter), ofFilters);
    }
    for (CellProgram.Declaration it : declarations) {
      schemes.put(it.name().name(), log.attempt(() -> declared(it), () -> FAULTY));
    }
  }

  Scheme of(CellProc.Ref name) {
    Scheme scheme = schemes.get(name.name());
    if (scheme != null && scheme.type() == Ty.FAULTY) {
      throw new ErrorLog.Consequence();
    }
    if (scheme != null) {
      return scheme;
    }
    if (FreshNames.annotationOf(name.name()).isEmpty()) {
      throw TypeErrors.undeclared(name);
    }
    return restrict(name.name(), name);
  }

  /** Gives a fresh name the type of its annotation. */
  Scheme restrict(Name<CellProc.Ref> name, Object binder) {
    CellType written =
        FreshNames.annotationOf(name).getOrElseThrow(() -> TypeErrors.nameNeedsType(binder, name));
    Scheme scheme = ofName(written, binder);
    schemes.put(name, scheme);
    return scheme;
  }

  /** Returns the type with which a variable is annotated. */
  Ty ofVariable(CellType written, CellPattern.Var binder) {
    AnnotationReader reader = new AnnotationReader(binder);
    Ty type = reader.value(written);
    if (reader.metVariable) {
      throw TypeErrors.badType(binder, "the annotation of a variable has no type variables");
    }
    return type;
  }

  private Scheme declared(CellProgram.Declaration declaration) {
    CellProc.Ref name = declaration.name();
    CellType written = declaration.type().getOrNull();
    if (written == null && !declaration.isOutput()) {
      throw TypeErrors.nameNeedsType(name, name.name());
    }
    Scheme scheme = written == null ? OF_OUTPUTS : ofName(written, name);
    if (declaration.isOutput() && scheme.type() == Ty.Base.CELL) {
      throw TypeErrors.badType(name, "an output is a resource, not a cell");
    }
    return scheme;
  }

  private Scheme ofName(CellType written, Object binder) {
    if (written instanceof CellType.Dom) {
      return new Scheme(Ty.Base.CELL, false);
    }
    if (!(written instanceof CellType.Arrow arrow
        && arrow.result() instanceof CellType.Cells made)) {
      throw TypeErrors.badType(
          binder, "a name has the type cell or A -> {...}, not " + PhraseWriter.excerpt(written));
    }
    AnnotationReader reader = new AnnotationReader(binder);
    Ty type = new Ty.Arrow(reader.value(arrow.parameter()), reader.multiset(made));
    return new Scheme(type, reader.metVariable);
  }

  /** One pass over an annotation. */
  private final class AnnotationReader {
    private final Object binder;
    private boolean metVariable;

    AnnotationReader(Object binder) {
      this.binder = binder;
    }

    Ty value(CellType written) {
      return depth.descend(
          () ->
              switch (written) {
                case CellType.Int integer -> Ty.Base.INT;
                case CellType.Bool bool -> Ty.Base.BOOL;
                case CellType.Text text -> Ty.Base.STRING;
                case CellType.Dom cell -> Ty.Base.CELL;
                case CellType.Var variable -> variable(variable.name());
                case CellType.Product product -> product(product);
                case CellType.Arrow arrow ->
                    new Ty.Arrow(value(arrow.parameter()), result(arrow.result()));
                case CellType.Cells cells ->
                    throw TypeErrors.badType(binder, "a multiset stands only after an arrow");
              });
    }

    Multiset multiset(CellType.Cells written) {
      Multiset sum = Multiset.EMPTY;
      for (CellType.Element element : written.elements()) {
        sum = sum.plus(Multiset.of(element(element), null));
      }
      return sum;
    }

    private Ty product(CellType.Product written) {
      List<Ty> items = new ArrayList<>();
      for (CellType item : written.items()) {
        items.add(value(item));
      }
      return new Ty.Product(items);
    }

    private Ty result(CellType written) {
      if (!(written instanceof CellType.Cells cells)) {
        return value(written);
      }
      if (cells.elements().stream().filter(CellType.CellsVar.class::isInstance).count() > 1) {
        throw TypeErrors.badType(binder, "a multiset in an argument has at most one variable");
      }
      return multiset(cells);
    }

    private Ty.Element element(CellType.Element written) {
      return switch (written) {
        case CellType.CellsVar variable -> variable(variable.name());
        case CellType.Named named -> {
          if (of(named.cell()).type() != Ty.Base.CELL) {
            throw TypeErrors.badType(binder, "braces list only cells, and `" + named + "` is none");
          }
          yield new Ty.Named(named.cell().name());
        }
      };
    }

    private Ty.Variable variable(String spelling) {
      metVariable = true;
      return new Ty.Variable(spelling, null);
    }
  }
}
