package dev.reduct.ott.compile;

import dev.reduct.binding.internal.Node;
import dev.reduct.ott.grammar.Element;
import dev.reduct.ott.grammar.Grammar;
import dev.reduct.ott.grammar.Production;
import dev.reduct.ott.grammar.Production.Kind;
import dev.reduct.ott.parse.Tree;
import dev.reduct.ott.parse.Tree.Applied;
import dev.reduct.ott.read.Word;
import dev.reduct.rules.Relation;
import dev.reduct.signature.Constructor;
import dev.reduct.signature.Sort;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the judgment that types a program. */
record TypingRole(Roles roles, List<StepRules> steps) {
  private static final Pattern TURNSTILE = Pattern.compile("\\|+-.*|⊢.*");

  /** A colon, perhaps with the start of a subscript. */
  private static final Pattern COLON = Pattern.compile(":_?\\w*");

  /** What stands between a term and its type where that is inferred, as opposed to checked. */
  private static final Pattern SYNTHESIS = Pattern.compile("=+>|⇒|⇑|↑|::|in|∈");

  @Nullable Typing find() {
    Applied declared = roles.declared("typing");
    Applied judgment = declared == null ? guess() : declared;
    if (judgment == null) {
      roles.absent("typing", "programs are not checked");
      return null;
    }
    Production form = judgment.production();
    int program = programOf(form);
    if (program < 0 || program == form.parts().size() - 1) {
      throw Quotations.error(judgment.place(), "a typing judgment needs a term, and then a type");
    }
    Relation relation = roles.theory().relationOf(form);
    relation.setSubject(program);
    List<Tree> parts = judgment.parts();
    int result = program + 1;
    while (result < parts.size() - 1
        && parts.get(result) instanceof Applied mode
        && mode.symbols().isEmpty()) {
      result++;
    }
    List<Element> elements = form.elements();
    List<Element> results = elements.subList(positionOf(result, form), elements.size());
    Constructor several =
        result == parts.size() - 1
            ? null
            : grammar().addForm(new Word("type", form.place()), results).constructor();
    return new Typing(
        relation,
        initial(parts.subList(0, program)),
        initial(parts.subList(program + 1, result)),
        several);
  }

  private Grammar grammar() {
    return roles.theory().grammar();
  }

  private static List<Node> initial(List<Tree> parts) {
    return parts.stream().map(it -> Roles.initial(it, null, null)).toList();
  }

  private @Nullable Applied guess() {
    List<Production> candidates =
        grammar().productions().stream().filter(this::looksLikeTyping).toList();
    Comparator<Production> likelihood =
        Comparator.comparing(
                (Production it) -> candidates.stream().noneMatch(other -> classifies(it, other)))
            .thenComparing(this::isRun)
            .thenComparing(it -> lastIndexOf(TURNSTILE, it) >= 0)
            .thenComparingInt(it -> programSort(it).shapes().size())
            .thenComparing(it -> lastIndexOf(COLON, it) >= 0)
            .thenComparing(it -> it.name().toLowerCase(Locale.ROOT).contains("typ"))
            .thenComparingLong(roles::rulesOf);
    Production best = candidates.stream().max(likelihood).orElse(null);
    if (best == null) {
      return null;
    }
    Production mode = synthesisingMode(best);
    if (mode == null) {
      return roles.guessed("typing", best);
    }
    Applied any = Roles.withVariables(best);
    List<Tree> parts = new ArrayList<>(any.parts());
    String flag =
        parts.set(programOf(best) + 1, Roles.withVariables(mode)).symbols().getFirst().toString();
    roles
        .summary()
        .add(
            "typing "
                + best.toString().replace(" " + flag + " ", " " + mode + " ")
                + Roles.GUESSED);
    return (Applied) any.withChildren(parts);
  }

  /** Tells whether {@code judgment} is about the types that {@code other} gives, as kinding is. */
  private static boolean classifies(Production judgment, Production other) {
    Sort subject = programSort(judgment);
    return !subject.includes(programSort(other))
        && other.parts().stream()
            .skip(programOf(other) + 1L)
            .filter(it -> it.shapes().stream().anyMatch(shape -> !shape.parts().isEmpty()))
            .limit(1)
            .anyMatch(subject::includes);
  }

  private boolean isRun(Production typing) {
    return steps.stream()
        .anyMatch(
            it ->
                it.goesInside()
                    && it.mirror()
                        .judgment()
                        .parts()
                        .get(it.subject())
                        .reaches(programSort(typing)));
  }

  private boolean looksLikeTyping(Production judgment) {
    List<Sort> sorts = judgment.parts();
    int program = judgment.kind() == Kind.JUDGMENT ? programOf(judgment) : -1;
    if (program < 0 || program >= sorts.size() - 1 || roles.rulesOf(judgment) == 0) {
      return false;
    }
    Element sign = judgment.elements().get(positionOf(program, judgment) + 1);
    boolean synthesises =
        (is(SYNTHESIS, sign) && sorts.get(program).family() != sorts.get(program + 1).family())
            || synthesisingMode(judgment) != null;
    return (lastIndexOf(COLON, judgment) >= 0
            || (synthesises && lastIndexOf(TURNSTILE, judgment) >= 0))
        && Roles.startsEmpty(sorts.subList(0, program))
        && sorts.get(program).shapes().size() > 1;
  }

  /** In {@code G |- e dir A}, returns the production of {@code dir} for inference. */
  private @Nullable Production synthesisingMode(Production judgment) {
    int next = programOf(judgment) + 1;
    return grammar().productions().stream()
        .filter(it -> next < judgment.parts().size() - 1 && it.sort() == judgment.parts().get(next))
        .filter(it -> it.kind() == Kind.FORM && it.elements().size() == 1)
        .filter(it -> is(SYNTHESIS, it.elements().getFirst()))
        .findFirst()
        .orElse(null);
  }

  private static Sort programSort(Production typing) {
    return typing.parts().get(programOf(typing));
  }

  /** The program stands before the last colon, or else after the turnstile. */
  private static int programOf(Production typing) {
    int colon = lastIndexOf(COLON, typing);
    int turnstile = lastIndexOf(TURNSTILE, typing);
    int parts = typing.parts().size();
    if (colon > turnstile) {
      return partsBefore(colon, typing) - 1;
    }
    return turnstile < 0 ? parts - 2 : Math.min(parts - 1, partsBefore(turnstile, typing));
  }

  private static int partsBefore(int position, Production production) {
    return Element.partsOf(production.elements().subList(0, position)).size();
  }

  private static int positionOf(int part, Production production) {
    List<Element> elements = production.elements();
    return IntStream.range(0, elements.size())
        .filter(i -> elements.get(i) instanceof Element.Part)
        .toArray()[part];
  }

  private static int lastIndexOf(Pattern terminal, Production production) {
    List<Element> elements = production.elements();
    return IntStream.range(0, elements.size())
        .filter(i -> is(terminal, elements.get(i)))
        .max()
        .orElse(-1);
  }

  private static boolean is(Pattern terminal, Element element) {
    return element instanceof Element.Terminal(String text) && terminal.matcher(text).matches();
  }
}
