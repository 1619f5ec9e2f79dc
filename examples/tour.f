// A short tour of the core. Run it with: ./reduct run examples/tour.f

// Types may take parameters, and functions may be defined by clauses.
List A = Rec L. <nil:Unit, cons:{A, L}>;
pattern Nil = fold <nil=unit>;
pattern Cons head tail = fold <cons={head, tail}>;

sum : List Nat -> Nat
  | sum Nil = 0
  | sum (Cons n rest) = n + sum rest;
sum (Cons 1 (Cons 2 (Cons 39 Nil)));

// Numbers have no upper bound.
factorial : Nat -> Nat
  | factorial 0 = 1
  | factorial (succ n) = succ n * factorial n;
factorial 25;

// A package hides its representation, here a cell.
{Counter, counter} =
  {*Ref Nat, {new = lambda _:Unit. ref 0, tick = lambda c:Ref Nat. (c := !c + 1; !c)}}
  as {Some C, {new : Unit -> C, tick : C -> Nat}};
let c = counter.new unit in {counter.tick c, counter.tick c};

// Subtyping, and exceptions.
? {x:Nat, y:Nat} <: {x:Top};
try 1 + raise 6 with lambda code:Nat. code * 7;
