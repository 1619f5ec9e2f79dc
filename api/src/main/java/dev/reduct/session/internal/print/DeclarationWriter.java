package dev.reduct.session.internal.print;

import dev.reduct.binding.Name;
import dev.reduct.session.SessionJudgment.Typed;
import dev.reduct.session.SessionType;
import dev.reduct.session.internal.ChannelNode;
import dev.reduct.session.internal.Declaration;
import dev.reduct.session.internal.Declaration.Decl;
import dev.reduct.session.internal.Declaration.Eqtype;
import dev.reduct.session.internal.Declaration.Exec;
import dev.reduct.session.internal.Declaration.Parameters;
import dev.reduct.session.internal.Declaration.ProcBody;
import dev.reduct.session.internal.Declaration.TypeDef;
import java.util.List;
import java.util.stream.Collectors;

/** Prints declarations, each on one line. */
public final class DeclarationWriter {
  private DeclarationWriter() {}

  public static String text(Declaration declaration) {
    return switch (declaration) {
      case TypeDef type ->
          "type " + type.name() + brackets(type.parameters()) + " = " + type.body();
      case Eqtype claim ->
          "eqtype " + claim.left() + (claim.bothWays() ? " = " : " <= ") + claim.right();
      case Decl decl -> "decl " + signature(decl);
      case ProcBody proc -> "proc " + head(proc) + " = " + proc.body();
      case Exec exec -> "exec " + exec.name();
    };
  }

  public static String signature(Decl decl) {
    Parameters names = decl.parameters();
    StringBuilder head = new StringBuilder(decl.name()).append(brackets(names.types()));
    for (int i = 0; i < decl.sorts().size(); i++) {
      head.append("{" + names.values().get(i) + " : " + decl.sorts().get(i) + "}");
    }
    List<Typed> uses = names.usedAt(decl.uses());
    Typed provides = new Typed(ChannelNode.free(names.provided()), decl.provides());
    return SessionWriter.whole(head + " : ", SessionWriter.context(uses), " |- ", provides);
  }

  private static String head(ProcBody proc) {
    Parameters names = proc.parameters();
    StringBuilder head = new StringBuilder(names.provided() + " <- " + proc.name());
    head.append(brackets(names.types()));
    names.values().forEach(name -> head.append("{" + name + "}"));
    names.used().forEach(name -> head.append(" " + name));
    return head.toString();
  }

  private static String brackets(List<Name<SessionType>> parameters) {
    return parameters.stream().map(name -> "[" + name + "]").collect(Collectors.joining());
  }
}
