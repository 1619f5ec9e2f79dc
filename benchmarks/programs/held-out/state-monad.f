/* A state monad labels the leaves of a tree, and then sums them with weights that it draws. */
size = 200;
State A = Nat -> {A, Nat};
Tree = Rec T. <leaf:Nat, fork:{T, T}>;
pattern Leaf n = fold <leaf=n>;
pattern Fork l r = fold <fork={l, r}>;

return : All A. A -> State A = lambda A. lambda x. lambda s. {x, s};
bind : All A. All B. State A -> (A -> State B) -> State B =
  lambda A. lambda B. lambda m. lambda f. lambda s. let {x, next} = m s in f x next;
get : State Nat = lambda s. {s, s};
put : Nat -> State Unit = lambda s. lambda _. {unit, s};
draw : State Nat =
  bind [Nat] [Nat] get (lambda n. bind [Unit] [Nat] (put ((n * 75 + 74) % 65537)) (lambda _. return [Nat] n));
label : Tree -> State Tree
  | label (Leaf _) = bind [Nat] [Tree] draw (lambda n. return [Tree] (Leaf n))
  | label (Fork l r) =
      bind [Tree] [Tree] (label l) (lambda a. bind [Tree] [Tree] (label r) (lambda b. return [Tree] (Fork a b)));
weigh : Tree -> State Nat
  | weigh (Leaf x) = bind [Nat] [Nat] draw (lambda n. return [Nat] (x * (n % 4)))
  | weigh (Fork l r) =
      bind [Nat] [Nat] (weigh l) (lambda a. bind [Nat] [Nat] (weigh r) (lambda b. return [Nat] (a + b)));
full : Nat -> Tree
  | full 0 = Leaf 0
  | full n = Fork (full (n - 1)) (full (n - 1));
rounds : Nat -> Tree -> Nat -> Nat
  | rounds 0 tree total = total
  | rounds n tree total = rounds (n - 1) tree (total + (bind [Tree] [Nat] (label tree) weigh n).1);

rounds size (full 12) 0;
