/* Polymorphic quicksort with a comparison for an argument, on numbers and on records. */
size = 40;
List A = Rec L. <nil:Unit, cons:{A, L}>;
pattern Nil = fold <nil=unit>;
pattern Cons h t = fold <cons={h, t}>;
Entry = {key:Nat, rank:Nat};

split : All A. (A -> A -> Bool) -> A -> List A -> List A -> List A -> {List A, List A}
  | split less pivot Nil low high = {low, high}
  | split less pivot (Cons x xs) low high =
      if less x pivot then split less pivot xs (Cons x low) high else split less pivot xs low (Cons x high);
sort : All A. (A -> A -> Bool) -> List A -> List A -> List A
  | sort less Nil rest = rest
  | sort less (Cons x xs) rest =
      let {low, high} = split less x xs (Nil as List A) (Nil as List A) in
      sort less low (Cons x (sort less high rest));
random : All A. (Nat -> A) -> Nat -> Nat -> List A -> List A
  | random make 0 seed items = items
  | random make n seed items = random make (n - 1) ((seed * 75 + 74) % 65537) (Cons (make seed) items);
digest : All A. (A -> Nat) -> List A -> Nat -> Nat
  | digest number Nil hash = hash
  | digest number (Cons x xs) hash = digest number xs ((hash * 31 + number x) % 1000003);
before : Entry -> Entry -> Bool | before a b = a.key < b.key || a.key == b.key && a.rank < b.rank;
rounds : Nat -> Nat -> Nat
  | rounds 0 hash = hash
  | rounds n hash =
      let numbers = random [Nat] (lambda x. x) 3000 n Nil in
      let entries = random [Entry] (lambda x. {key=x % 100, rank=x}) 3000 (n + 1) Nil in
      let first = digest [Nat] (lambda x. x) (sort [Nat] (lambda a. lambda b. a < b) numbers Nil) hash in
      rounds (n - 1) (digest [Entry] (lambda e. e.rank) (sort [Entry] before entries Nil) first);

rounds size 0;
