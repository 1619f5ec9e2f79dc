/* The total length of the Collatz sequences of the first 200,000 numbers. */
steps : Nat -> Nat -> Nat
  | steps 1 count = count
  | steps n count = steps (if n % 2 == 0 then n / 2 else 3 * n + 1) (count + 1);
total : Nat -> Nat -> Nat
  | total 0 sum = sum
  | total n sum = total (n - 1) (steps n sum);

total 200000 0;
