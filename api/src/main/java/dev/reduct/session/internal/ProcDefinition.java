package dev.reduct.session.internal;

import dev.reduct.binding.Name;
import dev.reduct.binding.internal.Lambdas;
import dev.reduct.session.Channel;
import dev.reduct.session.DataSort;
import dev.reduct.session.Proc;
import dev.reduct.session.ProcCall;
import dev.reduct.session.ProcDef;
import dev.reduct.session.SessionProgram;
import dev.reduct.session.SessionType;
import dev.reduct.session.internal.Declaration.Decl;
import dev.reduct.session.internal.Declaration.Parameters;
import dev.reduct.session.internal.Declaration.ProcBody;
import dev.reduct.session.internal.print.DeclarationWriter;
import io.vavr.control.Option;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The class behind {@link ProcDef}. */
public record ProcDefinition(Decl decl, Home home) implements ProcDef {
  /** Returns the process whose body {@code body} makes, given the process itself. */
  public static ProcDef recursive(Decl decl, Function<ProcDef, Proc> body) {
    Home home = new Home();
    ProcDef self = new ProcDefinition(decl, home);
    Proc built = Objects.requireNonNull(body.apply(self), "the lambda must return the body");
    Lambdas.refuseEscaped(built);
    home.settle(List.of(decl, new ProcBody(decl.name(), decl.parameters(), built, null)));
    return self;
  }

  @Override
  public String name() {
    return decl.name();
  }

  @Override
  public List<Name<SessionType>> typeParameters() {
    return List.copyOf(decl.parameters().types());
  }

  @Override
  public List<DataSort> valueSorts() {
    return List.copyOf(decl.sorts());
  }

  @Override
  public List<SessionType> uses() {
    return List.copyOf(decl.uses());
  }

  @Override
  public SessionType provides() {
    return decl.provides();
  }

  @Override
  public Option<Proc> body() {
    for (Declaration declaration : home.declarations()) {
      if (declaration instanceof ProcBody proc && proc.name().equals(name())) {
        return Option.some(proc.body());
      }
    }
    return Option.none();
  }

  @Override
  public ProcCall on(Channel... channels) {
    return new CallNode(name(), List.of(), List.of(), List.of(channels), home);
  }

  @Override
  public ProcDef fedBy(ProcDef... sources) {
    requireOnlyChannels(this);
    Arrays.stream(sources).forEach(ProcDefinition::requireOnlyChannels);
    List<SessionType> uses = Arrays.stream(sources).flatMap(it -> it.uses().stream()).toList();
    List<Name<Channel>> used =
        IntStream.rangeClosed(1, uses.size())
            .mapToObj(i -> Name.of(Channel.class, "x" + i))
            .toList();
    Name<Channel> provided = Name.of(Channel.class, "z");
    // The closing mark keeps f fed by (g fed by h) and k apart from f fed by (g fed by h and k).
    String name =
        Arrays.stream(sources)
            .map(ProcDef::name)
            .collect(Collectors.joining("_", name() + "$", "'"));
    Parameters parameters = new Parameters(List.of(), List.of(), used, provided);
    Decl fed = new Decl(name, parameters, List.of(), uses, provides(), null);
    return recursive(fed, self -> feeding(List.of(sources), parameters));
  }

  @Override
  public SessionProgram program() {
    return DeclarationList.of(home.withAllNeeded());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ProcDefinition that
        && name().equals(that.name())
        && (home == that.home || program().equals(that.program()));
  }

  @Override
  public int hashCode() {
    return name().hashCode();
  }

  @Override
  public String toString() {
    return DeclarationWriter.signature(decl);
  }

  private Proc feeding(List<ProcDef> sources, Parameters parameters) {
    List<Name<Channel>> links = sources.stream().map(it -> Name.fresh(Channel.class, "y")).toList();
    Proc body = ChannelNode.free(parameters.provided()).call(this, channels(links));
    int end = parameters.used().size();
    for (int i = sources.size() - 1; i >= 0; i--) {
      int start = end - sources.get(i).uses().size();
      ProcCall call = sources.get(i).on(channels(parameters.used().subList(start, end)));
      body = new SpawnNode(call, Proc.SYNTAX.close(links.get(i), body), null);
      end = start;
    }
    return body;
  }

  private static Channel[] channels(List<Name<Channel>> names) {
    return names.stream().map(ChannelNode::free).toArray(Channel[]::new);
  }

  private static void requireOnlyChannels(ProcDef process) {
    if (!process.typeParameters().isEmpty() || !process.valueSorts().isEmpty()) {
      throw new IllegalArgumentException(
          "`" + process.name() + "` takes types or values; call it from a process of your own");
    }
  }
}
