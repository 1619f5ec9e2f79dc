/* The placements of ten queens. A board is a closure that tells whether a square is safe. */
Board = Nat -> Nat -> Bool;
place : Board -> Nat -> Nat -> Board = lambda safe. lambda r. lambda c.
  let clear = lambda row:Nat. lambda col:Nat.
    if col == c || row + col == r + c || row + c == r + col then false else safe row col in
  clear;
count : Board -> Nat -> Nat -> Nat
  | count safe 10 _ = 1
  | count safe _ 10 = 0
  | count safe row col =
      (if safe row col then count (place safe row col) (row + 1) 0 else 0) + count safe row (col + 1);
repeat : Nat -> Nat
  | repeat 0 = 0
  | repeat n = count (lambda row. lambda col. true) 0 0 + repeat (n - 1);

repeat 10;
