package dev.reduct.signature;

import dev.reduct.binding.Name;
import dev.reduct.binding.internal.BinderNode;
import dev.reduct.binding.internal.Node;
import dev.reduct.signature.Leaf.Blank;
import dev.reduct.signature.Leaf.Var;
import dev.reduct.stack.Depth;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Which variables a constructor binds, and in which of its parts. */
public final class Binding {
  /**
   * Where variables stand: a part, or if that is a list, this part of each item.
   *
   * @param function the auxiliary function that finds them in there; none if they stand there bare
   */
  public record Site(int part, int partOfItem, @Nullable String function) {}

  /** The variables at a site are bound in a part. */
  public record Scope(Site site, int body) {}

  /** The variables at a site are among those that {@code function} gives. */
  public record Export(String function, Site site) {}

  private final List<Site> sites;

  /** For each part, the numbers of the sites whose scope it is in. */
  private final int[][] over;

  private final boolean[] isSite;
  private final boolean isSimple;

  public Binding(List<Sort> parts, List<Scope> scopes) {
    this.sites = scopes.stream().map(Scope::site).distinct().toList();
    this.over =
        IntStream.range(0, parts.size())
            .mapToObj(
                part ->
                    scopes.stream()
                        .filter(it -> it.body == part)
                        .mapToInt(it -> sites.indexOf(it.site))
                        .distinct()
                        .toArray())
            .toArray(int[][]::new);
    this.isSite = new boolean[parts.size()];
    sites.forEach(site -> isSite[site.part] = true);
    this.isSimple =
        sites.stream().allMatch(it -> parts.get(it.part).leaves() == Sort.Leaves.NAMES)
            && scopes.stream().allMatch(it -> over[it.body].length == 1 && !isSite(it.body));
  }

  /** Tells whether each site is one variable, and no part is in the scope of two. */
  public boolean isSimple() {
    return isSimple;
  }

  public boolean isSite(int part) {
    return isSite[part];
  }

  public boolean isBody(int part) {
    return over[part].length > 0;
  }

  /** Returns the part that binds in {@code body}, in a simple binding. */
  public int siteOver(int body) {
    return sites.get(over[body][0]).part;
  }

  /** Returns the sites whose variables are bound in {@code body}. */
  public List<Site> sitesOver(int body) {
    return IntStream.of(over[body]).mapToObj(sites::get).toList();
  }

  /** Returns the variables that these named parts bind in the part {@code body}. */
  public List<Var> boundIn(int body, Node[] parts) {
    List<Var> bound = new ArrayList<>();
    for (int site : over[body]) {
      bound.addAll(variables(sites.get(site), parts));
    }
    return bound;
  }

  /** Returns what stands at the sites of these named parts, which may be unknown yet. */
  public List<Node> occurrences(Node[] parts) {
    List<Node> found = new ArrayList<>();
    sites.forEach(site -> found.addAll(occurrences(site, parts)));
    return found;
  }

  /** Returns the named parts with each binding occurrence replaced. */
  public Node[] mapOccurrences(Node[] parts, UnaryOperator<Node> replacement) {
    Node[] mapped = parts.clone();
    sites.forEach(site -> mapped[site.part] = new Occurrences(replacement).at(site, mapped));
    return mapped;
  }

  Node[] close(Node[] parts) {
    Node[] closed = parts.clone();
    if (isSimple) {
      for (int part = 0; part < parts.length; part++) {
        if (isBody(part)) {
          Var variable = (Var) parts[siteOver(part)];
          closed[siteOver(part)] = blank(variable);
          closed[part] = bind(variable, parts[part]);
        }
      }
      return closed;
    }
    List<List<Var>> bound = new ArrayList<>();
    for (Site site : sites) {
      Map<Name<?>, Blank> blanks = new LinkedHashMap<>();
      UnaryOperator<Node> blank =
          it ->
              it instanceof Var x
                  ? blanks.computeIfAbsent(x.name(), name -> new Blank(x, blanks.size()))
                  : it;
      closed[site.part] = new Occurrences(blank).at(site, closed);
      bound.add(blanks.values().stream().map(it -> it.variable).toList());
    }
    for (int part = 0; part < parts.length; part++) {
      for (int i = over[part].length - 1; i >= 0; i--) {
        for (Var variable : bound.get(over[part][i]).reversed()) {
          closed[part] = bind(variable, closed[part]);
        }
      }
    }
    return closed;
  }

  /**
   * Returns closed parts with names for their variables.
   *
   * @param names what to put at each binding occurrence, in order; fresh names if there are none
   */
  public Node[] open(Node[] closed, @Nullable List<Node> names) {
    Node[] parts = closed.clone();
    Node[] bare = closed.clone();
    for (int part = 0; part < bare.length; part++) {
      while (isSite(part) && bare[part] instanceof BinderNode<?, ?> binder) {
        bare[part] = binder.indexedNode();
      }
    }
    List<List<Var>> bound = new ArrayList<>();
    int position = 0;
    for (Site site : sites) {
      List<Var> variables = new ArrayList<>();
      for (Node occurrence : occurrences(site, bare)) {
        Node given = names != null && position < names.size() ? names.get(position) : null;
        position++;
        if (occurrence instanceof Blank blank && blank.number == variables.size()) {
          variables.add(given instanceof Var variable ? variable : blank.freshVariable());
        }
      }
      bound.add(variables);
    }
    for (int part = 0; part < parts.length; part++) {
      for (int site : over[part]) {
        for (Var variable : bound.get(site)) {
          parts[part] = open(parts[part], variable);
        }
      }
    }
    for (int i = 0; i < sites.size(); i++) {
      List<Var> variables = bound.get(i);
      UnaryOperator<Node> named =
          it -> it instanceof Blank blank ? variables.get(blank.number) : it;
      parts[sites.get(i).part] = new Occurrences(named).at(sites.get(i), parts);
    }
    return parts;
  }

  public static Node bind(Var variable, Node body) {
    return (Node) BinderNode.closing(variable.name(), body);
  }

  public static Node blank(Var variable) {
    return new Blank(variable, 0);
  }

  @SuppressWarnings("unchecked") // Every name of a signature stands for a node.
  public static Node open(Node binder, Var variable) {
    return ((BinderNode<Node, Node>) binder).openWith((Name<Node>) variable.name());
  }

  @SuppressWarnings("unchecked") // As above.
  public static Node instantiate(Node binder, Node argument) {
    return ((BinderNode<Node, Node>) binder).instantiate(argument);
  }

  private static List<Var> variables(Site site, Node[] parts) {
    return occurrences(site, parts).stream()
        .filter(Var.class::isInstance)
        .map(Var.class::cast)
        .distinct()
        .toList();
  }

  private static List<Node> occurrences(Site site, Node[] parts) {
    List<Node> found = new ArrayList<>();
    new Occurrences(
            it -> {
              found.add(it);
              return it;
            })
        .at(site, parts);
    return found;
  }

  /** A walk to the binding occurrences of a site, in written order. */
  private static final class Occurrences {
    private final UnaryOperator<Node> replacement;
    private @Nullable Depth depth;

    Occurrences(UnaryOperator<Node> replacement) {
      this.replacement = replacement;
    }

    Node at(Site site, Node[] parts) {
      Node part = parts[site.part];
      if (!Lists.isList(part)) {
        return within(part, site.function);
      }
      List<Node> items = new ArrayList<>();
      Node rest = part;
      while (rest instanceof Form cell && cell.constructor() == Constructor.CONS) {
        List<Node> item = new ArrayList<>(Lists.partsOf(cell.part(0)));
        if (site.partOfItem < item.size()) {
          item.set(site.partOfItem, within(item.get(site.partOfItem), site.function));
        }
        items.add(Lists.item(item));
        rest = cell.part(1);
      }
      for (Node item : items.reversed()) {
        rest = Form.of(Constructor.CONS, item, rest);
      }
      return rest;
    }

    private Node within(Node node, @Nullable String function) {
      if (function == null || !(node instanceof Form form)) {
        return node instanceof Leaf || function == null ? replacement.apply(node) : node;
      }
      Node[] parts = form.children().toArray(Node[]::new);
      for (Export export : form.constructor().exports()) {
        if (export.function.equals(function)) {
          depth = depth == null ? new Depth() : depth;
          parts[export.site.part] = depth.descend(() -> at(export.site, parts));
        }
      }
      return form.withChildren(List.of(parts));
    }
  }
}
