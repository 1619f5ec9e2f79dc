// language: ml
K X = Nat;
k : A -> K A = lambda _. 0;
(lambda x. if true then x else k x) 1 + 1;
(lambda x. let f = lambda y. if true then x else k y in f 0 + f true) 2;
