/* Objects as records of closures: counters that inherit and share state, and shapes that have none. */
size = 1000000;
Counter = {get:Unit -> Nat, add:Nat -> Unit};
Shape = Rec S. {area:Unit -> Nat, grow:Nat -> S};

counter : Nat -> Counter
  | counter first =
      let state = ref first in
      {get=lambda _. !state, add=lambda n. state := (!state) + n};
capped : Nat -> Counter -> Counter
  | capped cap super = {get=lambda _. super.get unit % cap, add=super.add};
logged : Counter -> Counter -> Counter
  | logged log super = {get=super.get, add=lambda n. (log.add 1; super.add n)};
square : Nat -> Shape
  | square side = fold {area=lambda _. side * side, grow=lambda n. square (side + n)};
rectangle : Nat -> Nat -> Shape
  | rectangle w h = fold {area=lambda _. w * h, grow=lambda n. rectangle (w + n) (h + n)};
both : Shape -> Shape -> Shape
  | both a b =
      fold {area=lambda _. (unfold a).area unit + (unfold b).area unit,
            grow=lambda n. both ((unfold a).grow n) ((unfold b).grow n)};
rounds : Nat -> Counter -> Counter -> Nat
  | rounds 0 small total = total.get unit
  | rounds n small total =
      let shape = if n % 3 == 0 then square (n % 10) else both (square 2) (rectangle (n % 5) 3) in
      (small.add n;
       total.add ((unfold ((unfold shape).grow (small.get unit))).area unit);
       rounds (n - 1) small total);

let log = counter 0 in
rounds size (logged log (capped 7 (counter 0))) (logged log (counter 0)) + log.get unit;
