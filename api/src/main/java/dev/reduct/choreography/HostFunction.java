package dev.reduct.choreography;

import io.vavr.Tuple0;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Java code that a choreography can call, by {@code foreign f : t -> t := "name"}.
 *
 * {@snippet :
 * HostFunction.of("catalogue.price", LocalCodec.STRING, LocalCodec.LONG, prices::get)
 * }
 *
 * <p>A location makes its calls one at a time, in program order. They run on the calling thread,
 * except in a {@linkplain ChoreographyCalculus#run(Network, dev.reduct.transition.Limits)
 * concurrent run}. An exception from the code ends the run and reaches its caller unchanged.
 */
public final class HostFunction {
  private final HostSignature signature;
  private final Function<List<Local>, Local> code;

  private HostFunction(
      String name,
      List<LocalCodec<?>> parameters,
      LocalCodec<?> result,
      Function<List<Local>, Local> code) {
    this.signature =
        new HostSignature(name, parameters.stream().map(LocalCodec::type).toList(), result.type());
    this.code = code;
  }

  /** Returns a function of one argument. */
  public static <A, R> HostFunction of(
      String name,
      LocalCodec<A> parameter,
      LocalCodec<R> result,
      Function<? super A, ? extends R> code) {
    Objects.requireNonNull(code);
    return new HostFunction(
        name,
        List.of(parameter),
        result,
        arguments -> result.toLocal(code.apply(parameter.fromLocal(arguments.getFirst()))));
  }

  /** Returns a function of two arguments. */
  public static <A, B, R> HostFunction of(
      String name,
      LocalCodec<A> first,
      LocalCodec<B> second,
      LocalCodec<R> result,
      BiFunction<? super A, ? super B, ? extends R> code) {
    Objects.requireNonNull(code);
    return new HostFunction(
        name,
        List.of(first, second),
        result,
        arguments ->
            result.toLocal(
                code.apply(first.fromLocal(arguments.get(0)), second.fromLocal(arguments.get(1)))));
  }

  /** Returns a function of any number of arguments, each of which its own codec converts. */
  public static <R> HostFunction ofMany(
      String name,
      List<LocalCodec<?>> parameters,
      LocalCodec<R> result,
      Function<List<Object>, ? extends R> code) {
    Objects.requireNonNull(code);
    List<LocalCodec<?>> codecs = List.copyOf(parameters);
    return new HostFunction(
        name,
        codecs,
        result,
        arguments ->
            result.toLocal(
                code.apply(
                    IntStream.range(0, codecs.size())
                        .<Object>mapToObj(i -> codecs.get(i).fromLocal(arguments.get(i)))
                        .toList())));
  }

  /** Returns a function of one argument that returns {@code ()}. */
  public static <A> HostFunction consuming(
      String name, LocalCodec<A> parameter, Consumer<? super A> code) {
    Objects.requireNonNull(code);
    return of(
        name,
        parameter,
        LocalCodec.UNIT,
        argument -> {
          code.accept(argument);
          return Tuple0.instance();
        });
  }

  /** Returns the name and type, which also build calls. */
  public HostSignature signature() {
    return signature;
  }

  /**
   * Runs the code.
   *
   * @throws IllegalArgumentException unless the arguments are values that fit the signature
   */
  public Local apply(List<Local> arguments) {
    if (arguments.size() != signature.parameters().size()) {
      throw new IllegalArgumentException(arguments.size() + " arguments do not fit " + signature);
    }
    return code.apply(arguments);
  }

  @Override
  public String toString() {
    return signature.toString();
  }
}
