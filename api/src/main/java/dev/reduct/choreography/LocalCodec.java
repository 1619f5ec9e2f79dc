package dev.reduct.choreography;

import dev.reduct.choreography.internal.Operations;
import dev.reduct.value.AssociationLists;
import io.vavr.Tuple;
import io.vavr.Tuple0;
import io.vavr.Tuple2;
import io.vavr.control.Either;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/** Converts between the local values of one type and Java values. */
public final class LocalCodec<T> {
  /** {@code unit} as the empty tuple. */
  public static final LocalCodec<Tuple0> UNIT =
      new LocalCodec<>(LocalType.UNIT, unit -> Local.UnitLit.of(), value -> Tuple.empty());

  /** {@code bool}. */
  public static final LocalCodec<Boolean> BOOLEAN =
      new LocalCodec<>(LocalType.BOOL, Local.BoolLit::of, value -> ((Local.BoolLit) value).value());

  /** {@code int}. */
  public static final LocalCodec<BigInteger> BIG_INTEGER =
      new LocalCodec<>(LocalType.INT, Local.IntLit::of, value -> ((Local.IntLit) value).value());

  /** {@code int}. A number that does not fit is an {@link ArithmeticException}. */
  public static final LocalCodec<Long> LONG =
      BIG_INTEGER.map(BigInteger::longValueExact, BigInteger::valueOf);

  /** {@code string}. */
  public static final LocalCodec<String> STRING =
      new LocalCodec<>(
          LocalType.STRING, Local.StringLit::of, value -> ((Local.StringLit) value).value());

  private final LocalType type;
  private final Function<T, Local> encoder;
  private final Function<Local, T> decoder;

  private LocalCodec(LocalType type, Function<T, Local> encoder, Function<Local, T> decoder) {
    this.type = type;
    this.encoder = encoder;
    this.decoder = decoder;
  }

  /** Returns the codec of a product. */
  public static <A, B> LocalCodec<Tuple2<A, B>> pair(LocalCodec<A> first, LocalCodec<B> second) {
    return new LocalCodec<>(
        LocalType.Product.of(first.type, second.type),
        pair -> Local.Pair.of(first.toLocal(pair._1()), second.toLocal(pair._2())),
        value -> {
          Local.Pair pair = (Local.Pair) value;
          return Tuple.of(first.decoder.apply(pair.first()), second.decoder.apply(pair.second()));
        });
  }

  /** Returns the codec of a sum. */
  public static <A, B> LocalCodec<Either<A, B>> either(LocalCodec<A> left, LocalCodec<B> right) {
    LocalType.Sum sum = LocalType.Sum.of(left.type, right.type);
    return new LocalCodec<>(
        sum,
        either ->
            either.isLeft()
                ? Local.Left.of(sum, left.toLocal(either.getLeft()))
                : Local.Right.of(sum, right.toLocal(either.get())),
        value ->
            value instanceof Local.Left it
                ? Either.left(left.decoder.apply(it.payload()))
                : Either.right(right.decoder.apply(((Local.Right) value).payload())));
  }

  /** Returns the codec of a list. */
  public static <A> LocalCodec<List<A>> list(LocalCodec<A> element) {
    return new LocalCodec<>(
        LocalType.ListOf.of(element.type), element::encodeAll, element::decodeAll);
  }

  /**
   * Returns the codec of a list of pairs, in the map's order. If a list has a key twice, the first
   * pair counts.
   */
  public static <K, V> LocalCodec<Map<K, V>> mapOf(LocalCodec<K> keys, LocalCodec<V> values) {
    return list(pair(keys, values)).map(AssociationLists::toMap, AssociationLists::of);
  }

  /** Returns a codec of the same local type for another Java type, such as a record. */
  public <U> LocalCodec<U> map(
      Function<? super T, ? extends U> to, Function<? super U, ? extends T> from) {
    return new LocalCodec<>(
        type, value -> toLocal(from.apply(value)), value -> to.apply(decoder.apply(value)));
  }

  /** Returns the local type. */
  public LocalType type() {
    return type;
  }

  /** Returns the local value that stands for {@code value}. */
  public Local toLocal(T value) {
    return encoder.apply(Objects.requireNonNull(value, "no local value stands for null"));
  }

  /**
   * Returns the Java value that {@code value} stands for.
   *
   * @throws IllegalArgumentException unless it is a value of this codec's type
   */
  public T fromLocal(Local value) {
    if (!fits(value, type)) {
      throw new IllegalArgumentException(value + " is no value of the type " + type);
    }
    return decoder.apply(value);
  }

  private Local encodeAll(List<T> elements) {
    Local list = Local.Nil.of(type);
    for (T element : elements.reversed()) {
      list = toLocal(element).cons(list);
    }
    return list;
  }

  private List<T> decodeAll(Local list) {
    return Operations.elementsOf(list).map(decoder).toList();
  }

  private static boolean fits(Local value, LocalType type) {
    return value.isValue()
        && switch (type) {
          case LocalType.Unit t -> value instanceof Local.UnitLit;
          case LocalType.Int t -> value instanceof Local.IntLit;
          case LocalType.Bool t -> value instanceof Local.BoolLit;
          case LocalType.Text t -> value instanceof Local.StringLit;
          case LocalType.Product t ->
              value instanceof Local.Pair it
                  && fits(it.first(), t.first())
                  && fits(it.second(), t.second());
          case LocalType.Sum t ->
              value instanceof Local.Left left
                  ? fits(left.payload(), t.left())
                  : value instanceof Local.Right right && fits(right.payload(), t.right());
          case LocalType.ListOf t ->
              (value instanceof Local.Nil || value instanceof Local.Binary)
                  && Operations.elementsOf(value).allMatch(it -> fits(it, t.element()));
        };
  }
}
