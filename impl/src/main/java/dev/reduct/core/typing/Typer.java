package dev.reduct.core.typing;

import dev.reduct.binding.internal.Memo;
import dev.reduct.core.Term;
import dev.reduct.core.Type;
import dev.reduct.core.internal.AppNode;
import dev.reduct.core.internal.AscribeNode;
import dev.reduct.core.internal.AssignNode;
import dev.reduct.core.internal.BoolLitNode;
import dev.reduct.core.internal.BoxNode;
import dev.reduct.core.internal.CaseNode;
import dev.reduct.core.internal.CatchNode;
import dev.reduct.core.internal.CommonTypes;
import dev.reduct.core.internal.DerefNode;
import dev.reduct.core.internal.FailNode;
import dev.reduct.core.internal.FixNode;
import dev.reduct.core.internal.FloatLitNode;
import dev.reduct.core.internal.FoldNode;
import dev.reduct.core.internal.IfNode;
import dev.reduct.core.internal.InertNode;
import dev.reduct.core.internal.IsZeroNode;
import dev.reduct.core.internal.LamNode;
import dev.reduct.core.internal.LazyPairNode;
import dev.reduct.core.internal.LetBoxNode;
import dev.reduct.core.internal.LetNode;
import dev.reduct.core.internal.LocNode;
import dev.reduct.core.internal.NatLitNode;
import dev.reduct.core.internal.NatRecNode;
import dev.reduct.core.internal.PackNode;
import dev.reduct.core.internal.PredNode;
import dev.reduct.core.internal.PrimNode;
import dev.reduct.core.internal.ProjNode;
import dev.reduct.core.internal.RaiseNode;
import dev.reduct.core.internal.RcdNode;
import dev.reduct.core.internal.RefNode;
import dev.reduct.core.internal.SeqNode;
import dev.reduct.core.internal.SuccNode;
import dev.reduct.core.internal.TagNode;
import dev.reduct.core.internal.TermNode;
import dev.reduct.core.internal.TopTypeNode;
import dev.reduct.core.internal.TryNode;
import dev.reduct.core.internal.TypeAppNode;
import dev.reduct.core.internal.TypeLamNode;
import dev.reduct.core.internal.UnfoldNode;
import dev.reduct.core.internal.UnitLitNode;
import dev.reduct.core.internal.UnpackNode;
import dev.reduct.core.internal.VarNode;
import dev.reduct.core.scope.Language;
import org.jspecify.annotations.Nullable;

/**
 * The judgments {@code t ⇒ T} and {@code t ⇐ T}, for one check. They pick the rule for a term, and
 * see to it that no term is too deep and that a shared one is checked once.
 */
final class Typer {
  final Relations relations;
  final boolean hasImplicitPolymorphism;
  final boolean infersTypes;
  final boolean goalsReachFar;
  final Attempts attempts;
  final FunctionRules functions;
  final PolymorphismRules polymorphism;
  final Generalisation generalisation;
  final Reconstruction reconstruction;

  private final Forms forms;
  private final BaseRules base;
  private final VariableRules variables;
  private final DataRules data;
  private final CaseRules cases;
  private final ReferenceRules references;
  private final ExceptionRules exceptions;
  private final QuotationRules quotation;
  private Memo<Typing> memo = new Memo<>();
  private boolean visitsEachPlace;

  /**
   * If {@code goalsReachFar}, a goal also goes through {@code ref} and into type arguments, and the
   * type in {@code lambda x. fold [T] x} reaches x.
   */
  Typer(Language language, Relations relations, boolean goalsReachFar) {
    this.relations = relations;
    this.hasImplicitPolymorphism = language.hasImplicitPolymorphism();
    this.infersTypes = language.infersTypes();
    this.goalsReachFar = goalsReachFar;
    this.attempts = new Attempts(relations.unknowns(), () -> memo = new Memo<>());
    this.forms = new Forms(language);
    this.base = new BaseRules(this);
    this.variables = new VariableRules(this);
    this.functions = new FunctionRules(this);
    this.data = new DataRules(this);
    this.cases = new CaseRules(this);
    this.polymorphism = new PolymorphismRules(this);
    this.references = new ReferenceRules(this);
    this.exceptions = new ExceptionRules(this);
    this.quotation = new QuotationRules(this);
    this.generalisation = new Generalisation(this);
    this.reconstruction = new Reconstruction(this);
  }

  /** Where types are inferred, makes {@code term} the cause of the solutions that follow. */
  void blame(Term term) {
    if (infersTypes) {
      relations.unknowns().blame(TermNode.of(term).spanOrNull());
    }
  }

  /** Does as {@link #judge} for a whole term, whose type a definition may keep. */
  Typing whole(Gamma gamma, Term term, @Nullable Goal goal, boolean isDefinition) {
    return infersTypes
        ? reconstruction.whole(gamma, term, goal, isDefinition)
        : judge(gamma, term, goal);
  }

  /** Makes this check open a shared binder anew at each place, so that no name is bound twice. */
  void visitEachPlace() {
    visitsEachPlace = true;
  }

  /** Checks {@code term} against {@code goal}, or infers its type if there is no goal. */
  Typing judge(Gamma gamma, Term term, @Nullable Goal goal) {
    TermNode node = TermNode.of(term);
    forms.require(node);
    blame(term);
    if (visitsEachPlace) {
      relations.budget().countSite();
    }
    if (node instanceof VarNode || node instanceof NatLitNode) {
      Typing leaf = inferByRule(gamma, node);
      return goal == null ? leaf : polymorphism.subsumption(gamma, term, leaf, goal);
    }
    Type expected = goal == null ? null : goal.type();
    Typing known = memo.recall(node, expected, gamma.stage());
    if (known != null && (known.proof() == null || known.proof().gamma() == gamma)) {
      return known;
    }
    int events = relations.unknowns().events();
    long mark = memo.start();
    Typing typing = oneLevelDeeper(gamma, node, goal);
    // Each occurrence of a term needs unknowns of its own.
    boolean isReusable = !visitsEachPlace && relations.unknowns().events() == events;
    return isReusable ? memo.finish(mark, node, expected, gamma.stage(), typing) : typing;
  }

  private Typing oneLevelDeeper(Gamma gamma, TermNode term, @Nullable Goal goal) {
    Budget budget = relations.budget();
    if (!budget.tryToEnter()) {
      return budget.descend(() -> byRule(gamma, term, goal));
    }
    try {
      return byRule(gamma, term, goal);
    } finally {
      budget.leave();
    }
  }

  private Typing byRule(Gamma gamma, TermNode term, @Nullable Goal goal) {
    return goal == null ? inferByRule(gamma, term) : checkByRule(gamma, term, goal);
  }

  private Typing inferByRule(Gamma gamma, TermNode term) {
    return switch (term.form()) {
      case VAR -> variables.variable(gamma, (VarNode) term);
      case GLOBAL, SHARED -> variables.global(gamma, (Term.Global) term);
      case LET -> variables.let(gamma, (LetNode) term, null);
      case LAM -> functions.abstraction(gamma, (LamNode) term);
      case APP -> functions.application(gamma, (AppNode) term, null);
      case FIX -> functions.fixedPoint(gamma, (FixNode) term);
      case BOOL_LIT -> base.truthValue(gamma, (BoolLitNode) term);
      case NAT_LIT -> Typing.conclude(Rule.T_NAT, gamma, (NatLitNode) term, CommonTypes.NAT);
      case UNIT_LIT -> Typing.conclude(Rule.T_UNIT, gamma, (UnitLitNode) term, CommonTypes.UNIT);
      case STRING_LIT -> Typing.conclude(Rule.T_STRING, gamma, (Term) term, CommonTypes.STRING);
      case FLOAT_LIT ->
          Typing.conclude(Rule.T_FLOAT, gamma, (FloatLitNode) term, CommonTypes.FLOAT);
      case INERT -> base.inert(gamma, (InertNode) term);
      case ASCRIBE -> base.ascription(gamma, (AscribeNode) term);
      case SEQ -> base.sequence(gamma, (SeqNode) term, null);
      case IF -> base.conditional(gamma, (IfNode) term, common(term, Premise.IF_BRANCH));
      case SUCC -> base.successor(gamma, (SuccNode) term);
      case PRED -> base.predecessor(gamma, (PredNode) term);
      case IS_ZERO -> base.zeroTest(gamma, (IsZeroNode) term);
      case NAT_REC -> base.recursor(gamma, (NatRecNode) term, null);
      case PRIM -> base.operation(gamma, (PrimNode) term);
      case RCD -> data.record(gamma, (RcdNode) term);
      case LAZY_PAIR -> data.lazyPair(gamma, (LazyPairNode) term);
      case PROJ -> data.projection(gamma, (ProjNode) term);
      case TAG -> data.tag(gamma, (TagNode) term);
      case FOLD -> data.fold(gamma, (FoldNode) term);
      case UNFOLD -> data.unfold(gamma, (UnfoldNode) term);
      case CASE -> cases.match(gamma, (CaseNode) term, common(term, Premise.ARM));
      case TYPE_LAM -> polymorphism.abstraction(gamma, (TypeLamNode) term);
      case TYPE_APP -> polymorphism.application(gamma, (TypeAppNode) term);
      case PACK -> polymorphism.pack(gamma, (PackNode) term);
      case UNPACK -> polymorphism.unpack(gamma, (UnpackNode) term, null);
      case REF -> references.allocation(gamma, (RefNode) term);
      case DEREF -> references.dereference(gamma, (DerefNode) term);
      case ASSIGN -> references.assignment(gamma, (AssignNode) term);
      case LOC -> references.location(gamma, (LocNode) term);
      case FAIL -> exceptions.error(gamma, (FailNode) term);
      case RAISE -> exceptions.raise(gamma, (RaiseNode) term);
      case TRY -> exceptions.tryWith(gamma, (TryNode) term, common(term, Premise.HANDLER));
      case CATCH -> exceptions.tryCatch(gamma, (CatchNode) term, common(term, Premise.CATCHER));
      case BOX -> quotation.box(gamma, (BoxNode) term);
      case LET_BOX -> quotation.letBox(gamma, (LetBoxNode) term, null);
    };
  }

  /** Where types are inferred, branches have no join: they must all have one unknown type. */
  private @Nullable Goal common(TermNode form, Premise premise) {
    return infersTypes ? new Goal(relations.unknowns().fresh(), premise, (Term) form) : null;
  }

  private Typing checkByRule(Gamma gamma, TermNode node, Goal goal) {
    Term term = (Term) node;
    Type head = Heads.shape(goal.type(), relations.variables());
    if (polymorphism.generalises(node, head)) {
      return polymorphism.generalisation(gamma, term, (Type.All) head, goal);
    }
    boolean saysNothing = head instanceof TopTypeNode || Unknown.of(head) != null;
    Typing typing = saysNothing ? null : checkByForm(gamma, node, head, goal);
    return typing != null
        ? typing.checked()
        : polymorphism.subsumption(gamma, term, inferByRule(gamma, node), goal);
  }

  /** Applies the rule that takes the goal into the term; returns null if there is none. */
  private @Nullable Typing checkByForm(Gamma gamma, TermNode term, Type head, Goal goal) {
    return switch (term.form()) {
      case LAM ->
          head instanceof Type.Arrow arrow
              ? functions.abstraction(gamma, (LamNode) term, arrow, goal)
              : null;
      case TYPE_LAM ->
          head instanceof Type.All all
              ? polymorphism.abstraction(gamma, (TypeLamNode) term, all, goal)
              : null;
      case RCD ->
          head instanceof Type.Rcd record ? data.record(gamma, (RcdNode) term, record, goal) : null;
      case LAZY_PAIR ->
          head instanceof Type.With with
              ? data.lazyPair(gamma, (LazyPairNode) term, with, goal)
              : null;
      case BOX ->
          head instanceof Type.Box box ? quotation.box(gamma, (BoxNode) term, box, goal) : null;
      case TAG -> data.bareTag(gamma, (TagNode) term, goal);
      case FOLD -> data.bareFold(gamma, (FoldNode) term, goal);
      case FIX -> functions.bareFixedPoint(gamma, (FixNode) term, goal);
      case APP -> application(gamma, (AppNode) term, goal);
      case REF -> goalsReachFar ? references.allocation(gamma, (RefNode) term, head, goal) : null;
      case LET -> variables.let(gamma, (LetNode) term, goal);
      case SEQ -> base.sequence(gamma, (SeqNode) term, goal);
      case IF -> base.conditional(gamma, (IfNode) term, goal);
      case NAT_REC -> base.recursor(gamma, (NatRecNode) term, goal);
      case CASE -> cases.match(gamma, (CaseNode) term, goal);
      case UNPACK -> polymorphism.unpack(gamma, (UnpackNode) term, goal);
      case TRY -> exceptions.tryWith(gamma, (TryNode) term, goal);
      case CATCH -> exceptions.tryCatch(gamma, (CatchNode) term, goal);
      case LET_BOX -> quotation.letBox(gamma, (LetBoxNode) term, goal);
      case VAR,
          GLOBAL,
          SHARED,
          BOOL_LIT,
          NAT_LIT,
          UNIT_LIT,
          STRING_LIT,
          FLOAT_LIT,
          INERT,
          ASCRIBE,
          SUCC,
          PRED,
          IS_ZERO,
          PRIM,
          PROJ,
          UNFOLD,
          TYPE_APP,
          PACK,
          DEREF,
          ASSIGN,
          LOC,
          FAIL,
          RAISE ->
          null;
    };
  }

  private @Nullable Typing application(Gamma gamma, AppNode app, Goal goal) {
    if (functions.isRedex(app)) {
      return functions.application(gamma, app, goal);
    }
    return goalsReachFar && hasImplicitPolymorphism
        ? functions.applications(gamma, app, goal)
        : null;
  }
}
