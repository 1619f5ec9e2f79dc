package dev.reduct.measure;

import dev.reduct.core.Calculus;
import dev.reduct.core.CommandResult;
import dev.reduct.core.Term;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** What one run has given so far. */
final class Transcript {
  /** What a command printed, and the term that it ended in, with the definitions that this sees. */
  record Answer(List<String> lines, Option<Term> term, Calculus calculus) {
    boolean isSameAs(Answer other) {
      return lines.isEmpty() ? term.equals(other.term) : lines.equals(other.lines);
    }
  }

  final List<String> output = new ArrayList<>();
  final List<Answer> answers = new ArrayList<>();
  long steps;

  /** The betas of a machine that counts its own. */
  Option<Long> betas = Option.none();

  private int linesAnswered;

  void print(String line) {
    output.add(line);
  }

  void add(CommandResult result) {
    List<String> lines = List.copyOf(output.subList(linesAnswered, output.size()));
    answers.add(
        new Answer(lines, result.outcome().map(Subject.OneTerm::resultOf), result.calculus()));
    linesAnswered = output.size();
    steps += result.stepCount();
  }

  void add(Term result, Calculus calculus) {
    answers.add(new Answer(List.of(), Option.some(result), calculus));
  }

  /** Tells whether the two gave the same, as far as both got. */
  boolean agreesWith(Transcript other) {
    return IntStream.range(0, Math.min(answers.size(), other.answers.size()))
        .allMatch(i -> answers.get(i).isSameAs(other.answers.get(i)));
  }
}
