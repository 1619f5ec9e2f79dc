package dev.reduct.session.parse;

import dev.reduct.binding.Binder;
import dev.reduct.binding.Name;
import dev.reduct.lex.Locals;
import dev.reduct.lex.ReadErrors;
import dev.reduct.lex.Token;
import dev.reduct.lex.Tokens;
import dev.reduct.session.Channel;
import dev.reduct.session.DataExpr;
import dev.reduct.session.Proc;
import dev.reduct.session.ProcCall;
import dev.reduct.session.SessionType;
import dev.reduct.session.internal.CallNode;
import dev.reduct.session.internal.CaseNode;
import dev.reduct.session.internal.ChannelNode;
import dev.reduct.session.internal.CloseNode;
import dev.reduct.session.internal.ForwardNode;
import dev.reduct.session.internal.IfNode;
import dev.reduct.session.internal.LetNode;
import dev.reduct.session.internal.RecvChannelNode;
import dev.reduct.session.internal.RecvTypeNode;
import dev.reduct.session.internal.RecvValueNode;
import dev.reduct.session.internal.SelectNode;
import dev.reduct.session.internal.SendChannelNode;
import dev.reduct.session.internal.SendTypeNode;
import dev.reduct.session.internal.SendValueNode;
import dev.reduct.session.internal.SpawnNode;
import dev.reduct.session.internal.TailCallNode;
import dev.reduct.session.internal.WaitNode;
import dev.reduct.source.Span;
import java.util.ArrayList;
import java.util.List;

/** Reads processes. The place of a process is that of its first action. */
final class ProcParser {
  private static final List<String> ACTIONS = List.of("case", "close", "wait", "send", "if", "let");

  private final ParserState in;
  private final Tokens tokens;
  private final TypeParser types;
  private final ExpressionParser expressions;

  ProcParser(ParserState in) {
    this.in = in;
    this.tokens = in.tokens;
    this.types = new TypeParser(in);
    this.expressions = new ExpressionParser(in);
  }

  Proc process() {
    return tokens.nested(this::firstAction);
  }

  /** Reads {@code y...}, or {@code <- y, ..., y}. */
  List<String> channelNames() {
    List<String> names = new ArrayList<>();
    boolean isListed = tokens.accept("<-");
    if (isListed) {
      names.add(channelName());
    }
    while ((isListed && tokens.accept(",")) || tokens.peek().isName()) {
      names.add(channelName());
    }
    return names;
  }

  String channelName() {
    return tokens.name("a channel").text();
  }

  String valueName() {
    return tokens.name("a name for the value").text();
  }

  private Proc firstAction() {
    int start = tokens.mark();
    if (tokens.accept("case")) {
      return branches(start, channel());
    }
    if (tokens.accept("close")) {
      return new CloseNode(channel(), tokens.since(start));
    }
    if (tokens.accept("wait")) {
      Channel channel = channel();
      Span place = tokens.since(start);
      return new WaitNode(channel, then(), place);
    }
    if (tokens.accept("send")) {
      return send(start, channel());
    }
    if (tokens.accept("if")) {
      return conditional(start);
    }
    if (tokens.accept("let")) {
      return let(start);
    }
    if (tokens.at("{")) {
      return receiveValue(start);
    }
    if (tokens.at("[")) {
      return receiveType(start);
    }
    if (tokens.at("(")) {
      return tokens.between("(", this::process, ")");
    }
    return afterChannel(start, tokens.name("a process"));
  }

  private Proc afterChannel(int start, Token first) {
    String name = first.text();
    if (tokens.accept(".")) {
      String label = in.label().text();
      Span place = tokens.since(start);
      return new SelectNode(channel(name), label, then(), place);
    }
    if (tokens.accept("<->")) {
      return new ForwardNode(channel(name), channel(), tokens.since(start));
    }
    if (!tokens.accept("<-")) {
      Omission.rejectAction(tokens.span(first));
      throw ReadErrors.suggesting(tokens.expected("`.`, `<-` or `<->`"), first, ACTIONS);
    }
    if (tokens.accept("recv")) {
      Channel channel = channel();
      Span place = tokens.since(start);
      return new RecvChannelNode(channel, thenBinding(Channel.class, name), place);
    }
    ProcCall call = call();
    Span place = tokens.since(start);
    if (tokens.at(";")) {
      return new SpawnNode(call, thenBinding(Channel.class, name), place);
    }
    boolean isBare = call.types().isEmpty() && call.values().isEmpty() && call.channels().isEmpty();
    return isBare && !in.isProcess.test(call.name())
        ? new ForwardNode(channel(name), channel(call.name()), place)
        : new TailCallNode(channel(name), call, place);
  }

  private ProcCall call() {
    return new CallNode(
        in.processName("`recv`, a process or a channel"),
        types.arguments(),
        in.eachBetween("{", expressions::expression, "}"),
        channelNames().stream().map(this::channel).toList(),
        in.home);
  }

  private Proc branches(int start, Channel channel) {
    Span place = tokens.since(start);
    String closing = tokens.take(tokens.at("(") || tokens.at("{"), "`(`").is("(") ? ")" : "}";
    return new CaseNode(channel, in.alternatives("=>", this::process, "|", closing), place);
  }

  private Proc send(int start, Channel channel) {
    if (tokens.at("{")) {
      DataExpr value = tokens.between("{", expressions::expression, "}");
      Span place = tokens.since(start);
      return new SendValueNode(channel, value, then(), place);
    }
    if (tokens.at("[")) {
      SessionType type = tokens.between("[", types::type, "]");
      Span place = tokens.since(start);
      return new SendTypeNode(channel, type, then(), place);
    }
    Channel sent = channel(tokens.name("a channel, `{` or `[`").text());
    Span place = tokens.since(start);
    return new SendChannelNode(channel, sent, then(), place);
  }

  private Proc receiveValue(int start) {
    String name = tokens.between("{", this::valueName, "}");
    Channel channel = receivedFrom();
    Span place = tokens.since(start);
    return new RecvValueNode(channel, thenBinding(DataExpr.class, name), place);
  }

  private Proc receiveType(int start) {
    String name = types.variable();
    Channel channel = receivedFrom();
    Span place = tokens.since(start);
    return new RecvTypeNode(channel, thenBinding(SessionType.class, name), place);
  }

  private Channel receivedFrom() {
    tokens.expect("<-");
    tokens.expect("recv");
    return channel();
  }

  private Proc conditional(int start) {
    DataExpr condition = expressions.expression();
    Span place = tokens.since(start);
    Proc thenBranch = tokens.between("then", this::process, "else");
    return new IfNode(condition, thenBranch, process(), place);
  }

  private Proc let(int start) {
    String name = valueName();
    tokens.expect("=");
    DataExpr value = expressions.expression();
    Span place = tokens.since(start);
    return new LetNode(value, thenBinding(DataExpr.class, name), place);
  }

  private Proc then() {
    tokens.expect(";");
    return process();
  }

  private <V> Binder<V, Proc> thenBinding(Class<V> sort, String name) {
    return in.binding(sort, name, this::then);
  }

  private Channel channel() {
    return channel(channelName());
  }

  private Channel channel(String name) {
    int index = in.indexOf(Channel.class, name);
    return index == Locals.UNBOUND
        ? ChannelNode.free(Name.of(Channel.class, name))
        : ChannelNode.bound(index);
  }
}
