package dev.reduct.metatheory.cell;

import dev.reduct.cell.CellProc;
import dev.reduct.dsl.Cells;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Processes with one part cut out or cut down. Many of them are ill typed. */
public final class SmallerProcesses {
  private SmallerProcesses() {}

  /** Returns processes of fewer nodes, the cuts nearest to the root first. */
  public static Stream<CellProc> of(CellProc process) {
    List<CellProc> parts = partsOf(process);
    return IntStream.range(0, parts.size())
        .map(fromEnd -> parts.size() - 1 - fromEnd)
        .boxed()
        .flatMap(
            position ->
                IntStream.range(0, cuts(parts.get(position)).size())
                    .mapToObj(cut -> withCut(process, position, cut)))
        .filter(smaller -> partsOf(smaller).size() < parts.size())
        .distinct();
  }

  private static List<CellProc> partsOf(CellProc process) {
    List<CellProc> parts = new ArrayList<>();
    CellProc.SYNTAX.rewrite(
        process,
        part -> {
          parts.add(part);
          return part;
        });
    return parts;
  }

  private static CellProc withCut(CellProc process, int position, int cut) {
    AtomicInteger visited = new AtomicInteger();
    return CellProc.SYNTAX.rewrite(
        process, part -> visited.getAndIncrement() == position ? cuts(part).get(cut) : part);
  }

  private static List<CellProc> cuts(CellProc process) {
    CellProc nil = CellProc.Inert.of();
    return switch (process) {
      case CellProc.Parallel parallel -> withoutOne(parallel.items(), Cells::parallel);
      case CellProc.Define define -> withoutOne(define.reactions(), CellProc.Define::of);
      case CellProc.Cell cell -> List.of(nil, cell.membrane(), cell.plasm());
      case CellProc.If test -> List.of(test.thenBranch(), test.elseBranch());
      case CellProc.Binary binary -> List.of(binary.left(), binary.right());
      case CellProc.Unary unary -> List.of(unary.operand());
      case CellProc.Address address -> List.of(address.resource());
      case CellProc.Restrict restrict -> List.of(nil, restrict.body().open().body());
      case CellProc.App apply -> List.of(nil);
      case CellProc.Passivate pass -> List.of(nil);
      default -> List.of();
    };
  }

  private static <T> List<CellProc> withoutOne(List<T> items, Function<List<T>, CellProc> rebuild) {
    List<CellProc> results = new ArrayList<>();
    for (int i = 0; i < items.size(); i++) {
      List<T> fewer = new ArrayList<>(items);
      fewer.remove(i);
      results.add(rebuild.apply(fewer));
    }
    return results;
  }
}
