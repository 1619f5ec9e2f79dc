U = Rec X. Nat;
F = Nat -> Top;
fix (lambda f:F. lambda x. fold [U] x);
