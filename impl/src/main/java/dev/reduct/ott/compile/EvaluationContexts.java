package dev.reduct.ott.compile;

import dev.reduct.ott.grammar.Element;
import dev.reduct.ott.grammar.Grammar;
import dev.reduct.ott.grammar.Production;
import dev.reduct.ott.grammar.Production.Kind;
import dev.reduct.ott.grammar.Symbol;
import dev.reduct.ott.parse.Parser;
import dev.reduct.ott.parse.Tree;
import dev.reduct.ott.parse.Tree.Applied;
import dev.reduct.ott.read.Declaration;
import dev.reduct.rules.Pattern;
import dev.reduct.rules.Relation;
import dev.reduct.signature.Constructor;
import dev.reduct.signature.Sort;
import dev.reduct.source.Source;
import dev.reduct.source.Span;
import dev.reduct.source.internal.Rejection;
import dev.reduct.source.internal.Report;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Evaluation contexts. Each production of a context is read once more as a term, with a variable
 * for its hole. That gives one rule of the relation between a context, what fills it, and the
 * whole.
 */
final class EvaluationContexts {
  private static final Set<String> HOLES =
      Set.of("__", "[]", "[ ]", "_", "-", "hole", "HL", "□", "[.]", "[_]", "[ _ ]", "@", "<>");

  /**
   * A production, as a context and as a term.
   *
   * @param gap the variable of {@code term} where the hole is, or where a smaller context is
   * @param inner that smaller context, if there is one
   */
  record Layer(Production production, Tree context, Tree term, Symbol gap, @Nullable Symbol inner) {
    boolean isHole() {
      return inner == null && term instanceof Tree.Variable;
    }
  }

  private record Kinds(Sort context, Sort hole, Sort whole) {}

  private final Theory theory;
  private final Grammar grammar;
  private final Parser parser;
  private final Map<Kinds, Relation> relations = new HashMap<>();
  private final Map<Constructor, Kinds> plugs = new LinkedHashMap<>();
  private final Map<Kinds, Optional<List<Layer>>> layers = new HashMap<>();

  EvaluationContexts(Theory theory, Parser parser) {
    this.theory = theory;
    this.grammar = theory.grammar();
    this.parser = parser;
  }

  static boolean hasHole(Sort sort, Grammar grammar) {
    return grammar.productionsOf(sort).anyMatch(it -> HOLES.contains(it.toString()));
  }

  void check(Declaration.ContextRule rule) {
    Kinds kinds =
        new Kinds(
            grammar.sort(rule.context()), grammar.sort(rule.hole()), grammar.sort(rule.whole()));
    for (Production production : productionsOf(kinds.context)) {
      if (layerOf(production, kinds) == null) {
        String message = "`%s` is no `%s` with one hole".formatted(production, kinds.whole);
        throw new Rejection(
            Report.of("bad-context", production.place(), message)
                .withLabel(rule.context().place(), "this says that it is"));
      }
    }
  }

  /**
   * Takes {@code production} for the filling of a context, if its parts are a context and a term.
   */
  boolean definePlug(Production production, String origin) {
    List<Sort> parts = production.parts();
    if (production.kind() != Kind.META
        || parts.size() != 2
        || parts.stream().anyMatch(it -> it.item() != null)) {
      return false;
    }
    Kinds kinds = new Kinds(parts.get(0), parts.get(1).family(), production.sort().family());
    if (layersOf(kinds).isEmpty()) {
      return false;
    }
    plugs.put(production.constructor(), kinds);
    theory.redefine(production, relationOf(kinds, production));
    theory.describe(
        production, "plug(%s, %s)%s".formatted(parts.get(0).hint(), parts.get(1).hint(), origin));
    return true;
  }

  /**
   * Returns the productions of the context in {@code tree}, if that fills one with a term of the
   * whole's sort.
   */
  Optional<List<Layer>> layersOf(Tree tree) {
    Kinds kinds = tree instanceof Applied it ? plugs.get(it.production().constructor()) : null;
    boolean isPlain =
        kinds != null
            && kinds.hole == kinds.whole
            && tree.children().getFirst() instanceof Tree.Variable context
            && context.symbol().sort() == kinds.context;
    return isPlain && kinds != null ? layersOf(kinds) : Optional.empty();
  }

  private Optional<List<Layer>> layersOf(Kinds kinds) {
    return layers.computeIfAbsent(
        kinds,
        it -> {
          List<Layer> all = new ArrayList<>();
          for (Production production : productionsOf(kinds.context)) {
            Layer layer = layerOf(production, kinds);
            if (layer == null) {
              return Optional.empty();
            }
            all.add(layer);
          }
          return Optional.of(all).filter(found -> !found.isEmpty());
        });
  }

  /**
   * Returns the production that keeps {@code plug} from filling a context, if it looks as if it
   * should.
   */
  Optional<Production> misfitOf(Production plug) {
    List<Sort> parts = plug.parts();
    if (plug.kind() != Kind.META
        || parts.size() != 2
        || !hasHole(parts.getFirst(), grammar)
        || parts.getLast().item() != null) {
      return Optional.empty();
    }
    Kinds kinds = new Kinds(parts.get(0), parts.get(1).family(), plug.sort().family());
    return productionsOf(kinds.context).stream()
        .filter(it -> layerOf(it, kinds) == null)
        .findFirst();
  }

  private List<Production> productionsOf(Sort context) {
    return grammar.productions().stream()
        .filter(it -> it.kind() == Kind.FORM && context.includes(it.sort()))
        .toList();
  }

  private boolean isContext(Sort sort, Kinds kinds) {
    return sort.family() == kinds.context.family()
        || (sort.item() == null
            && productionsOf(sort).stream()
                .anyMatch(it -> HOLES.contains(it.toString()) || it.terminals().contains("__"))
            && !sort.includes(kinds.whole)
            && !kinds.whole.includes(sort));
  }

  private @Nullable Layer layerOf(Production production, Kinds kinds) {
    List<Symbol> inner =
        Element.symbolsOf(production.elements()).filter(it -> isContext(it.sort(), kinds)).toList();
    Sort sortOfGap = inner.isEmpty() ? kinds.hole : kinds.whole;
    Symbol gap = new Symbol(sortOfGap, sortOfGap.hint(), List.of("_", "0", "_"));
    String written = " " + production + " ";
    List<String> holes =
        inner.isEmpty()
            ? HOLES.stream()
                .sorted(
                    Comparator.comparing((String it) -> !it.equals("__"))
                        .thenComparingInt(it -> -it.length())
                        .thenComparing(it -> it))
                .toList()
            : List.of(inner.getFirst().toString());
    for (String hole : inner.size() > 1 ? List.<String>of() : holes) {
      int at = written.indexOf(" " + hole + " ");
      if (at >= 0) {
        String term =
            written.substring(0, at + 1) + gap + written.substring(at + 1 + hole.length());
        try {
          Tree asContext = parser.symbolic(spanOf(written, production), production).tree();
          return new Layer(
              production,
              asContext,
              parser.symbolic(spanOf(term, production), List.of(kinds.whole)).tree(),
              gap,
              inner.isEmpty() ? null : inner.getFirst());
        } catch (Rejection noTerm) {
          Rejection.ifInterrupted("reading", production.place());
        }
      }
    }
    return null;
  }

  private static Span spanOf(String text, Production production) {
    return Source.of(production.name(), text).span(0, text.length());
  }

  private Relation relationOf(Kinds kinds, Production use) {
    Relation known = relations.get(kinds);
    if (known != null) {
      return known;
    }
    Relation relation =
        theory.add(
            Relation.Kind.TRAVERSAL,
            List.of(kinds.context, kinds.hole, kinds.whole),
            null,
            use.place());
    relation.setDrivers(0b101, List.of(0b011, 0b100));
    relations.put(kinds, relation);
    for (Layer layer : layersOf(kinds).orElse(List.of())) {
      Clause clause =
          Clause.of(
              theory,
              layer.production.name(),
              layer.production.place(),
              List.of(layer.context, layer.term));
      Pattern context = clause.pattern(layer.context, layer.production.sort());
      Pattern whole = clause.pattern(layer.term, kinds.whole);
      Pattern gap = clause.variable(layer.gap, layer.gap.sort());
      Symbol inner = layer.inner;
      Pattern filler = inner == null ? gap : clause.temporary(kinds.hole);
      if (inner != null) {
        clause.add(
            relationOf(new Kinds(inner.sort(), kinds.hole, kinds.whole), use),
            List.of(clause.variable(inner, inner.sort()), filler, gap),
            true);
      }
      relation.add(clause.rule(List.of(context, filler, whole), null));
    }
    return relation;
  }
}
