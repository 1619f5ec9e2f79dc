/* Closures in continuation-passing style: Fibonacci, Takeuchi, and a search that backtracks. */
size = 200;
K = Nat -> Nat;

fib : Nat -> K -> Nat
  | fib n k = if n < 2 then k n else fib (n - 1) (lambda a. fib (n - 2) (lambda b. k (a + b)));
tak : Nat -> Nat -> Nat -> K -> Nat
  | tak x y z k =
      if x <= y then k z
      else tak (x - 1) y z (lambda a.
           tak (y - 1) z x (lambda b.
           tak (z - 1) x y (lambda c. tak a b c k)));
/* Gives `found` each sum of some of 1..n, with the way to go on to the next. */
sums : Nat -> Nat -> (Nat -> K -> K) -> K -> K
  | sums 0 sum found next count = found sum next count
  | sums n sum found next count =
      sums (n - 1) (sum + n) found (lambda c. sums (n - 1) sum found next c) count;
rounds : Nat -> Nat -> Nat
  | rounds 0 total = total
  | rounds n total =
      let a = fib (18 + n % 3) (lambda x. x + n) in
      let b = tak 14 (8 + n % 2) 4 (lambda x. x + a) in
      let tally = lambda sum:Nat. lambda next:K. lambda c:Nat. next (if sum == n % 50 then c + 1 else c) in
      rounds (n - 1) (total + sums 13 0 tally (lambda c. c) b);

rounds size 0;
