/* Parser combinators, which evaluate arithmetic. The tokens are digits, and 10 to 13 for + * ( ). */
size = 150;
Tokens = Rec L. <nil:Unit, cons:{Nat, L}>;
pattern Nil = fold <nil=unit>;
pattern Cons h t = fold <cons={h, t}>;
Parser A = Tokens -> <failed:Unit, parsed:{A, Tokens}>;

pure : All A. A -> Parser A = lambda A. lambda x. lambda input. <parsed={x, input}>;
bind : All A. All B. Parser A -> (A -> Parser B) -> Parser B =
  lambda A. lambda B. lambda p. lambda f. lambda input.
    case p input of <failed=_> ==> <failed=unit> | <parsed={x, rest}> ==> f x rest;
either : All A. Parser A -> Parser A -> Parser A =
  lambda A. lambda p. lambda q. lambda input. case p input of <failed=_> ==> q input | done ==> done;
satisfy : (Nat -> Bool) -> Parser Nat
  | satisfy ok Nil = <failed=unit>
  | satisfy ok (Cons t rest) = if ok t then <parsed={t, rest}> else <failed=unit>;
token : Nat -> Parser Nat | token t = satisfy (lambda u. u == t);
more : Parser Nat -> Nat -> (Nat -> Nat -> Nat) -> Nat -> Parser Nat
  | more p sign f x =
      either [Nat]
        (bind [Nat] [Nat] (token sign) (lambda _. bind [Nat] [Nat] p (lambda y. more p sign f (f x y))))
        (pure [Nat] x);
chain : Parser Nat -> Nat -> (Nat -> Nat -> Nat) -> Parser Nat
  | chain p sign f = bind [Nat] [Nat] p (lambda x. more p sign f x);
expression : Unit -> Parser Nat
  | expression _ =
      let group =
        bind [Nat] [Nat] (token 12) (lambda _.
        bind [Nat] [Nat] (expression unit) (lambda x.
        bind [Nat] [Nat] (token 13) (lambda _. pure [Nat] x))) in
      let atom = either [Nat] (satisfy (lambda t. t < 10)) group in
      chain (chain atom 11 (lambda x. lambda y. x * y % 10007)) 10 (lambda x. lambda y. (x + y) % 10007);
text : Nat -> Nat -> Tokens -> Tokens
  | text 0 seed rest = Cons (seed % 10) rest
  | text depth seed rest =
      let last = (Cons 10 (text (depth - 1) (seed + 7) (Cons 13 rest))) as Tokens in
      Cons 12 (text (depth - 1) (seed * 3 + 1) (Cons 11 (text (depth - 1) (seed + 2) last)));
rounds : Nat -> Nat -> Nat
  | rounds 0 total = total
  | rounds n total =
      (case expression unit (text 7 n Nil) of
         <parsed={x, Nil}> ==> rounds (n - 1) (total + x)
       | _ ==> error);

rounds size 0;
