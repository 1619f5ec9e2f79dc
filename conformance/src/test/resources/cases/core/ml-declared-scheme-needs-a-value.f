// language: ml
r : Ref (A -> A) = ref (lambda x. x);
