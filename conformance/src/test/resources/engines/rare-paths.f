// Clauses, handlers in loops, tail calls, numbers that outgrow a long, and closures as results.
List A = Rec L. <nil:Unit, cons:{A, L}>;
pattern Nil = fold <nil=unit>;
pattern Cons h t = fold <cons={h,t}>;
range : Nat -> List Nat
  | range 0 = Nil
  | range (succ n) = Cons n (range n);
map : All A. All B. (A -> B) -> List A -> List B
  | map f Nil = Nil
  | map f (Cons h t) = Cons (f h) (map f t);
foldl : All A. All B. (B -> A -> B) -> B -> List A -> B
  | foldl f z Nil = z
  | foldl f z (Cons h t) = foldl f (f z h) t;
foldl (lambda a:Nat. lambda b:Nat. a * 3 + b) 1 (range 300);
foldl (lambda a:Nat. lambda b:Nat. (a * a + b) % 18446744073709551629) 2 (range 20000);
pairs : List Nat -> Nat
  | pairs (Cons 0 (Cons (succ (succ n)) t)) = n + pairs t
  | pairs (Cons a (Cons b t)) = a * b + pairs (Cons b t)
  | pairs _ = 9223372036854775800;
pairs (map (lambda x:Nat. x % 7) (range 30000));
eo = fix lambda r:{e:Nat->Bool,o:Nat->Bool}. {e=lambda n:Nat. if n == 0 then true else r.o (n-1), o=lambda n:Nat. if n == 0 then false else r.e (n-1)};
eo.e 30001;
cps : Nat -> (Nat -> Nat) -> Nat
  | cps 0 k = k 9223372036854775000
  | cps (succ n) k = cps n (lambda v:Nat. k (v + 1));
cps 20000 (lambda x:Nat. x);
loop : Nat -> Nat -> Nat
  | loop 0 a = a
  | loop (succ n) a = loop n (try (if n % 3 == 0 then raise (a + 4611686018427387904) else if n % 7 == 0 then (try error catch a + 1) else a) with lambda e:Nat. e - 4611686018427387900);
loop 20000 0;
deep : Nat -> Nat
  | deep 0 = raise 0
  | deep (succ n) = try 1 + deep n with lambda e:Nat. if e < 40000 then raise (e+1) else e * 9223372036854775807;
deep 50000;
deeperr : Nat -> Nat
  | deeperr 0 = error
  | deeperr (succ n) = if n == 30000 then (try deeperr n catch 5) else try deeperr n with lambda e:Nat. 0;
deeperr 50000;
nine = lambda a:Nat. lambda b:Nat. lambda c:Nat. lambda d:Nat. lambda e:Nat. lambda f:Nat. lambda g:Nat. lambda h:Nat. lambda i:Nat. lambda j:Nat. {a,b,c,d,e,f,g,h,i,j};
nine 1 2 3 4 5; nine 1 2 3 4 5 6 7 8; nine 1 2 3 4 5 6 7 8 9; (lambda k:Nat->Nat->Nat->Nat->Nat->Nat->Nat->Top. k 1 2 3 4 5 6 7) (nine 1 2 3);
rot : Nat -> Nat -> Nat -> Nat -> Nat -> Nat -> {Nat,Nat,Nat,Nat,Nat}
  | rot 0 a b c d e = {a,b,c,d,e}
  | rot (succ n) a b c d e = rot n e (a+b) (if a < c then b else a) c (d*2);
rot 500 1 2 3 4 5;
map (lambda x:Nat. lambda X. lambda y:X. {x, y, <a=y> as <a:X>, ref y}) (range 2);
map [Nat] [Bool];
map [Nat] [Bool] (lambda x:Nat. iszero x);
c = ref 0;
ord = lambda a:Nat. (c := !c * 10 + 1; lambda b:Nat. (c := !c * 10 + 2; lambda d:Nat. !c));
(lambda f:Nat->Nat->Nat->Nat. f (c := !c * 10 + 3; 0) (c := !c * 10 + 4; 0) (!c)) ord;
{!c, c := 1, !c + (c := 2; !c), !c};
{T, p} = {*Nat, {z=0, s=lambda n:Nat. n+1}} as {Some X, {z:X, s:X->X}};
rec 3 of 0 ==> (lambda u:Unit. p.z) | succ x with y ==> lambda u:Unit. p.s (y u);
let {X,q} = {*Bool, true} as {Some X, X} in {*X->X, lambda w:X. q} as {Some Y, Y};
S = Rec S. Nat & S;
from : Nat -> S
  | from n = fold {|n, from (n+1)|};
nth : Nat -> S -> Nat
  | nth 0 s = (unfold s).l
  | nth (succ n) s = nth n (unfold s).r;
nth 30000 (from 9223372036854770000); from 3; (unfold (from 3)).r;
pow : Nat -> Box (Nat -> Nat)
  | pow 0 = box (lambda x:Nat. 1)
  | pow (succ n) = let box u = pow n in box (lambda x:Nat. x * u x);
pow 2; let box u = pow 100 in u 3;
fixOf = lambda f:(Nat->Nat)->Nat->Nat. fix f;
fixOf (lambda r:Nat->Nat. lambda n:Nat. if n == 0 then 1 else n * r (n-1)) 40;
fixOf (lambda r:Nat->Nat. lambda n:Nat. if n == 0 then 1 else n * r (n-1));
fixOf ((lambda k:Nat. lambda r:Nat->Nat. (c := !c + 1; lambda n:Nat. if n == 0 then k else r (n-1))) 7) 20000; !c;
rec 20000 of 0 ==> 9223372036854775000 | succ x with y ==> y + 1;
str : String -> Nat -> String
  | str "aaa" n = "done"
  | str s 0 = s
  | str s (succ n) = str (s ++ "a") n; str "" 9; str "b" 4;
knot = ref (lambda n:Nat. n); knot := (lambda n:Nat. if n == 0 then 0 else 1 + (!knot) (n-1)); (!knot) 20000;
ack : Nat -> Nat -> Nat
  | ack 0 n = n+1
  | ack (succ m) 0 = ack m 1
  | ack (succ m) (succ n) = ack m (ack (succ m) n); ack 3 4;
big : Nat -> Nat
  | big 9223372036854775808 = 1
  | big (succ (succ n)) = n / 0 + n % 0
  | big _ = 0; {big 9223372036854775807, big 9223372036854775808, big 9223372036854775809};
