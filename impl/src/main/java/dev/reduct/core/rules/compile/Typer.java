package dev.reduct.core.rules.compile;

import dev.reduct.binding.internal.Node;
import dev.reduct.core.rules.syntax.Head;
import dev.reduct.core.rules.syntax.Sorts;
import dev.reduct.derivation.Derivation;
import dev.reduct.rules.Finding;
import dev.reduct.rules.Proof;
import dev.reduct.rules.Resolution;
import dev.reduct.rules.Solver;
import dev.reduct.rules.Unknown;
import dev.reduct.signature.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Searches for derivations of typing and subtyping judgments. */
public record Typer(RuleBook book, Query query) {
  /** There is a derivation, under the store typing {@code cells}. */
  public record Proved(Node type, Cells cells, Supplier<Derivation> derivation) {}

  /**
   * Asks whether {@code term} has {@code type}, or any type if that is null, and whether {@code
   * store} is well typed, under some store typing that extends {@code cells}.
   */
  public Finding<Proved> hasType(
      Node context, Node term, @Nullable Node type, Cells cells, Cells store) {
    return query.first(
        solver -> {
          Cells extended =
              store
                  .contents()
                  .keySet()
                  .filter(it -> !cells.contents().containsKey(it))
                  .foldLeft(cells, (known, it) -> known.with(it, new Unknown(Sorts.TYPE)));
          // Any store typing will do, so prefer one that relies on a changed rule: it tests the
          // most.
          SearchSettings.of(solver).takesDetours =
              type != null && extended.contents().size() > cells.contents().size();
          Node whole =
              extended
                  .contents()
                  .foldLeft(
                      context, (rest, it) -> Entry.CELL.add(Cells.keyOf(it._1()), it._2(), rest));
          solver.push(() -> guess(solver, Guessing.Purpose.PROOF, Lists.NIL));
          store
              .contents()
              .toList()
              .reverse()
              .forEach(
                  it ->
                      solver.ask(
                          book.typingRelation(),
                          whole,
                          extended.contents().get(it._1()).get(),
                          it._2()));
          return typing(
              solver, whole, term, type == null ? new Unknown(Sorts.TYPE) : type, extended);
        });
  }

  /**
   * Passes each derivation for a closed term to {@code isEnough}, until that returns true or the
   * work is spent. Backtracking overwrites a derivation, so only the latest stays valid.
   */
  public void visitTypings(Node term, Predicate<Proved> isEnough) {
    query.first(
        solver -> {
          List<Supplier<Proved>> answer = new ArrayList<>();
          Node type = new Unknown(Sorts.TYPE);
          solver.push(() -> isEnough.test(answer.getFirst().get()));
          solver.push(
              () ->
                  solver.choose(
                      List.of(Guessing.Purpose.PROOF, Guessing.Purpose.TERM),
                      purpose -> guess(solver, purpose, type)));
          answer.add(typing(solver, Entry.NONE, term, type, Cells.NONE));
          return () -> true;
        });
  }

  public Finding<Proved> isSubtype(Node context, Node subtype, Node supertype) {
    return query.first(
        solver -> {
          solver.push(() -> guess(solver, Guessing.Purpose.PROOF, Lists.NIL));
          Supplier<Proved> answer = answer(solver, supertype, Cells.NONE);
          book.subtyping().require(solver, context, subtype, supertype);
          return answer;
        });
  }

  private boolean guess(Solver solver, Guessing.Purpose purpose, Node root) {
    return new Guessing(solver, book, purpose, null, root).fillAll();
  }

  private Supplier<Proved> typing(Solver solver, Node context, Node term, Node type, Cells cells) {
    Supplier<Proved> answer = answer(solver, type, cells);
    solver.ask(book.typingRelation(), context, type, term);
    return answer;
  }

  /** Returns how to read the answer to the goal that is put on the agenda next. */
  private Supplier<Proved> answer(Solver solver, Node type, Cells cells) {
    Proof[] proof = new Proof[1];
    solver.push(() -> (proof[0] = solver.proof()) != null || solver.giveUp());
    return () -> {
      Resolution known = Guessing.completion(solver, book.allows(Head.BOT));
      return new Proved(
          known.of(type),
          new Cells(cells.contents().mapValues(known::of), cells.next()),
          () -> Derivations.of(solver, proof[0], known));
    };
  }
}
