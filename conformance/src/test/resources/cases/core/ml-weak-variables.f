// language: ml
r = ref (lambda x. x);
s = r;
s := (lambda f. lambda y. f y);
(!r) (lambda n. succ n) 1;
r;
twin : A -> {A, A} = lambda x. {x, x};
twin (lambda x. x);
(!r) (lambda b. b && b);
