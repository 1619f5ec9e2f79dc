/* An interpreter over variants, with environments and closures. It runs Fibonacci, by self-application. */
size = 29;
Expr = Rec E. <num:Nat, var:Nat, add:{E, E}, sub:{E, E}, less:{E, E}, test:{E, E, E}, lam:E, app:{E, E}>;
pattern Num n = fold <num=n>;
pattern Var i = fold <var=i>;
pattern Add a b = fold <add={a, b}>;
pattern Sub a b = fold <sub={a, b}>;
pattern Less a b = fold <less={a, b}>;
pattern Test c a b = fold <test={c, a, b}>;
pattern Lam b = fold <lam=b>;
pattern App f a = fold <app={f, a}>;
List A = Rec L. <nil:Unit, cons:{A, L}>;
pattern Nil = fold <nil=unit>;
pattern Cons h t = fold <cons={h, t}>;
Value = Rec V. <number:Nat, closure:{Expr, List V}>;
pattern Number n = fold <number=n>;
pattern Closure body env = fold <closure={body, env}>;

lookup : Nat -> List Value -> Value
  | lookup _ Nil = error
  | lookup i (Cons v rest) = if i == 0 then v else lookup (i - 1) rest;
number : Value -> Nat
  | number (Number n) = n
  | number _ = error;
eval : List Value -> Expr -> Value
  | eval env (Num n) = Number n
  | eval env (Var i) = lookup i env
  | eval env (Add a b) = Number (number (eval env a) + number (eval env b))
  | eval env (Sub a b) = Number (number (eval env a) - number (eval env b))
  | eval env (Less a b) = Number (if number (eval env a) < number (eval env b) then 1 else 0)
  | eval env (Test c a b) = if number (eval env c) == 0 then eval env b else eval env a
  | eval env (Lam body) = Closure body env
  | eval env (App f a) =
      (case eval env f of
         Closure body outer ==> eval (Cons (eval env a) outer) body
       | _ ==> error);
recur : Nat -> Expr | recur k = App (App (Var 1) (Var 1)) (Sub (Var 0) (Num k));
fib : Expr = Lam (Lam (Test (Less (Var 0) (Num 2)) (Var 0) (Add (recur 1) (recur 2))));

number (eval Nil (App (App fib fib) (Num size)));
