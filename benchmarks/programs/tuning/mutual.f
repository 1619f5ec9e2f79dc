/* Mutual recursion through `fix` over a record: an automaton of six states reads the digits of numbers. */
size = 600000;
State = Nat -> Nat -> Nat;
States = {start:State, low:State, high:State, rise:State, fall:State, flat:State};

states = fix (lambda s:States.
  {start=lambda n:Nat. lambda score:Nat.
     if n % 2 == 0 then s.low (n / 2) score else s.high (n / 2) score,
   low=lambda n:Nat. lambda score:Nat.
     if n == 0 then score else if n % 2 == 0 then s.flat (n / 2) score else s.rise (n / 2) (score + 1),
   high=lambda n:Nat. lambda score:Nat.
     if n == 0 then score else if n % 2 == 0 then s.fall (n / 2) (score + 2) else s.flat (n / 2) score,
   rise=lambda n:Nat. lambda score:Nat.
     if n % 2 == 0 then s.fall (n / 2) (score + 3) else s.high (n / 2) score,
   fall=lambda n:Nat. lambda score:Nat.
     if n % 2 == 0 then s.low (n / 2) score else s.rise (n / 2) (score + 5),
   flat=lambda n:Nat. lambda score:Nat.
     if n == 0 then score else 1 + s.start n score});
rounds : Nat -> Nat -> Nat
  | rounds 0 total = total
  | rounds n total = rounds (n - 1) (states.start n total);

rounds size 0;
