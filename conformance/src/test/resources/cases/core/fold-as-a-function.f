Wrap A = Rec X. {A};
open = lambda A. lambda x:A. {unfold [Wrap A], (fold [Wrap A]) {x}};
let p = open [Nat] 1 in p.1 p.2;
