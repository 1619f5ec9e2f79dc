package dev.reduct.ott.bridge;

import dev.reduct.binding.Aside;
import dev.reduct.binding.Binder;
import dev.reduct.binding.MultiBinder;
import dev.reduct.binding.Variable;
import dev.reduct.binding.internal.derived.Slot;
import dev.reduct.ott.grammar.Grammar;
import dev.reduct.ott.grammar.Production;
import dev.reduct.ott.grammar.Production.Kind;
import dev.reduct.signature.Binding;
import dev.reduct.signature.Binding.Site;
import dev.reduct.signature.Constructor;
import dev.reduct.signature.Sort;
import dev.reduct.signature.Sort.Leaves;
import io.vavr.collection.Vector;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Pairs a type with a sort, and so all the types and sorts that they reach. */
final class Matching {
  private record Pair(Slot slot, Sort sort) {}

  private static final Set<Class<?>> NUMBERS =
      Set.of(int.class, Integer.class, long.class, Long.class, BigInteger.class);
  private static final List<Object> EMPTY_LISTS =
      List.of(List.of(), io.vavr.collection.List.empty(), Vector.empty());

  private final Grammar grammar;
  private final Map<Pair, Link.Cases> known = new HashMap<>();
  private final Map<Sort, Class<?>> meanings = new HashMap<>();

  private Matching(Grammar grammar) {
    this.grammar = grammar;
  }

  /** Returns the link to a sort that fits, or throws the mismatch with the most similar one. */
  static Link.Cases of(Grammar grammar, Class<?> type) {
    Slot slot = Slot.of(type);
    Matching survey = new Matching(grammar);
    List<Sort> sorts =
        grammar.sorts().stream()
            .filter(it -> survey.shared(slot, it) > 0)
            .sorted(
                Comparator.comparingLong(
                    it -> survey.forms(it).size() - 3 * survey.shared(slot, it)))
            .toList();
    List<IllegalArgumentException> mismatches = new ArrayList<>();
    for (Sort sort : sorts) {
      try {
        return new Matching(grammar).cases(slot, sort);
      } catch (IllegalArgumentException mismatch) {
        mismatches.add(mismatch);
      }
    }
    throw mismatches.isEmpty()
        ? mismatch(type.getSimpleName(), "none of its records has the name of a production")
        : mismatches.getFirst();
  }

  private long shared(Slot slot, Sort sort) {
    List<Production> forms = sort.included().stream().flatMap(it -> forms(it).stream()).toList();
    return casesOf(slot).keySet().stream()
        .filter(key -> forms.stream().anyMatch(it -> isNamed(it, key)))
        .count();
  }

  private Link link(Slot slot, Sort sort, String place) {
    Sort item = sort.item();
    if (item != null) {
      return items(slot, partsOf(item), place);
    }
    if (sort.leaves() == Leaves.NUMBERS) {
      require(
          NUMBERS.contains(slot.type()),
          place,
          "`" + sort + "` needs an int, a long or a BigInteger");
      return new Link.Numeral(sort, slot.type());
    }
    if (sort.leaves() == Leaves.NONE) {
      boolean hasCases = !casesOf(slot).isEmpty();
      require(hasCases, place, "`" + sort + "` needs a sealed interface, a record or an enum");
      return cases(slot, sort);
    }
    for (Slot use : slot.cases()) {
      if (isVariable(use.type())) {
        return use(use, sort, place);
      }
    }
    require(slot.type() == String.class, place, "`" + sort + "` needs a String");
    agree(sort, String.class, place);
    return new Link.Text(sort);
  }

  private Link use(Slot record, Sort sort, String place) {
    require(
        sort.leaves() == Leaves.NAMES,
        place,
        "no production binds `" + sort + "`, so it is no Variable");
    Class<?> meaning = withoutAsides(record.components()).getFirst().argument(0).type();
    agree(sort, meaning, place);
    return new Link.Use(sort, record.type(), meaning);
  }

  /** A binder would miss the variables that are held in another way. */
  private void agree(Sort names, Class<?> meaning, String place) {
    Class<?> earlier = meanings.computeIfAbsent(names, it -> meaning);
    String held = earlier == String.class ? "String" : "Name<" + earlier.getSimpleName() + ">";
    require(
        earlier == meaning,
        place,
        "elsewhere `" + names + "` is a " + held + ", so it must be here too");
  }

  private Link items(Slot slot, List<Sort> parts, String place) {
    Object empty =
        EMPTY_LISTS.stream()
            .filter(it -> slot.type().isInstance(it) && slot.arguments().size() == 1)
            .findFirst()
            .orElseThrow(() -> mismatch(place, "a list form needs a List"));
    Slot item = slot.argument(0);
    if (parts.size() == 1) {
      return new Link.Items(empty, link(item, parts.getFirst(), place));
    }
    require(item.type().isRecord(), place, "an item needs a record with components for " + parts);
    return new Link.Items(empty, fields(item.type(), item.components(), null, parts, place));
  }

  private Link.Cases cases(Slot slot, Sort sort) {
    Link.Cases link = new Link.Cases(sort, slot.type(), new LinkedHashMap<>());
    Link.Cases earlier = known.putIfAbsent(new Pair(slot, sort), link);
    if (earlier != null) {
      return earlier;
    }
    Map<Object, Slot> cases = casesOf(slot);
    Map<Object, Production> found = new LinkedHashMap<>();
    List<Production> missing = new ArrayList<>();
    assign(sort, cases.keySet(), found, missing, new HashSet<>());
    for (Object key : cases.keySet()) {
      require(
          found.containsKey(key),
          nameOf(key),
          "`%s` has no production of that name%s"
              .formatted(
                  sort,
                  missing.isEmpty()
                      ? ""
                      : "; without a record are "
                          + missing.stream().map(Production::name).toList()));
    }
    if (!missing.isEmpty()) {
      Production it = missing.getFirst();
      throw mismatch(
          place(slot.type(), it),
          "it has no record or constant called `" + it.place().text() + "`");
    }
    found.forEach(
        (key, it) ->
            link.cases()
                .put(
                    key,
                    new Link.Case(it, caseLink(key, Objects.requireNonNull(cases.get(key)), it))));
    return link;
  }

  /** A subrule may use the type of its family. A lone nonterminal needs no record of its own. */
  private void assign(
      Sort sort,
      Set<Object> keys,
      Map<Object, Production> found,
      List<Production> missing,
      Set<Sort> seen) {
    for (Production form : seen.add(sort) ? forms(sort.family()) : List.<Production>of()) {
      List<Production> alike =
          grammar.productions().stream().filter(it -> it.principal() == form).toList();
      Sort lone = form.kind() == Kind.CHAIN ? form.parts().getFirst() : null;
      boolean isName = lone != null && lone.leaves() == Leaves.NAMES;
      Optional<Object> key =
          keys.stream()
              .filter(
                  it ->
                      !found.containsKey(it)
                          && alike.stream().anyMatch(named -> isNamed(named, it)))
              .findFirst()
              .or(
                  () ->
                      keys.stream()
                          .filter(it -> isName && isVariable(it) && !found.containsKey(it))
                          .findFirst());
      if (key.isPresent()) {
        found.put(key.get(), form);
      } else if (lone != null && lone.leaves() == Leaves.NONE && lone.item() == null) {
        assign(lone, keys, found, missing, seen);
      } else if (!found.containsValue(form) && alike.stream().anyMatch(it -> it.sort() == sort)) {
        missing.add(form);
      }
    }
  }

  private Link caseLink(Object key, Slot slot, Production form) {
    String place = place(key, form);
    if (isVariable(key)) {
      require(form.kind() == Kind.CHAIN, place, "a Variable stands for a lone metavariable");
      return use(slot, form.parts().getFirst(), place);
    }
    return fields(
        key, key instanceof Class<?> ? slot.components() : List.of(), form, form.parts(), place);
  }

  private Link fields(
      Object key, List<Slot> slots, @Nullable Production form, List<Sort> parts, String place) {
    boolean hasBinders = slots.stream().anyMatch(Matching::isBinder);
    Binding binding = form == null || !hasBinders ? null : form.constructor().binding();
    require(
        !hasBinders || binding != null,
        place,
        "it has a binder, but the production binds nothing there");
    Map<Integer, Site> sites = binding == null ? Map.of() : sitesOf(binding, parts, place);
    List<Integer> held =
        IntStream.range(0, parts.size())
            .filter(i -> !sites.containsKey(i) || itemParts(parts.get(i)).size() > 1)
            .boxed()
            .toList();
    int count = withoutAsides(slots).size();
    require(
        count == held.size(),
        place,
        "it needs components for %s, but has %d"
            .formatted(held.stream().map(parts::get).toList(), count));
    List<Optional<Link.Field>> components = new ArrayList<>();
    Iterator<Integer> next = held.iterator();
    for (Slot slot : slots) {
      if (slot.type() == Aside.class) {
        components.add(Optional.empty());
      } else {
        int part = next.next();
        List<Site> over = binding == null ? List.of() : binding.sitesOver(part);
        String name = ((Class<?>) key).getRecordComponents()[components.size()].getName();
        components.add(
            Optional.of(
                field(slot, parts, part, over, sites.get(part), place + ", at `" + name + "`")));
      }
    }
    return new Link.Fields(key, form, parts.size(), components);
  }

  private static Map<Integer, Site> sitesOf(Binding binding, List<Sort> parts, String place) {
    Map<Integer, Site> sites = new HashMap<>();
    for (int part = 0; part < parts.size(); part++) {
      for (Site site : binding.sitesOver(part)) {
        require(
            sortAt(site, parts).leaves() == Leaves.NAMES
                && site.equals(sites.computeIfAbsent(site.part(), it -> site)),
            place,
            "a binder cannot stand for a pattern; hold the names as strings");
      }
    }
    return sites;
  }

  private Link.Field field(
      Slot component,
      List<Sort> parts,
      int part,
      List<Site> over,
      @Nullable Site own,
      String place) {
    List<Link.Layer> binders = new ArrayList<>();
    Slot slot = component;
    List<Site> rest = over.stream().sorted(Comparator.comparingInt(Site::part)).toList();
    while (!rest.isEmpty()) {
      Sort sort = sortAt(rest.getFirst(), parts);
      boolean isList = parts.get(rest.getFirst().part()).item() != null;
      boolean isMulti = slot.type() == MultiBinder.class;
      require(
          isMulti || (slot.type() == Binder.class && !isList),
          place,
          "`%s` is bound there, so it needs a %s"
              .formatted(sort, isList ? "MultiBinder" : "Binder"));
      List<Site> sites =
          isMulti && !isList
              ? rest.stream().takeWhile(it -> parts.get(it.part()) == sort).toList()
              : rest.subList(0, 1);
      agree(sort, slot.argument(0).type(), place);
      binders.add(new Link.Layer(sites, isMulti, isList, sort, slot.argument(0).type()));
      rest = rest.subList(sites.size(), rest.size());
      slot = slot.argument(1);
    }
    require(!isBinder(slot), place, "it has more binders than the production has variables there");
    if (own == null) {
      return new Link.Field(part, binders, null, link(slot, parts.get(part), place));
    }
    List<Sort> others = new ArrayList<>(itemParts(parts.get(part)));
    others.remove(own.partOfItem());
    return new Link.Field(part, binders, own, items(slot, others, place));
  }

  private List<Production> forms(Sort sort) {
    return grammar
        .productionsOf(sort)
        .filter(it -> (it.kind() == Kind.FORM || it.kind() == Kind.CHAIN))
        .toList();
  }

  private static Map<Object, Slot> casesOf(Slot slot) {
    Map<Object, Slot> cases = new LinkedHashMap<>();
    for (Slot it : slot.cases()) {
      if (it.type().isEnum()) {
        Stream.of(it.type().getEnumConstants()).forEach(constant -> cases.put(constant, it));
      } else if (it.type().isRecord()) {
        cases.put(it.type(), it);
      }
    }
    return cases;
  }

  private static Sort sortAt(Site site, List<Sort> parts) {
    Sort part = parts.get(site.part());
    return part.item() == null ? part : itemParts(part).get(site.partOfItem());
  }

  private static List<Sort> itemParts(Sort list) {
    Sort item = list.item();
    return item == null ? List.of() : partsOf(item);
  }

  private static List<Sort> partsOf(Sort item) {
    List<Sort.Shape> tuples = item.shapesOf(Constructor.TUPLE);
    return tuples.isEmpty() ? List.of(item) : tuples.getFirst().parts();
  }

  private static List<Slot> withoutAsides(List<Slot> slots) {
    return slots.stream().filter(it -> it.type() != Aside.class).toList();
  }

  private static boolean isBinder(Slot slot) {
    return slot.type() == Binder.class || slot.type() == MultiBinder.class;
  }

  private static boolean isVariable(Object key) {
    return key instanceof Class<?> type && Variable.class.isAssignableFrom(type);
  }

  private static boolean isNamed(Production form, Object key) {
    String name = letters(nameOf(key));
    return name.equalsIgnoreCase(letters(form.name()))
        || name.equalsIgnoreCase(letters(form.place().text()));
  }

  private static String letters(String name) {
    return name.replace("_", "").replace("'", "");
  }

  static String nameOf(Object key) {
    return key instanceof Enum<?> constant ? constant.name() : ((Class<?>) key).getSimpleName();
  }

  private static String place(Object key, Production form) {
    return "%s to %s, which is `%s`".formatted(nameOf(key), form.name(), form);
  }

  private static void require(boolean holds, String place, String reason) {
    if (!holds) {
      throw mismatch(place, reason);
    }
  }

  private static IllegalArgumentException mismatch(String place, String reason) {
    return new IllegalArgumentException("cannot bridge " + place + ": " + reason);
  }
}
