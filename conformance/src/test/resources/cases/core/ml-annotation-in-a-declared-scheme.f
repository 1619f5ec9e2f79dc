// language: ml
f : A -> A = lambda x:B. x;
{f 0, f true};
