package dev.reduct.json;

import dev.reduct.binding.Name;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Occurrence;
import dev.reduct.source.Source;
import dev.reduct.source.Span;
import dev.reduct.source.internal.Rejection;
import dev.reduct.source.internal.Report;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Reads one document. A first pass goes from the root down, and plans a step for each part: it
 * knows the part's form and scope. A second runs the steps backwards, so that parts are built
 * first.
 */
final class TreeReader {
  private static final int LONGEST_MESSAGE = 300;

  private static final class Step {
    final Json json;
    final Form form;
    Scope scope;
    List<Step> parts = List.of();

    /** The names of the variables that this binds, or of the one that it is. */
    List<Name<?>> names = List.of();

    @Nullable Object value;

    /** The value with names for its loose indices, which is what a user's constructor must see. */
    @Nullable Object opened;

    Step(Json json, Form form, Scope scope) {
      this.json = json;
      this.form = form;
      this.scope = scope;
    }
  }

  /** A shared part, read in one form, and the scopes from which it is referred to. */
  private record Target(Step step, Set<Scope> scopes) {}

  private final Forms forms;
  private final Source source;
  private final List<Step> steps = new ArrayList<>();
  private final Map<Integer, List<Target>> targets = new HashMap<>();
  private final Map<Class<?>, String> lastHints = new HashMap<>();
  private final IdentityHashMap<Form, Map<String, Object>> leaves = new IdentityHashMap<>();
  private List<Json> shared = List.of();

  /** The position of the shared part that is being planned; for the root, their number. */
  private int entry;

  private int planned;
  private Json current;

  TreeReader(Forms forms, Source source) {
    this.forms = forms;
    this.source = source;
    this.current = JsonInput.parse(source);
  }

  Object read(Shape shape) {
    try {
      Step root = planAll(Document.of(current, source), shape);
      steps.reversed().forEach(this::build);
      Object value = Objects.requireNonNull(root.value);
      // A factory may give another case: the successor of a numeral is a numeral.
      if (!shape.isOwn() && !shape.type().isInstance(value)) {
        throw new Fault(root.json, "its factory turns this into another case than " + shape.name());
      }
      return value;
    } catch (Rejection rejection) {
      throw rejection;
    } catch (Fault fault) {
      throw invalid(Objects.requireNonNullElse(fault.place, current), fault);
    } catch (RuntimeException refusal) {
      // Factories and the user's constructors may refuse with any exception.
      throw invalid(current, refusal);
    } catch (StackOverflowError overflow) {
      throw invalid(current, new Fault("this is too deep for the methods of its records"));
    }
  }

  private Rejection invalid(Json place, RuntimeException fault) {
    String message = Objects.requireNonNullElse(fault.getMessage(), "its constructor refuses this");
    Span span = source.span(place.start, place.end);
    return new Rejection(Report.of("invalid-tree", span, Fault.oneLine(message, LONGEST_MESSAGE)));
  }

  // References lead only to earlier parts, so all scopes of a part are known when its turn comes.
  private Step planAll(Document document, Shape shape) {
    shared = document.shared();
    entry = shared.size();
    Step root = stepFor(document.root(), shape, Scope.joining(Set.of()));
    planPending();
    while (--entry >= 0) {
      List<Target> uses = targets.remove(entry);
      if (uses == null) {
        throw new Fault(shared.get(entry), "nothing refers to the shared part " + entry);
      }
      for (Target target : uses) {
        target.step.scope = Scope.joining(target.scopes);
        steps.add(target.step);
      }
      planPending();
    }
    return root;
  }

  private void planPending() {
    while (planned < steps.size()) {
      Rejection.ifInterrupted("reading", null);
      plan(steps.get(planned++));
    }
  }

  private Step stepFor(Json json, Shape shape, Scope scope) {
    current = json;
    Form form = forms.of(shape);
    if (form instanceof Form.Scalar scalar) {
      Step step = new Step(json, form, scope);
      step.value = scalar.read().apply(json);
      step.opened = step.value;
      return step;
    }
    int position = form instanceof Form.Maybe ? -1 : Document.targetOf(json);
    if (position >= 0) {
      return targetAt(position, form, scope);
    }
    steps.add(new Step(json, caseIn(json, form), scope));
    return steps.getLast();
  }

  private Step targetAt(int position, Form declared, Scope scope) {
    if (position >= shared.size()) {
      throw new Fault("there is no shared part " + position);
    }
    if (position >= entry) {
      throw new Fault(
          "the shared part " + entry + " may refer only to earlier ones, not to " + position);
    }
    Json json = shared.get(position);
    Form form = caseIn(json, declared);
    List<Target> uses = targets.computeIfAbsent(position, it -> new ArrayList<>(1));
    Target target = uses.stream().filter(it -> it.step.form == form).findFirst().orElse(null);
    if (target == null) {
      target = new Target(new Step(json, form, scope), new LinkedHashSet<>());
      uses.add(target);
    }
    target.scopes.add(scope);
    return target.step;
  }

  private static Form caseIn(Json json, Form declared) {
    if (!(declared instanceof Form.Choice choice)) {
      return declared;
    }
    Json name = json.member(Form.CASE);
    if (name == null) {
      throw Fault.expected("an object with a `case` of " + choice.sort(), json);
    }
    Supplier<Form> known = choice.cases().get(name.asString());
    if (known == null) {
      throw Fault.unknown(name, "case of " + choice.sort(), choice.cases().keySet());
    }
    Form form = known.get();
    return form instanceof Form.Use use && json.member("index") == null ? use.free() : form;
  }

  private void plan(Step step) {
    Json json = step.json;
    current = json;
    switch (step.form) {
      case Form.Maybe it -> planElements(step, contentOf(json, it), it.content());
      case Form.Sequence it -> planElements(step, json.asArray(), it.element());
      case Form.Use it -> planVariable(step, it);
      case Form.Binding it -> planMembers(step, it.members(), scopeUnder(step, it));
      default -> planMembers(step, ((Form.Keyed) step.form).members(), step.scope);
    }
  }

  private static List<Json> contentOf(Json json, Form.Maybe form) {
    if (json.kind == Json.Kind.NULL) {
      return List.of();
    }
    if (form.isWrapped() && json.asArray().size() != 1) {
      throw new Fault("an option around an option is null, or an array of one element");
    }
    return form.isWrapped() ? json.items : List.of(json);
  }

  private void planElements(Step step, List<Json> elements, Shape shape) {
    step.parts = elements.stream().map(it -> stepFor(it, shape, step.scope)).toList();
  }

  private void planMembers(Step step, Form.Members members, Scope scope) {
    List<Json> parts = members.read(step.json);
    step.parts =
        IntStream.range(0, parts.size())
            .mapToObj(i -> stepFor(parts.get(i), members.shapes().get(i), scope))
            .toList();
  }

  private Scope scopeUnder(Step step, Form.Binding form) {
    Json hints = form.members().read(step.json).getFirst();
    boolean areMany = form.members().shapes().getFirst().equals(Forms.HINTS);
    List<Name<?>> names = new ArrayList<>(1);
    Scope scope = step.scope;
    for (Json hint : areMany ? hints.asArray() : List.of(hints)) {
      scope = scope.under(form.sort(), hint.asString());
      names.add(scope.name());
      lastHints.put(form.sort(), hint.text());
    }
    step.names = names;
    return scope;
  }

  private void planVariable(Step step, Form.Use form) {
    current = form.members().read(step.json).getFirst();
    String hint = lastHints.getOrDefault(form.sort(), "");
    step.names = List.of(step.scope.variableAt(current.asIndex(), form.sort(), hint));
    planMembers(step, form.members(), step.scope);
  }

  private void build(Step step) {
    current = step.json;
    Object value = joined(step, valuesOf(step, it -> it.value), /* areIndices= */ true);
    // The writer repeats a leaf, so here it becomes one again. Only a bracket has an exact end.
    if (value instanceof Node && step.json.height > 0 && step.json.isSmall()) {
      Object built = value;
      String text = source.text().substring(step.json.start, step.json.end);
      value =
          leaves
              .computeIfAbsent(step.form, it -> new HashMap<>())
              .computeIfAbsent(text, it -> built);
    }
    step.value = value;
    OwnForms own = forms.own();
    if (own != null) {
      step.opened = opened(step, value);
      if (step.opened instanceof Node) {
        own.valueOf(step.opened);
      }
    }
  }

  private static Object opened(Step step, Object value) {
    if (value instanceof Node node && node.isLocallyClosed()) {
      return value;
    }
    // A binder keeps its indices: a shared part in it may have another name for its variable.
    return step.form instanceof Form.Binding && !step.names.isEmpty()
        ? step.scope.arguments().fill((Node) value)
        : joined(step, valuesOf(step, it -> it.opened), /* areIndices= */ false);
  }

  private static List<Object> valuesOf(Step step, Function<Step, @Nullable Object> value) {
    return step.parts.stream().<Object>map(it -> Objects.requireNonNull(value.apply(it))).toList();
  }

  @SuppressWarnings("unchecked") // The names are of the binder's sort.
  private static Object joined(Step step, List<Object> parts, boolean areIndices) {
    return switch (step.form) {
      case Form.Maybe it -> it.join().apply(parts);
      case Form.Sequence it -> it.join().apply(parts);
      case Form.Use it -> {
        Object free = it.free().join().apply(List.of(step.names.getFirst()));
        yield areIndices ? ((Occurrence) free).asBound((Integer) parts.getFirst()) : free;
      }
      case Form.Binding it -> {
        List<?> hints = hinted(it.sort(), parts.getFirst());
        yield it.join().apply((List<Name<Object>>) hints, parts.subList(1, parts.size()));
      }
      default -> ((Form.Compound) step.form).join().apply(parts);
    };
  }

  private static List<?> hinted(Class<?> sort, Object hints) {
    List<?> texts = hints instanceof List<?> many ? many : List.of(hints);
    return texts.stream().map(text -> Name.of(sort, (String) text)).toList();
  }
}
