a : Nat;
succ (pred a);
