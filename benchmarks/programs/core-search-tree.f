/* A persistent search tree: 400,000 insertions of 10,007 keys, and then the sum of the keys. */
Tree = Rec T. <leaf:Unit, node:{T, Nat, T}>;
pattern Leaf = fold <leaf=unit>;
pattern Node l k r = fold <node={l, k, r}>;

insert : Nat -> Tree -> Tree
  | insert x Leaf = Node Leaf x Leaf
  | insert x (Node l k r) =
      if x < k then Node (insert x l) k r else if k < x then Node l k (insert x r) else Node l k r;
fill : Nat -> Tree -> Tree
  | fill 0 t = t
  | fill n t = fill (n - 1) (insert (n * 7919 % 10007) t);
sum : Tree -> Nat
  | sum Leaf = 0
  | sum (Node l k r) = sum l + k + sum r;

sum (fill 400000 Leaf);
