package dev.reduct.ott.grammar;

import dev.reduct.ott.read.Declaration.Alternative;
import dev.reduct.ott.read.Word;
import dev.reduct.signature.Constructor;
import dev.reduct.signature.Sort;
import dev.reduct.source.Span;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One way to write a phrase of a sort: a form, a formula, a judgment, or a call of a function. */
public final class Production {
  public enum Kind {
    /** It makes a node. */
    FORM,
    /** It is a lone part, and stands for that. */
    CHAIN,
    /** It is a part in brackets, and stands for that. */
    PARENTHESES,
    /** It stands for what its meaning computes. */
    META,
    FORMULA,
    JUDGMENT
  }

  /** The targets whose homs say what a production means. */
  private static final Pattern PROVER =
      Pattern.compile("coq|rocq|isa|hol|lem|ocaml|lean|twf|[ichlor]{2,5}");

  private final Alternative source;
  private final Sort sort;
  private final List<Element> elements;
  private final Map<String, String> homs;
  private final List<List<Word>> bindSpecs;
  private Production principal = this;
  private Constructor constructor;
  private Kind kind = Kind.FORM;
  private boolean looksLikeBinder;

  Production(Alternative source, Sort sort, List<Element> elements, int number) {
    this.source = source;
    this.sort = sort;
    this.elements = elements;
    this.homs = new LinkedHashMap<>(source.homs());
    this.bindSpecs = new ArrayList<>(source.bindSpecs());
    this.constructor = new Constructor(name(), number, Element.sortsOf(elements));
    constructor.setLeastItems(
        Element.partsOf(elements).stream()
            .map(it -> it instanceof Element.Repeat list ? list.minimum() : 0)
            .toList());
    if (terminals().contains("/")) {
      constructor.setKeyLast();
    }
  }

  /** Makes this a case of a production of the sort that its own is a subrule of. */
  void refine(Production upper) {
    principal = upper;
    constructor = upper.constructor;
  }

  /** Corrects what the flags suggest, while the definition is read. */
  public void setKind(Kind kind) {
    principal.kind = kind;
  }

  /** Adds what another block says of this production. */
  void merge(List<List<Word>> moreBindSpecs, Map<String, String> moreHoms) {
    bindSpecs.addAll(moreBindSpecs);
    homs.putAll(moreHoms);
  }

  void setLooksLikeBinder() {
    principal.looksLikeBinder = true;
  }

  public String name() {
    return source.name().text();
  }

  public Span place() {
    return source.name().place();
  }

  public Sort sort() {
    return sort;
  }

  public List<Element> elements() {
    return elements;
  }

  public List<Sort> parts() {
    return Element.sortsOf(elements);
  }

  /** Returns the sorts of the parts, and then that of the result if this is a function. */
  public List<Sort> arguments() {
    return kind() == Kind.META
        ? Stream.concat(parts().stream(), Stream.of(sort)).toList()
        : parts();
  }

  public List<String> terminals() {
    return Element.terminalsOf(elements);
  }

  /** Returns the production that this one is a case of, by a subrule; or else itself. */
  public Production principal() {
    return principal;
  }

  public Constructor constructor() {
    return constructor;
  }

  public Kind kind() {
    return principal.kind;
  }

  /** Returns the numeral that this is, in a sort of numbers. */
  public Optional<String> numeral() {
    return Optional.of(toString())
        .filter(it -> sort.family().leaves() == Sort.Leaves.NUMBERS && it.matches("\\d+"));
  }

  public boolean binds() {
    return constructor.binding() != null || principal.looksLikeBinder;
  }

  public boolean hasFlag(String flag) {
    return source.flags().contains(flag);
  }

  List<List<Word>> bindSpecs() {
    return bindSpecs;
  }

  public Map<String, String> homs() {
    return homs;
  }

  /** Returns the texts that say what this means to a proof assistant. */
  public List<String> proverHoms() {
    return homs.entrySet().stream()
        .filter(it -> PROVER.matcher(it.getKey()).matches())
        .map(Map.Entry::getValue)
        .toList();
  }

  /** Tells whether this is two parts side by side, such as an application. */
  public boolean isJuxtaposition() {
    return kind() != Kind.JUDGMENT
        && elements.size() == 2
        && elements.stream().allMatch(Element.Slot.class::isInstance);
  }

  /** Returns the production as its definition writes it. */
  @Override
  public String toString() {
    return source.elements().stream().map(Word::text).collect(Collectors.joining(" "));
  }
}
