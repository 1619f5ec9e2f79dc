/* Polymorphic map, filter and fold, on lists of numbers and of pairs. */
size = 1500;
List A = Rec L. <nil:Unit, cons:{A, L}>;
pattern Nil = fold <nil=unit>;
pattern Cons h t = fold <cons={h, t}>;

map : All A. All B. (A -> B) -> List A -> List B
  | map f Nil = Nil
  | map f (Cons x xs) = Cons (f x) (map f xs);
filter : All A. (A -> Bool) -> List A -> List A
  | filter p Nil = Nil
  | filter p (Cons x xs) = if p x then Cons x (filter p xs) else filter p xs;
foldl : All A. All B. (B -> A -> B) -> B -> List A -> B
  | foldl f z Nil = z
  | foldl f z (Cons x xs) = foldl f (f z x) xs;
foldr : All A. All B. (A -> B -> B) -> B -> List A -> B
  | foldr f z Nil = z
  | foldr f z (Cons x xs) = f x (foldr f z xs);
range : Nat -> Nat -> List Nat
  | range from to = if to < from then Nil else Cons from (range (from + 1) to);
add : Nat -> Nat -> Nat | add m n = m + n;
rounds : Nat -> Nat -> Nat
  | rounds 0 total = total
  | rounds n total =
      let numbers = map (lambda x:Nat. x * 3 + n) (range 1 1000) in
      let pairs = map (lambda x:Nat. {x, x % 7}) (filter (lambda x:Nat. x % 2 == 0) numbers) in
      let kept = filter (lambda p:{Nat, Nat}. p.2 < 5) pairs in
      let weight = foldr (lambda p:{Nat, Nat}. lambda sum:Nat. p.1 * p.2 + sum) 0 kept in
      rounds (n - 1) (foldl add (total + weight) numbers);

rounds size 0;
