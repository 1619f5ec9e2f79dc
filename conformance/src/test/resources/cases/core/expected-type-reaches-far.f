get : All A. Ref A -> A = lambda r. !r;
one : All A. A -> {A} = lambda x. {x};
wide = ref {a=1, b=2};
narrow : Ref {a:Nat} = ref {a=1, b=2};
source : Source (Nat -> Nat) = ref (lambda x. x);
both : {{a:Nat}, {{Nat -> Nat}}} = {get wide, one (one (lambda x. x))};
