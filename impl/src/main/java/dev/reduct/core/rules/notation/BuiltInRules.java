package dev.reduct.core.rules.notation;

import dev.reduct.core.Feature;
import dev.reduct.core.InferenceRule;
import dev.reduct.core.rules.syntax.Head;
import dev.reduct.core.scope.Language;
import dev.reduct.source.Source;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The rules of the core, written in the rule notation. They are declarative, as in TAPL; the
 * checker and the engines are algorithms for them. A language has a rule if it has all the
 * constructors that the rule uses.
 */
public final class BuiltInRules {
  private static final String TYPING =
      """
      T-Var: x:T in Gamma --- x : T
      T-Abs: x:S |- t : T --- lambda x:S. t : S -> T
      T-App: t1 : S -> T; t2 : S --- t1 t2 : T
      T-True: true : Bool
      T-False: false : Bool
      T-Unit: unit : Unit
      T-Nat: n : Nat
      T-String: str : String
      T-Float: flt : Float
      T-Inert: inert[T] : T
      T-If: t1 : Bool; t2 : T; t3 : T --- if t1 then t2 else t3 : T
      T-Let: t1 : S; x:S |- t2 : T --- let x = t1 in t2 : T
      T-Seq: t1 : Unit; t2 : T --- (t1; t2) : T
      T-Ascribe: t : T --- t as T : T
      T-Succ: t : Nat --- succ t : Nat
      T-Pred: t : Nat --- pred t : Nat
      T-IsZero: t : Nat --- iszero t : Bool
      T-Rec: t1 : Nat; t2 : T; x:Nat, y:T |- t3 : T --- rec t1 of 0 ==> t2 | succ x with y ==> t3 : T
      T-Prim: t1 : Nat; t2 : Nat --- t1 + t2 : Nat
      T-Prim: t1 : Nat; t2 : Nat --- t1 - t2 : Nat
      T-Prim: t1 : Nat; t2 : Nat --- t1 * t2 : Nat
      T-Prim: t1 : Nat; t2 : Nat --- t1 / t2 : Nat
      T-Prim: t1 : Nat; t2 : Nat --- t1 % t2 : Nat
      T-Prim: t1 : Nat; t2 : Nat --- t1 < t2 : Bool
      T-Prim: t1 : Nat; t2 : Nat --- t1 <= t2 : Bool
      T-Prim: t1 : Nat; t2 : Nat --- t1 == t2 : Bool
      T-Prim: t1 : Bool; t2 : Bool --- t1 == t2 : Bool
      T-Prim: t1 : String; t2 : String --- t1 == t2 : Bool
      T-Prim: t1 : Bool; t2 : Bool --- t1 && t2 : Bool
      T-Prim: t1 : Bool; t2 : Bool --- t1 || t2 : Bool
      T-Prim: t1 : String; t2 : String --- t1 ++ t2 : String
      T-Prim: t1 : Float; t2 : Float --- timesfloat t1 t2 : Float
      T-Rcd: for l in L: t_l : T_l --- {l=t_l for l in L} : {l:T_l for l in L}
      T-Lazy: t1 : S; t2 : T --- {|t1, t2|} : S & T
      T-Proj: t : {l:T_l for l in L}; k in L --- t.k : T_k
      T-Proj: t : S & T --- t."l" : S
      T-Proj: t : S & T --- t."r" : T
      T-Variant: U = <l:T_l for l in L>; k in L; t : T_k --- <k=t> as U : U
      T-Case: t : <l:S_l for l in L>; for l in L: x_l:S_l |- t_l : T --- case t of <l=x_l> ==> t_l for l in L : T
      T-Fix: t : T -> T --- fix t : T
      T-Fld: U = Rec X. T; t : [X := U] T --- fold [U] t : U
      T-Unfld: U = Rec X. T; t : U --- unfold [U] t : [X := U] T
      T-Ref: t : T --- ref t : Ref T
      T-Loc: Sigma(loc) = T --- loc : Ref T
      T-Error: error : T
      T-Exn: t : Nat --- raise t : T
      T-Try: t1 : T; t2 : Nat -> T --- try t1 with t2 : T
      T-Catch: t1 : T; t2 : T --- try t1 catch t2 : T
      T-Box: box |- t : T --- box t : Box T
      T-LetBox: t1 : Box S; u::S |- t2 : T --- let box u = t1 in t2 : T
      S-Refl: T <: T
      """;

  private static final String WITHOUT_SUBTYPING =
      """
      T-Deref: t : Ref T --- !t : T
      T-Assign: t1 : Ref T; t2 : T --- t1 := t2 : Unit
      T-TAbs: X |- t : T --- lambda X. t : All X. T
      T-TApp: t : All X. T --- t [S] : [X := S] T
      T-Pack: U = {Some X, T}; t : [X := S] T --- {*S, t} as U : U
      T-Unpack: t1 : {Some X, S}; X, x:S |- t2 : T; X not in T --- let {X, x} = t1 in t2 : T
      """;

  private static final String WITH_SUBTYPING =
      """
      T-Sub: t : S; S <: T --- t : T
      T-Variant: t : T --- <k=t> : <k:T>
      T-Deref: t : Source T --- !t : T
      T-Assign: t1 : Sink T; t2 : T --- t1 := t2 : Unit
      T-TAbs: X<:U |- t : T --- lambda X<:U. t : All X<:U. T
      T-TApp: t : All X<:U. T; S <: U --- t [S] : [X := S] T
      T-Pack: U = {Some X<:B, T}; S <: B; t : [X := S] T --- {*S, t} as U : U
      T-Unpack: t1 : {Some X<:U, S}; X<:U, x:S |- t2 : T; X not in T --- let {X, x} = t1 in t2 : T
      S-Trans: S <: U; U <: T --- S <: T
      S-Top: S <: Top
      S-Bot: Bot <: T
      S-TVar: X<:U in Gamma; U <: T --- X <: T
      S-Arrow: T1 <: S1; S2 <: T2 --- S1 -> S2 <: T1 -> T2
      S-Rcd: L subset K; for l in L: S_l <: T_l --- {l:S_l for l in K} <: {l:T_l for l in L}
      S-Variant: K subset L; for l in K: S_l <: T_l --- <l:S_l for l in K> <: <l:T_l for l in L>
      S-All: X<:U |- S <: T --- All X<:U. S <: All X<:U. T
      S-Some: X<:U |- S <: T --- {Some X<:U, S} <: {Some X<:U, T}
      S-Lazy: S1 <: T1; S2 <: T2 --- S1 & S2 <: T1 & T2
      S-Box: S <: T --- Box S <: Box T
      S-Source: S <: T --- Source S <: Source T
      S-Sink: T <: S --- Sink S <: Sink T
      S-RefSource: S <: T --- Ref S <: Source T
      S-RefSink: T <: S --- Ref S <: Sink T
      """;

  private static final String AXIOMS =
      """
      E-AppAbs: (lambda x:T. t) v --> [x := v] t
      E-TappTabs: (lambda X<:U. t) [T] --> [X := T] t
      E-LetV: let x = v in t --> [x := v] t
      E-SeqNext: (unit; t) --> t
      E-AscribeV: v as T --> v
      E-IfTrue: if true then t2 else t3 --> t2
      E-IfFalse: if false then t2 else t3 --> t3
      E-PredZero: pred 0 --> 0
      E-PredSucc: pred (succ n) --> n
      E-IsZeroZero: iszero 0 --> true
      E-IsZeroSucc: iszero (succ n) --> false
      E-RecZero: rec 0 of 0 ==> t2 | succ x with y ==> t3 --> t2
      E-RecSucc: rec succ n of 0 ==> t2 | succ x with y ==> t3 --> [x := n] [y := rec n of 0 ==> t2 | succ x with y ==> t3] t3
      E-ProjRcd: k in L --- {l=v_l for l in L}.k --> v_k
      E-ProjLazy: {|t1, t2|}."l" --> t1
      E-ProjLazy: {|t1, t2|}."r" --> t2
      E-CaseVariant: k in L --- case <k=v> as T of <l=x_l> ==> t_l for l in L --> [x_k := v] t_k
      E-CaseVariant: k in L --- case <k=v> of <l=x_l> ==> t_l for l in L --> [x_k := v] t_k
      E-UnfldFld: unfold [S] (fold [T] v) --> v
      E-UnpackPack: let {X, x} = {*S, v} as T in t --> [x := v] [X := S] t
      E-LetBoxV: let box u = box t1 in t2 --> [u := t1] t2
      E-FixBeta: fix (lambda x:T. t) --> [x := fix (lambda x:T. t)] t
      E-RefV: mu(loc) := v --- ref v --> loc
      E-DerefLoc: mu(loc) = v --- !loc --> v
      E-Assign: mu(loc) := v --- loc := v --> unit
      E-Try: t --> t' --- try t with t2 --> try t' with t2
      E-Try: t --> t' --- try t catch t2 --> try t' catch t2
      E-TryV: try v with t --> v
      E-TryV: try v catch t --> v
      E-TryRaise: try raise n with t --> t n
      E-TryErr: try error with t --> error
      E-TryCatch: try raise n catch t --> t
      E-TryCatch: try error catch t --> t
      E-Prim2: op is strict; t --> t' --- v op t --> v op t'
      E-PrimRaise2: op is strict --- v op (raise n) --> raise n
      E-PrimErr2: op is strict --- v op error --> error
      E-Rcd: k in L; for l in L before k: t_l is value; t_k --> t' --- {l=t_l for l in L} --> {l=t_l for l in L with k=t'}
      E-RcdRaise: k in L; for l in L before k: t_l is value; t_k = raise n --- {l=t_l for l in L} --> raise n
      E-RcdErr: k in L; for l in L before k: t_l is value; t_k = error --- {l=t_l for l in L} --> error
      """;

  /**
   * The evaluation frames. Each gives a congruence rule, and two rules that propagate an exception
   * out of its hole.
   */
  private static final String FRAMES =
      """
      E-App1: # t2
      E-App2: v #
      E-TApp: # [T]
      E-Let: let x = # in t2
      E-Seq: (#; t2)
      E-Ascribe: # as T
      E-If: if # then t2 else t3
      E-Succ: succ #
      E-Pred: pred #
      E-IsZero: iszero #
      E-Prim1: # op t2
      E-Rec: rec # of 0 ==> t2 | succ x with y ==> t3
      E-Proj: #.k
      E-Variant: <k=#> as T
      E-Variant: <k=#>
      E-Case: case # of arms
      E-Fld: fold [T] #
      E-Unfld: unfold [T] #
      E-Pack: {*S, #} as T
      E-Unpack: let {X, x} = # in t2
      E-LetBox: let box u = # in t2
      E-Fix: fix #
      E-Ref: ref #
      E-Deref: !#
      E-Assign1: # := t2
      E-Assign2: v := #
      E-Raise: raise #
      """;

  private static final List<Clause> COMMON = read(TYPING.lines());
  private static final List<Clause> EXACT = read(WITHOUT_SUBTYPING.lines());
  private static final List<Clause> SUBSUMING = read(WITH_SUBTYPING.lines());
  private static final List<Clause> EVALUATION =
      read(Stream.concat(AXIOMS.lines(), FRAMES.lines().flatMap(BuiltInRules::rulesOfFrame)));

  private BuiltInRules() {}

  public static List<InferenceRule> of(Language language) {
    List<InferenceRule> rules = new ArrayList<>();
    if (language.isTyped()) {
      rules.addAll(writable(COMMON, language));
      rules.addAll(writable(language.has(Feature.SUBTYPING) ? SUBSUMING : EXACT, language));
      rules.add(NativeRule.T_MATCH.listed());
    }
    if (language.hasImplicitPolymorphism()) {
      rules.addAll(List.of(NativeRule.T_GEN.listed(), NativeRule.T_INST.listed()));
    }
    rules.addAll(writable(EVALUATION, language));
    Stream.of(NativeRule.E_CASE_MATCH, NativeRule.E_PRIM_V, NativeRule.E_GLOBAL)
        .forEach(it -> rules.add(it.listed()));
    if (language.isEquirecursive() && language.has(Feature.RECURSIVE_TYPES)) {
      rules.removeIf(rule -> rule.name().matches(".-(Fld|Unfld).*"));
      rules.addAll(NativeRule.ofEquirecursion());
    }
    // Typing comes first, then subtyping, then evaluation.
    rules.sort(Comparator.comparingInt((InferenceRule rule) -> rule.name().charAt(0)).reversed());
    return List.copyOf(rules);
  }

  private static List<Clause> writable(List<Clause> rules, Language language) {
    Set<Head> heads = Head.of(language.features());
    return rules.stream().filter(rule -> heads.containsAll(rule.forms().keySet())).toList();
  }

  private static Stream<String> rulesOfFrame(String line) {
    String name = line.substring(0, line.indexOf(':'));
    String frame = line.substring(name.length() + ": ".length());
    int digit = name.length() - (Character.isDigit(name.charAt(name.length() - 1)) ? 1 : 0);
    return Stream.of(
        name + ": t --> t' --- " + frame.replace("#", "t") + " --> " + frame.replace("#", "t'"),
        new StringBuilder(name).insert(digit, "Raise")
            + ": "
            + frame.replace("#", "(raise n)")
            + " --> raise n",
        new StringBuilder(name).insert(digit, "Err")
            + ": "
            + frame.replace("#", "error")
            + " --> error");
  }

  private static List<Clause> read(Stream<String> lines) {
    return lines.map(line -> RuleReader.rule(Source.of("<built-in>", line))).toList();
  }
}
