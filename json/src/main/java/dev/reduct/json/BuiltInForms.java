package dev.reduct.json;

import dev.reduct.binding.Name;
import dev.reduct.binding.Variable;
import dev.reduct.binding.internal.Components;
import dev.reduct.cell.CellPattern;
import dev.reduct.cell.CellProc;
import dev.reduct.cell.CellProgram;
import dev.reduct.cell.CellType;
import dev.reduct.choreography.Behaviour;
import dev.reduct.choreography.BehaviourType;
import dev.reduct.choreography.Choreography;
import dev.reduct.choreography.ChoreographyType;
import dev.reduct.choreography.Local;
import dev.reduct.choreography.LocalType;
import dev.reduct.choreography.Part;
import dev.reduct.choreography.Recursion;
import dev.reduct.choreography.Role;
import dev.reduct.choreography.internal.RecursionNode;
import dev.reduct.core.Pattern;
import dev.reduct.core.Term;
import dev.reduct.core.Type;
import dev.reduct.core.internal.HostNode;
import dev.reduct.session.Channel;
import dev.reduct.session.DataExpr;
import dev.reduct.session.Proc;
import dev.reduct.session.ProcCall;
import dev.reduct.session.ProcDef;
import dev.reduct.session.SessionProgram;
import dev.reduct.session.SessionType;
import dev.reduct.session.internal.Declaration;
import dev.reduct.session.internal.DeclarationList;
import dev.reduct.source.Span;
import io.vavr.control.Option;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * The forms of Reduct's own syntax, read from its sealed interfaces. A case has a member for each
 * of its accessors. {@link Factories} builds it.
 */
final class BuiltInForms {
  private static final List<Class<?>> SORTS =
      List.of(
          Term.class,
          Term.Arm.class,
          Type.class,
          Pattern.class,
          SessionType.class,
          Proc.class,
          ProcCall.class,
          DataExpr.class,
          Channel.class,
          ProcDef.class,
          SessionProgram.class,
          Choreography.class,
          ChoreographyType.class,
          Local.class,
          LocalType.class,
          Behaviour.class,
          BehaviourType.class,
          Part.class,
          CellProc.class,
          CellProc.Reaction.class,
          CellProc.Join.class,
          CellPattern.class,
          CellType.class,
          CellType.Element.class,
          CellProgram.class);

  /** The cases whose classes are written by hand, or hold other things than the API shows. */
  private static final Map<Class<?>, List<String>> ACCESSORS =
      Map.ofEntries(
          Map.entry(Term.App.class, List.of("function", "argument")),
          Map.entry(Term.Lam.class, List.of("annotation", "body", "isInferred")),
          Map.entry(Term.NatLit.class, List.of("value")),
          Map.entry(Term.Succ.class, List.of("operand")),
          Map.entry(Proc.Case.class, List.of("channel", "branches")),
          Map.entry(ProcDef.class, List.of("name", "program")),
          Map.entry(Choreography.Fun.class, List.of("type", "body")),
          Map.entry(ChoreographyType.Arrow.class, List.of("parameter", "result", "locations")),
          Map.entry(Behaviour.Fun.class, List.of("type", "body")),
          Map.entry(Behaviour.Allow.class, List.of("sender", "type", "branches")),
          Map.entry(CellProgram.class, List.of("isTyped", "declarations", "process")),
          Map.entry(CellProgram.Declaration.class, List.of("name", "type", "isOutput")));

  private final Map<Class<?>, Form> cases = new HashMap<>();
  private final Factories factories = new Factories();
  private final JavaFunctions functions;

  BuiltInForms(JavaFunctions functions) {
    this.functions = functions;
  }

  static boolean covers(Class<?> type) {
    return type.isInterface() && SORTS.stream().anyMatch(sort -> sort.isAssignableFrom(type));
  }

  Form of(Shape shape) {
    Class<?> type = shape.type();
    if (type == Role.class) {
      return Scalars.text(json -> Role.of(json.asString()));
    }
    if (type == Option.class) {
      return new Form.Maybe(
          shape.argument(0),
          it -> ((Option<?>) it).toJavaList(),
          parts -> Option.when(!parts.isEmpty(), parts::getFirst));
    }
    if (type == List.class || type == SortedSet.class) {
      return new Form.Sequence(
          shape.argument(0),
          it -> List.copyOf((Collection<?>) it),
          type == List.class ? List::copyOf : TreeSet::new);
    }
    if (type == SortedMap.class) {
      return new Form.Sequence(
          Entries.shapeIn(shape),
          it -> List.copyOf(((Map<?, ?>) it).entrySet()),
          entries -> new TreeMap<>(Entries.toMap(entries)));
    }
    Form scalar = Scalars.of(type);
    if (scalar != null) {
      return scalar;
    }
    return type.isRecord() ? compound(shape, /* isCase= */ false) : choice(type);
  }

  private Form choice(Class<?> sort) {
    Map<String, Supplier<Form>> forms = new HashMap<>();
    Map<Class<?>, String> names = new HashMap<>();
    casesOf(sort)
        .forEach(
            type -> {
              forms.put(nameOf(type), () -> cases.computeIfAbsent(type, this::formOfCase));
              names.put(classBehind(type), nameOf(type));
            });
    if (sort.isAssignableFrom(HostNode.class)) {
      forms.put(JavaFunctions.CASE, functions::form);
      names.put(HostNode.class, JavaFunctions.CASE);
    }
    return new Form.Choice(
        nameOf(sort),
        forms,
        value -> {
          String name = names.get(value.getClass());
          if (name == null) {
            throw new Fault(Fault.quoted(value.toString()) + " belongs to a run that is going on");
          }
          return name;
        });
  }

  private static Stream<Class<?>> casesOf(Class<?> type) {
    boolean isCase =
        type.isRecord() || (type != Declaration.class && !classBehind(type).isInterface());
    return isCase
        ? Stream.of(type)
        : Arrays.stream(type.getPermittedSubclasses()).flatMap(BuiltInForms::casesOf);
  }

  static Class<?> classBehind(Class<?> type) {
    return type.isRecord() ? type : type.getPermittedSubclasses()[0];
  }

  private static String nameOf(Class<?> type) {
    return type.getName().substring(type.getPackageName().length() + 1).replace('$', '.');
  }

  private Form formOfCase(Class<?> type) {
    if (Variable.class.isAssignableFrom(type)) {
      return Form.Use.of(nameOf(type), sortOfVariable(type), factories.ofVariable(type));
    }
    if (type == Choreography.LetRec.class) {
      return recursion(type, Choreography.class, RecursionNode.OfChoreography::indexed);
    }
    if (type == Behaviour.LetRec.class) {
      return recursion(type, Behaviour.class, RecursionNode.OfBehaviour::indexed);
    }
    if (type == SessionProgram.class) {
      Shape declarations = Shape.of(List.class, Shape.of(Declaration.class));
      return new Form.Compound(
          new Form.Members(nameOf(type), true, List.of("declarations"), List.of(declarations)),
          it -> List.of(((DeclarationList) it).all()),
          factories.of(type, List.of(List.class)));
    }
    return compound(Shape.of(type), /* isCase= */ true);
  }

  private static Class<?> sortOfVariable(Class<?> type) {
    return Arrays.stream(type.getGenericInterfaces())
        .map(Shape.of(type)::resolve)
        .filter(it -> it.type() == Variable.class)
        .findFirst()
        .orElseThrow()
        .argument(0)
        .type();
  }

  private Form compound(Shape shape, boolean isCase) {
    Class<?> type = shape.type();
    List<String> keys = keysOf(type);
    List<Method> accessors = keys.stream().map(key -> Reflection.method(type, key)).toList();
    List<Shape> shapes =
        accessors.stream().map(it -> shape.resolve(it.getGenericReturnType())).toList();
    return new Form.Compound(
        new Form.Members(nameOf(type), isCase, keys, shapes),
        value -> accessors.stream().map(it -> Reflection.call(() -> it.invoke(value))).toList(),
        factories.of(type, shapes.stream().<Class<?>>map(Shape::type).toList()));
  }

  private static List<String> keysOf(Class<?> type) {
    if (type.isRecord()) {
      return Arrays.stream(type.getRecordComponents())
          .filter(it -> it.getType() != Span.class)
          .map(RecordComponent::getName)
          .toList();
    }
    List<String> listed = ACCESSORS.get(type);
    return listed != null
        ? listed
        : List.of(classBehind(type).getAnnotation(Components.class).value());
  }

  @SuppressWarnings("unchecked") // The parts were read at these shapes.
  private static <T> Form recursion(
      Class<?> type, Class<T> sort, Function<Recursion<T>, T> indexed) {
    List<Shape> shapes = List.of(Forms.HINTS, Shape.of(List.class, Shape.of(sort)), Shape.of(sort));
    return new Form.Binding(
        new Form.Members(nameOf(type), true, List.of("hints", "functions", "body"), shapes),
        sort,
        value -> {
          RecursionNode<?> node = (RecursionNode<?>) value;
          return List.of(node.hints(), node.indexedFunctions(), node.indexedBody());
        },
        (bound, parts) -> {
          List<Name<T>> names = (List<Name<T>>) (List<?>) bound;
          return indexed.apply(
              new Recursion<>(names, (List<T>) parts.getFirst(), (T) parts.getLast()));
        });
  }
}
