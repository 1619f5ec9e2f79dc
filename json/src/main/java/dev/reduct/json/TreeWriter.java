package dev.reduct.json;

import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.derived.Mirrors;
import dev.reduct.source.internal.Rejection;
import dev.reduct.source.internal.Report;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Writes one document. A first pass lists the parts, each after its own and each once; a second
 * writes them, now that it is known which are shared.
 */
final class TreeWriter {
  /** A higher part goes among the shared ones, since many parsers stop at a depth of 64. */
  private static final int HIGHEST = 50;

  /** Nobody reads a larger document, and indentation would be most of it. */
  private static final int MOST_INDENTED = 10_000;

  /**
   * A larger part is written once even if the value has copies of it. Closing a binder makes some
   * copies before it notices sharing.
   */
  private static final int LARGEST_COPY = 12;

  private static final class Item {
    final Form form;
    final List<?> values;
    final List<Item> parts;
    boolean isShared;
    int uses;

    /** The first item that is written alike, which stands for this one. */
    Item first = this;

    /** How many arrays and objects it has as a tree, counted until that is too many to copy. */
    long size;

    Json json = Json.NULL;

    Item(Form form, List<?> values) {
      this.form = form;
      this.values = values;
      this.parts = new ArrayList<>(values.size());
    }
  }

  /** What is known of the items of one form. */
  private static final class Met {
    final IdentityHashMap<Object, Item> byIdentity = new IdentityHashMap<>();
    final Map<Object, Item> byContent = new HashMap<>();
  }

  private final Forms forms;
  private final IdentityHashMap<Form, Met> met = new IdentityHashMap<>();
  private final Deque<Item> unfinished = new ArrayDeque<>();
  private final List<Item> finished = new ArrayList<>();

  TreeWriter(Forms forms) {
    this.forms = forms;
  }

  String textOf(Object value, Shape shape) {
    Item root = listed(value, shape);
    List<Json> shared = new ArrayList<>();
    for (Item item : finished) {
      Json json = jsonOf(item.form, item.parts.stream().map(it -> it.json).toList());
      item.size =
          Math.min(1 + item.parts.stream().mapToLong(it -> it.size).sum(), LARGEST_COPY + 1);
      if (item != root && goesApart(item, json)) {
        shared.add(json);
        json = Document.referenceTo(shared.size() - 1);
      }
      item.json = json;
    }
    int brokenLevels = finished.size() > MOST_INDENTED ? 2 : Integer.MAX_VALUE;
    return JsonOutput.textOf(new Document(shared, root.json).json(), brokenLevels);
  }

  private static boolean goesApart(Item item, Json json) {
    boolean isRepeated = item.isShared || (item.uses > 1 && item.size > LARGEST_COPY);
    return !(item.form instanceof Form.Maybe)
        && ((isRepeated && !json.isSmall()) || json.height >= HIGHEST);
  }

  private Item listed(Object value, Shape shape) {
    try {
      Item root = itemOf(value, shape);
      while (!unfinished.isEmpty()) {
        Item item = unfinished.element();
        int next = item.parts.size();
        if (next == item.values.size()) {
          finish(unfinished.pop());
        } else {
          item.parts.add(itemOf(item.values.get(next), shapeOf(item.form, next)));
        }
      }
      return root;
    } catch (Fault fault) {
      String message = "cannot store " + currentPart(shape) + ": " + fault.getMessage();
      throw new Rejection(Report.of("cannot-store", null, message));
    }
  }

  private void finish(Item item) {
    item.parts.replaceAll(part -> part.first);
    item.first = metIn(item.form).byContent.computeIfAbsent(item.parts, it -> item);
    if (item.first == item) {
      item.parts.forEach(part -> part.uses++);
      finished.add(item);
    }
  }

  private Met metIn(Form form) {
    return met.computeIfAbsent(form, it -> new Met());
  }

  private Item scalarOf(Form.Scalar form, Object value) {
    Item item = new Item(form, List.of());
    item.json = form.write().apply(value);
    // Only a fresh name is no atom, and it is its own content.
    Object content = item.json.height == 0 ? item.json.text() : value;
    return metIn(form).byContent.computeIfAbsent(content, it -> item);
  }

  private Item itemOf(@Nullable Object value, Shape shape) {
    if (value == null || Mirrors.isNull(value)) {
      throw new Fault("it is or holds null; use an Option");
    }
    Form form = forms.of(shape);
    if (form instanceof Form.Scalar scalar) {
      return scalarOf(scalar, value);
    }
    if (form instanceof Form.Choice choice) {
      form = Objects.requireNonNull(choice.cases().get(choice.caseOf().apply(value))).get();
    }
    // An option has no object of its own to refer to, so its content is what is shared.
    if (!(value instanceof Node node) || form instanceof Form.Maybe) {
      return started(form, value);
    }
    if (form instanceof Form.Use use && node.isLocallyClosed()) {
      form = use.free();
    }
    IdentityHashMap<Object, Item> known = metIn(form).byIdentity;
    Object identity = Mirrors.identityOf(node);
    Item item = known.get(identity);
    if (item == null) {
      item = started(form, node);
      known.put(identity, item);
    } else {
      item.first.isShared = true;
    }
    return item;
  }

  private Item started(Form form, Object value) {
    Item item =
        switch (form) {
          case Form.Maybe it -> new Item(form, it.split().apply(value));
          case Form.Sequence it -> new Item(form, it.split().apply(value));
          case Form.Compound it -> new Item(form, it.split().apply(value));
          case Form.Binding it -> new Item(form, it.split().apply(value));
          default -> new Item(form, List.of(((Node) value).range() - 1));
        };
    unfinished.push(item);
    return item;
  }

  private static Shape shapeOf(Form form, int position) {
    return switch (form) {
      case Form.Maybe it -> it.content();
      case Form.Sequence it -> it.element();
      default -> ((Form.Keyed) form).members().shapes().get(position);
    };
  }

  private static Json jsonOf(Form form, List<Json> parts) {
    return switch (form) {
      case Form.Maybe it when parts.isEmpty() -> Json.NULL;
      case Form.Maybe it -> it.isWrapped() ? Json.array(parts) : parts.getFirst();
      case Form.Keyed it -> it.members().write(parts);
      default -> Json.array(parts);
    };
  }

  /** Names the innermost component of a case that is being listed. */
  private String currentPart(Shape root) {
    for (Item item : unfinished) {
      if (item.form instanceof Form.Keyed it && it.members().isCase()) {
        int position = item == unfinished.peek() ? item.parts.size() : item.parts.size() - 1;
        return "`" + it.members().name() + "." + it.members().keys().get(position) + "`";
      }
    }
    return "this " + root.name();
  }
}
