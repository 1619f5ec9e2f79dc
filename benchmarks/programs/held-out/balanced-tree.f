/* Okasaki's red-black trees, with nested patterns: insertions, and then searches. */
size = 100000;
Tree = Rec T. <leaf:Unit, red:{T, Nat, T}, black:{T, Nat, T}>;
pattern Leaf = fold <leaf=unit>;
pattern Red l k r = fold <red={l, k, r}>;
pattern Black l k r = fold <black={l, k, r}>;

balanceLeft : Tree -> Nat -> Tree -> Tree
  | balanceLeft (Red (Red a x b) y c) z d = Red (Black a x b) y (Black c z d)
  | balanceLeft (Red a x (Red b y c)) z d = Red (Black a x b) y (Black c z d)
  | balanceLeft l k r = Black l k r;
balanceRight : Tree -> Nat -> Tree -> Tree
  | balanceRight a x (Red (Red b y c) z d) = Red (Black a x b) y (Black c z d)
  | balanceRight a x (Red b y (Red c z d)) = Red (Black a x b) y (Black c z d)
  | balanceRight l k r = Black l k r;
place : Nat -> Tree -> Tree
  | place x Leaf = Red Leaf x Leaf
  | place x (Red l k r) =
      if x < k then Red (place x l) k r else if k < x then Red l k (place x r) else Red l k r
  | place x (Black l k r) =
      if x < k then balanceLeft (place x l) k r
      else if k < x then balanceRight l k (place x r) else Black l k r;
blacken : Tree -> Tree
  | blacken (Red l k r) = Black l k r
  | blacken t = t;
/* The depth at which the search for a key ends. */
search : Nat -> Tree -> Nat -> Nat
  | search x Leaf depth = depth
  | search x (Red l k r) depth = if x == k then depth else search x (if x < k then l else r) (depth + 1)
  | search x (Black l k r) depth = if x == k then depth else search x (if x < k then l else r) (depth + 1);
fill : Nat -> Tree -> Tree
  | fill 0 t = t
  | fill n t = fill (n - 1) (blacken (place (n * 7919 % 30011) t));
survey : Nat -> Tree -> Nat -> Nat
  | survey 0 t total = total
  | survey n t total = survey (n - 1) t (search (n * 31 % 40009) t total);

survey (2 * size) (fill size Leaf) 0;
