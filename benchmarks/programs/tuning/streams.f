/* Streams of lazy pairs: the sieve of primes, and a pipeline. No tail is forced twice. */
size = 40;
Stream = Rec S. Nat & S;

head : Stream -> Nat | head s = (unfold s).l;
tail : Stream -> Stream | tail s = (unfold s).r;
from : Nat -> Stream | from n = fold {|n, from (n + 1)|};
map : (Nat -> Nat) -> Stream -> Stream
  | map f s = let x = f (head s) in fold {|x, map f (tail s)|};
filter : (Nat -> Bool) -> Stream -> Stream
  | filter p s = let x = head s in if p x then fold {|x, filter p (tail s)|} else filter p (tail s);
zipWith : (Nat -> Nat -> Nat) -> Stream -> Stream -> Stream
  | zipWith f s t = let x = f (head s) (head t) in fold {|x, zipWith f (tail s) (tail t)|};
sieve : Stream -> Stream
  | sieve s = let p = head s in fold {|p, sieve (filter (lambda x. 0 < x % p) (tail s))|};
sum : Nat -> Stream -> Nat -> Nat
  | sum 0 s total = total
  | sum n s total = sum (n - 1) (tail s) (total + head s);
rounds : Nat -> Nat -> Nat
  | rounds 0 total = total
  | rounds n total =
      let squares = map (lambda x. x * x) (from n) in
      let thirds = filter (lambda x. x % 3 == 0) (from 1) in
      let mixed = zipWith (lambda x. lambda y. (x + y) % 1000) squares thirds in
      rounds (n - 1) (sum 10000 mixed (sum (300 + n) (sieve (from 2)) total));

rounds size 0;
