1 + 2;
+ = lambda m:Nat. lambda n:Nat. m * 10 + n;
$$ = lambda @ : Nat -> Nat. @ (@ 1);
$$ (+ 2);
let && = 0 in {&&, true || false};
