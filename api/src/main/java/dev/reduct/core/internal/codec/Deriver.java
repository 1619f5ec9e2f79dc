package dev.reduct.core.internal.codec;

import dev.reduct.core.Codec;
import dev.reduct.core.Term;
import io.vavr.control.Option;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Derives a codec from the declaration of a Java type. */
public final class Deriver {
  private static final Map<Class<?>, Codec<?>> SCALARS =
      Map.of(
          Boolean.class, Codec.BOOLEAN,
          Integer.class, Codec.INTEGER,
          Long.class, Codec.LONG,
          BigInteger.class, Codec.BIG_INTEGER,
          Double.class, Codec.DOUBLE,
          String.class, Codec.STRING,
          Term.UnitLit.class, Codec.UNIT);

  private static final Map<Class<?>, Codec<?>> SIGNED =
      Map.of(
          Integer.class, Codec.SIGNED_INTEGER,
          Long.class, Codec.SIGNED_LONG,
          BigInteger.class, Codec.SIGNED_BIG_INTEGER);

  private final MethodHandles.Lookup lookup;
  private final Map<Class<?>, Recursive<Object>> enclosing = new HashMap<>();
  private final Set<Recursive<?>> referred = new HashSet<>();

  private Deriver(MethodHandles.Lookup lookup) {
    this.lookup = lookup;
  }

  public static <T> Codec<T> derive(Class<T> type, MethodHandles.Lookup lookup) {
    return typed(new Deriver(lookup).of(type, "the type " + type.getName()));
  }

  private Conversion<Object> of(AnnotatedType use, String place) {
    java.lang.reflect.Type type = use.getType();
    if (use.isAnnotationPresent(Codec.Signed.class)) {
      return signed(type, place);
    }
    if (type instanceof Class<?> plain) {
      return of(plain, place);
    }
    Codec<?> container =
        use instanceof AnnotatedParameterizedType generic ? generic(generic, place) : null;
    if (container == null) {
      throw noCodec(type, place);
    }
    return typed(container);
  }

  private Conversion<Object> of(Class<?> type, String place) {
    Codec<?> scalar = SCALARS.get(boxed(type));
    if (scalar != null) {
      return typed(scalar);
    }
    if (type.isEnum() || type.isRecord() || (type.isSealed() && type.isInterface())) {
      return declared(type);
    }
    throw noCodec(type, place);
  }

  private static Conversion<Object> signed(java.lang.reflect.Type type, String place) {
    Codec<?> codec = type instanceof Class<?> plain ? SIGNED.get(boxed(plain)) : null;
    if (codec == null) {
      throw new IllegalArgumentException(
          "%s has @Signed on a %s: put it on an int, long or BigInteger, as in List<@Signed Long>"
              .formatted(place, type.getTypeName()));
    }
    return typed(codec);
  }

  private static Class<?> boxed(Class<?> type) {
    return MethodType.methodType(type).wrap().returnType();
  }

  private static IllegalArgumentException noCodec(java.lang.reflect.Type type, String place) {
    return new IllegalArgumentException(
        ("%s has no codec: it is a %s. Use a boolean, int, long, double, BigInteger or String;"
                + " a List, Map, Optional, Option or Function; or a record, enum or sealed"
                + " interface without type parameters")
            .formatted(place, type.getTypeName()));
  }

  private @Nullable Codec<?> generic(AnnotatedParameterizedType type, String place) {
    IntFunction<Conversion<Object>> argument =
        i -> of(type.getAnnotatedActualTypeArguments()[i], place);
    java.lang.reflect.Type raw = ((ParameterizedType) type.getType()).getRawType();
    if (raw == Map.class) {
      return Codec.mapOf(argument.apply(0), argument.apply(1));
    }
    if (raw == List.class) {
      return Codec.list(argument.apply(0));
    }
    if (raw == Option.class) {
      return Codec.option(argument.apply(0));
    }
    if (raw == Optional.class) {
      return Conversion.of(Codec.option(argument.apply(0)))
          .<Optional<Object>>converted(Option::toJavaOptional, Option::ofOptional);
    }
    return raw == Function.class ? Codec.function(argument.apply(0), argument.apply(1)) : null;
  }

  private Conversion<Object> declared(Class<?> type) {
    Recursive<Object> outer = enclosing.get(type);
    if (outer != null) {
      referred.add(outer);
      return outer.reference();
    }
    Recursive<Object> recursive = new Recursive<>(type.getSimpleName());
    enclosing.put(type, recursive);
    Conversion<Object> content = type.isRecord() ? record(type) : variant(type);
    enclosing.remove(type);
    recursive.close(content);
    return referred.contains(recursive) ? recursive : content;
  }

  private Conversion<Object> record(Class<?> type) {
    List<RecordOf.Component> components = new ArrayList<>();
    MethodType constructor = MethodType.methodType(void.class);
    try {
      for (RecordComponent it : type.getRecordComponents()) {
        String place = "the component %s.%s".formatted(type.getSimpleName(), it.getName());
        Conversion<Object> codec = of(it.getAnnotatedType(), place);
        components.add(
            new RecordOf.Component(it.getName(), codec, lookup.unreflect(it.getAccessor())));
        constructor = constructor.appendParameterTypes(it.getType());
      }
      return new RecordOf(components, lookup.findConstructor(type, constructor));
    } catch (ReflectiveOperationException e) {
      throw new IllegalArgumentException(
          "the lookup cannot make a %s: pass MethodHandles.lookup() from code that can"
              .formatted(type.getName()),
          e);
    }
  }

  private Conversion<Object> variant(Class<?> type) {
    Map<String, VariantOf.Alternative> byLabel = new LinkedHashMap<>();
    for (VariantOf.Alternative it : casesOf(type).distinct().map(this::alternative).toList()) {
      if (byLabel.put(it.label(), it) != null) {
        throw new IllegalArgumentException(
            "two cases of %s have the label `%s`: rename one"
                .formatted(type.getName(), it.label()));
      }
    }
    return new VariantOf(List.copyOf(byLabel.values()));
  }

  /** Returns the constants of an enum, or the classes and constants under a sealed interface. */
  private static Stream<Object> casesOf(Class<?> type) {
    if (type.isEnum()) {
      return Stream.of((Object[]) type.getEnumConstants());
    }
    return type.isSealed() && type.isInterface()
        ? Arrays.stream(type.getPermittedSubclasses()).flatMap(Deriver::casesOf)
        : Stream.of(type);
  }

  private VariantOf.Alternative alternative(Object choice) {
    if (choice instanceof Enum<?> constant) {
      Codec<Object> codec =
          Conversion.of(Codec.UNIT).converted(unit -> constant, same -> Term.UnitLit.of());
      String label = constant.name().toLowerCase(Locale.ROOT);
      return new VariantOf.Alternative(label, constant::equals, typed(codec));
    }
    Class<?> type = (Class<?>) choice;
    String name = type.getSimpleName();
    String label = name.substring(0, 1).toLowerCase(Locale.ROOT) + name.substring(1);
    return new VariantOf.Alternative(label, type::isInstance, of(type, "the case " + name));
  }

  @SuppressWarnings("unchecked") // A codec is given only values of the type that it was made for.
  private static <T> Conversion<T> typed(Codec<?> codec) {
    return (Conversion<T>) codec;
  }
}
