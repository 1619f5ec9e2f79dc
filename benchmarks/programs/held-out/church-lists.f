/* Lists as their own folds, in System F: the list monad finds Pythagorean triples. */
size = 300;
List A = All R. (A -> R -> R) -> R -> R;

nil : All A. List A = lambda A. lambda R. lambda c. lambda n. n;
cons : All A. A -> List A -> List A =
  lambda A. lambda x. lambda xs. lambda R. lambda c. lambda n. c x (xs [R] c n);
flatMap : All A. All B. List A -> (A -> List B) -> List B =
  lambda A. lambda B. lambda xs. lambda f. lambda R. lambda c. lambda n.
    xs [R] (lambda x. lambda rest. f x [R] c rest) n;
range : Nat -> Nat -> List Nat
  | range from to = if to < from then nil [Nat] else cons [Nat] from (range (from + 1) to);
triples : Nat -> List {Nat, Nat, Nat}
  | triples most =
      flatMap [Nat] [{Nat, Nat, Nat}] (range 1 most) (lambda z.
      flatMap [Nat] [{Nat, Nat, Nat}] (range 1 z) (lambda y.
      flatMap [Nat] [{Nat, Nat, Nat}] (range 1 y) (lambda x.
        if x * x + y * y == z * z then cons [{Nat, Nat, Nat}] {x, y, z} (nil [{Nat, Nat, Nat}])
        else nil [{Nat, Nat, Nat}])));

triples size [Nat] (lambda t. lambda sum. t.1 + t.2 + t.3 + sum) 0;
