package dev.reduct.cell.typing;

import dev.reduct.cell.CellProc;
import dev.reduct.cell.CellType;
import dev.reduct.cell.internal.print.PhraseWriter;
import dev.reduct.stack.Depth;
import io.vavr.Tuple2;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;

/** Turns the checker's types into written ones, with each multiset sorted. */
final class WrittenTypes {
  /** A count can double with each line of a program, so a type shows at most so many repeats. */
  private static final int MOST_REPEATS = 10_000;

  private final Depth depth = new Depth();
  private final IdentityHashMap<Ty, CellType> done = new IdentityHashMap<>();

  private WrittenTypes() {}

  static CellType of(Ty type) {
    return new WrittenTypes().written(type);
  }

  static String shown(Ty type) {
    return PhraseWriter.excerpt(of(type));
  }

  static CellType.Element of(Ty.Element element) {
    return switch (element) {
      case Ty.Named named -> CellType.Named.of(CellProc.Ref.of(named.cell()));
      case Ty.Variable variable -> CellType.CellsVar.of(variable.spelling());
    };
  }

  private CellType written(Ty type) {
    CellType result = done.get(type);
    if (result == null) {
      result = depth.descend(() -> ofParts(type));
      done.put(type, result);
    }
    return result;
  }

  private CellType ofParts(Ty type) {
    return switch (type) {
      case Ty.Base base ->
          switch (base) {
            case INT -> CellType.Int.of();
            case BOOL -> CellType.Bool.of();
            case STRING -> CellType.Text.of();
            case CELL -> CellType.Dom.of();
          };
      case Ty.Variable variable -> CellType.Var.of(variable.spelling());
      case Ty.Product product ->
          CellType.Product.of(product.items().stream().map(this::written).toList());
      case Ty.Arrow arrow -> CellType.Arrow.of(written(arrow.parameter()), written(arrow.result()));
      case Multiset multiset -> sorted(multiset);
    };
  }

  private static CellType sorted(Multiset multiset) {
    List<CellType.Element> elements = new ArrayList<>();
    for (Tuple2<Ty.Element, Multiset.Count> entry :
        multiset.counts().toList().sortBy(it -> spelling(it._1()))) {
      int repeats = (int) Math.min(entry._2().times(), MOST_REPEATS);
      elements.addAll(Collections.nCopies(repeats, of(entry._1())));
    }
    return CellType.Cells.of(elements);
  }

  static String spelling(Ty.Element element) {
    return switch (element) {
      case Ty.Named named -> named.cell().text();
      case Ty.Variable variable -> "'" + variable.spelling();
    };
  }
}
