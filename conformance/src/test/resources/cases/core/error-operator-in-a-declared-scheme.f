f : All A. A -> A = lambda x:(lambda X. A) Nat. x;
