package dev.reduct.session.parse;

import dev.reduct.binding.Name;
import dev.reduct.lex.ReadErrors;
import dev.reduct.lex.Recovery;
import dev.reduct.lex.Token;
import dev.reduct.lex.Tokens;
import dev.reduct.session.Channel;
import dev.reduct.session.DataExpr;
import dev.reduct.session.DataSort;
import dev.reduct.session.Proc;
import dev.reduct.session.SessionJudgment.Typed;
import dev.reduct.session.SessionProgram;
import dev.reduct.session.SessionType;
import dev.reduct.session.internal.ChannelNode;
import dev.reduct.session.internal.Declaration;
import dev.reduct.session.internal.Declaration.Decl;
import dev.reduct.session.internal.Declaration.Eqtype;
import dev.reduct.session.internal.Declaration.Exec;
import dev.reduct.session.internal.Declaration.Parameters;
import dev.reduct.session.internal.Declaration.ProcBody;
import dev.reduct.session.internal.Declaration.TypeDef;
import dev.reduct.session.internal.DeclarationList;
import dev.reduct.session.internal.NamedNode;
import dev.reduct.source.Source;
import dev.reduct.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Reads the declarations of a file, or one phrase. It throws a {@code Rejection} at bad syntax. */
public final class SessionParser {
  private static final List<String> DECLARATIONS =
      List.of("type", "eqtype", "decl", "proc", "exec");

  private final ParserState in;
  private final Tokens tokens;
  private final TypeParser types;
  private final ProcParser processes;

  private SessionParser(ParserState in) {
    this.in = in;
    this.tokens = in.tokens;
    this.types = new TypeParser(in);
    this.processes = new ProcParser(in);
  }

  public static SessionProgram program(Source source) {
    SessionParser parser = new SessionParser(ParserState.ofFile(source));
    List<Declaration> declarations =
        new Recovery(parser.tokens, SessionParser::startsDeclaration).readAll(parser::declaration);
    parser.in.home.settle(declarations);
    return new DeclarationList(parser.in.home);
  }

  public static Proc process(Source source) {
    SessionParser parser = new SessionParser(ParserState.ofPhrase(source));
    return parser.tokens.beforeEnd(parser.processes.process());
  }

  public static SessionType type(Source source) {
    SessionParser parser = new SessionParser(ParserState.ofPhrase(source));
    return parser.tokens.beforeEnd(parser.types.type());
  }

  /** A keyword can also be a label, but hardly at the start of a line and after a whole phrase. */
  private static boolean startsDeclaration(Token before, Token after) {
    return after.startsLine()
        && DECLARATIONS.stream().anyMatch(after::is)
        && Stream.of("{", "(", ",", "|", ".").noneMatch(before::is);
  }

  private Declaration declaration() {
    int start = tokens.mark();
    if (tokens.accept("type")) {
      return typeDef(start);
    }
    if (tokens.accept("eqtype")) {
      return eqtype(start);
    }
    if (tokens.accept("decl")) {
      return decl(start);
    }
    if (tokens.accept("proc")) {
      return proc(start);
    }
    if (!tokens.accept("exec")) {
      throw ReadErrors.suggesting(
          tokens.expected("`type`, `eqtype`, `decl`, `proc` or `exec`"),
          tokens.peek(),
          DECLARATIONS);
    }
    return new Exec(processName(), tokens.since(start));
  }

  private Declaration typeDef(int start) {
    String name = tokens.name("a name for the type").text();
    Span place = tokens.since(start);
    List<Name<SessionType>> parameters = typeParameters();
    Omission.REFINEMENTS.rejectIf(tokens.at("{"), tokens);
    tokens.expect("=");
    return new TypeDef(name, parameters, types.type(), place);
  }

  private Declaration eqtype(int start) {
    in.beginClaim();
    SessionType left = side();
    boolean bothWays = tokens.take(tokens.at("=") || tokens.at("<="), "`=` or `<=`").is("=");
    return new Eqtype(left, bothWays, side(), tokens.since(start));
  }

  /** A whole side is never a variable, so that a misspelt name is reported as unbound. */
  private SessionType side() {
    int start = tokens.mark();
    SessionType side = types.type();
    return side instanceof SessionType.Var variable
        ? new NamedNode(variable.name().text(), List.of(), in.home, tokens.since(start))
        : side;
  }

  private Declaration decl(int start) {
    String name = processName();
    Span place = tokens.since(start);
    List<Name<SessionType>> typeNames = typeParameters();
    List<Name<DataExpr>> valueNames = new ArrayList<>();
    List<DataSort> sorts = new ArrayList<>();
    while (tokens.accept("{")) {
      valueNames.add(valueParameter());
      Omission.REFINEMENTS.rejectIf(tokens.at("|"), tokens);
      sorts.add(tokens.accept(":") ? types.sort() : DataSort.NAT);
      tokens.expect("}");
    }
    tokens.expect(":");
    List<Typed> uses = tokens.accept(".") ? List.of() : in.eachBetween("(", this::typed, ")");
    Omission.POTENTIALS.rejectIf(tokens.at("|") && tokens.peek(1).is("{"), tokens);
    tokens.expect("|-");
    Typed provides = tokens.between("(", this::typed, ")");
    List<Name<Channel>> used = uses.stream().map(it -> it.channel().name()).toList();
    Parameters parameters = new Parameters(typeNames, valueNames, used, provides.channel().name());
    List<SessionType> usedTypes = uses.stream().map(Typed::type).toList();
    return new Decl(name, parameters, sorts, usedTypes, provides.type(), place);
  }

  private Typed typed() {
    Channel channel = ChannelNode.free(channel(processes.channelName()));
    tokens.expect(":");
    return new Typed(channel, types.type());
  }

  private Declaration proc(int start) {
    Name<Channel> provided = channel(processes.channelName());
    tokens.expect("<-");
    String name = processName();
    Parameters parameters =
        new Parameters(
            typeParameters(),
            in.eachBetween("{", this::valueParameter, "}"),
            processes.channelNames().stream().map(SessionParser::channel).toList(),
            provided);
    Span place = tokens.since(start);
    tokens.expect("=");
    return new ProcBody(name, parameters, processes.process(), place);
  }

  private List<Name<SessionType>> typeParameters() {
    List<String> names = new ArrayList<>();
    while (tokens.at("[")) {
      names.add(types.variable());
    }
    in.beginDefinition(names);
    return names.stream().map(name -> Name.of(SessionType.class, name)).toList();
  }

  private Name<DataExpr> valueParameter() {
    return Name.of(DataExpr.class, processes.valueName());
  }

  private String processName() {
    return in.processName("the name of a process");
  }

  private static Name<Channel> channel(String name) {
    return Name.of(Channel.class, name);
  }
}
