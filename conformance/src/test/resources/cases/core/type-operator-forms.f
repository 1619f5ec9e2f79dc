Pair = (lambda X::*. lambda Y. {X, Y});
WithNat = Pair Nat;
Same = WithNat;
q : (Pair Nat) Bool = {1, true};
p : Same Bool = {1, true};
f : (lambda X. X -> X) Nat = lambda n. n;
