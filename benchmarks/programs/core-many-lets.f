/* A function that is too long for one JVM method: fifty calls, whose results all stay live. */
small : Nat -> Nat = lambda k:Nat. if k < 1000 then k + 1 else k % 7;
long = lambda g:Nat->Nat. lambda x0:Nat.
  let x1 = g (x0 + 0) in let x2 = g (x1 + 1) in let x3 = g (x2 + 2) in
  let x4 = g (x3 + 3) in let x5 = g (x4 + 4) in let x6 = g (x5 + 5) in
  let x7 = g (x6 + 6) in let x8 = g (x7 + 7) in let x9 = g (x8 + 8) in
  let x10 = g (x9 + 9) in let x11 = g (x10 + 10) in let x12 = g (x11 + 11) in
  let x13 = g (x12 + 12) in let x14 = g (x13 + 13) in let x15 = g (x14 + 14) in
  let x16 = g (x15 + 15) in let x17 = g (x16 + 16) in let x18 = g (x17 + 17) in
  let x19 = g (x18 + 18) in let x20 = g (x19 + 19) in let x21 = g (x20 + 20) in
  let x22 = g (x21 + 21) in let x23 = g (x22 + 22) in let x24 = g (x23 + 23) in
  let x25 = g (x24 + 24) in let x26 = g (x25 + 25) in let x27 = g (x26 + 26) in
  let x28 = g (x27 + 27) in let x29 = g (x28 + 28) in let x30 = g (x29 + 29) in
  let x31 = g (x30 + 30) in let x32 = g (x31 + 31) in let x33 = g (x32 + 32) in
  let x34 = g (x33 + 33) in let x35 = g (x34 + 34) in let x36 = g (x35 + 35) in
  let x37 = g (x36 + 36) in let x38 = g (x37 + 37) in let x39 = g (x38 + 38) in
  let x40 = g (x39 + 39) in let x41 = g (x40 + 40) in let x42 = g (x41 + 41) in
  let x43 = g (x42 + 42) in let x44 = g (x43 + 43) in let x45 = g (x44 + 44) in
  let x46 = g (x45 + 45) in let x47 = g (x46 + 46) in let x48 = g (x47 + 47) in
  let x49 = g (x48 + 48) in let x50 = g (x49 + 49) in
  (x1 + x2 + x3 + x4 + x5 + x6 + x7 + x8 + x9 + x10
   + x11 + x12 + x13 + x14 + x15 + x16 + x17 + x18 + x19 + x20
   + x21 + x22 + x23 + x24 + x25 + x26 + x27 + x28 + x29 + x30
   + x31 + x32 + x33 + x34 + x35 + x36 + x37 + x38 + x39 + x40
   + x41 + x42 + x43 + x44 + x45 + x46 + x47 + x48 + x49 + x50) % 1000;
loop : Nat -> Nat -> Nat
  | loop 0 a = a
  | loop (succ i) a = loop i (long small (a + i % 100));

loop 500000 0;
