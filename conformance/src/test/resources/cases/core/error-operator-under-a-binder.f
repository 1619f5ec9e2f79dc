Pair X Y = {X, Y};
lambda Y. lambda x:(lambda X. Pair Y) Nat Bool. x;
